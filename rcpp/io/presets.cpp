#include "rcpp/io/presets.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/io/text.hpp"

#include <fmt/format.h>

#include <array>

namespace rcpp {
namespace {

constexpr std::string_view door_ending = "door";

constexpr std::array<Preset, 7> presets{{{"20ft", "20 ft container", 2350, 2392, 5898, 28'180},
                                         {"20ft-door", "20 ft container", 2338, 2280, 5898, 28'180},
                                         {"40ft", "40 ft container", 2350, 2392, 12'032, 26'730},
                                         {"40ft-door", "40 ft container", 2338, 2280, 12'032, 26'730},
                                         {"40hc", "40 ft high cube", 2350, 2693, 12'032, 26'540},
                                         {"40hc-door", "40 ft high cube", 2338, 2585, 12'032, 26'540},
                                         {"trailer", "trailer", 2480, 2700, 13'600, 24'000}}};

/// In small letters and digits alone, and without the word for feet. The codes are those of ISO 6346.
constexpr std::array<std::pair<std::string_view, std::string_view>, 4> preset_spellings{
    {{"20ft", "20 20gp 20dv 20dc 20st 20std 20dry 20standard 22g0 22g1 22gp"},
     {"40ft", "40 40gp 40dv 40dc 40st 40std 40dry 40standard 42g0 42g1 42gp"},
     {"40hc", "40hc 40hq 40highcube 40hicube 45g0 45g1"},
     {"trailer", "trailer semitrailer"}}};

std::string plain_spelling(std::string_view name) {
    std::string plain = lowered(name);
    std::erase_if(plain, [](char sign) { return sign == ' ' || sign == '-' || sign == '_' || sign == '\''; });
    for (const std::string_view feet : {"ft", "foot", "feet", "’", "′"})
        if (plain.size() > 2 && std::string_view(plain).substr(2).starts_with(feet))
            plain.erase(2, feet.size());
    return plain;
}

} // namespace

std::span<const Preset> all_presets() {
    return presets;
}

const Preset* preset_named(std::string_view name) {
    std::string plain = plain_spelling(name);
    const bool is_door = plain.ends_with(door_ending);
    plain.resize(plain.size() - (is_door ? door_ending.size() : 0));
    for (const auto& [own_name, spellings] : preset_spellings) {
        const Preset& preset = *std::ranges::find(presets, own_name, &Preset::name);
        if (std::ranges::count(words_of(spellings), plain) > 0)
            return is_door ? &door_of(preset) : &preset;
    }
    return nullptr;
}

const Preset& door_of(const Preset& preset) {
    const auto* door =
        std::ranges::find(presets, fmt::format("{}-{}", preset.name, door_ending), &Preset::name);
    return door == presets.end() ? preset : *door;
}

std::vector<const Preset*> presets_like(const Container& container) {
    const Box box = container.shape->bounds();
    const auto is_near = [&](double a, double b) { return std::abs(a - b) <= container.shape->tolerance(); };
    std::vector<const Preset*> found;
    for (const Preset& preset : presets) {
        if (outline_of(*container.shape) != Outline::rectangle ||
            !is_near(box.width() + 2 * container.margin, preset.width) ||
            !is_near(box.height() + container.margin, preset.height) ||
            container.length.value_or(preset.length) != preset.length)
            continue;
        if (container.payload == preset.payload)
            return {&preset};
        found.push_back(&preset);
    }
    return found;
}

const Preset* preset_like(const Container& container) {
    const std::vector<const Preset*> found = presets_like(container);
    return found.empty() ? nullptr : found.back();
}

std::string presets_text() {
    std::string text;
    for (const Preset& preset : presets)
        text += fmt::format("    {:<11}{} x {} mm, {} mm long, payload {} kg\n", preset.name, preset.width,
                            preset.height, preset.length, preset.payload);
    return text;
}

} // namespace rcpp
