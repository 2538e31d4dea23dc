#include "rcpp/io/container_text.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/model/containers.hpp"

#include <fmt/format.h>

#include <array>

namespace rcpp {
namespace {

struct Preset {
    std::string_view name;
    double width; ///< In millimetres.
    double height;
    double length;
    double payload; ///< In kilograms.
};

constexpr std::array<Preset, 7> presets{{{"20ft", 2350, 2392, 5898, 28'180},
                                         {"20ft-door", 2338, 2280, 5898, 28'180},
                                         {"40ft", 2350, 2392, 12'032, 26'730},
                                         {"40ft-door", 2338, 2280, 12'032, 26'730},
                                         {"40hc", 2350, 2693, 12'032, 26'540},
                                         {"40hc-door", 2338, 2585, 12'032, 26'540},
                                         {"trailer", 2480, 2700, 13'600, 24'000}}};

[[noreturn]] void refuse(std::string_view text, std::string_view cause) {
    throw InputError("--container", fmt::format("\"{}\": {}", printable(text), cause));
}

Container parse_polygon(std::string_view corners, std::string_view text) {
    std::vector<Point> vertices;
    for (const std::string_view corner : parts_of(corners, '/')) {
        const auto point = parse_pair<double>(corner, ",");
        if (!point)
            refuse(text, fmt::format("\"{}\" is no vertex; write them like polygon:0,0/4,0/2,3",
                                     printable(corner)));
        vertices.push_back({point->first, point->second});
    }
    if (const auto fault = Polygon::find_fault(vertices))
        refuse(text, *fault);
    return polygon(vertices);
}

Container parse_shape(std::string_view kind, std::string_view measurements, std::string_view text) {
    if (const auto sides = parse_pair<double>(measurements, "xX"); sides && kind == "rect")
        return rectangle(sides->first, sides->second);
    if (const auto radius = parse_number<double>(measurements); radius && kind == "circle")
        return disc(*radius);
    if (kind == "polygon")
        return parse_polygon(measurements, text);
    refuse(text, "this is no container; write rect:4x2.5, circle:3 or polygon:0,0/4,0/2,3, or one of 20ft, "
                 "40ft, 40hc, trailer, 20ft-door, 40ft-door and 40hc-door");
}

/// The one with its cross-section and its payload, or else the longest with its cross-section.
const Preset* preset_like(const Container& container) {
    const Preset* found = nullptr;
    for (const Preset& preset : presets)
        if (container.shape->name() == Rectangle(preset.width, preset.height).name() &&
            (found == nullptr || container.payload != found->payload))
            found = &preset;
    return found;
}

} // namespace

Container parse_container(std::string_view text) {
    const std::vector<std::string_view> parts = parts_of(text, ':');
    const auto* const preset = std::ranges::find(presets, lowered(parts[0]), &Preset::name);
    const bool is_preset = preset != presets.end();
    Container container = is_preset ? rectangle(preset->width, preset->height)
                                    : parse_shape(parts[0], parts.size() > 1 ? parts[1] : "", text);
    std::optional<double> cost;
    for (const std::string_view part : std::span(parts).subspan(is_preset ? 1 : 2)) {
        const std::string_view value = part.substr(part.find('=') + 1);
        bool is_read = false;
        if (part.starts_with("cost=") && !cost) {
            cost = parse_number<double>(value);
            is_read = cost.has_value();
        } else if (part.starts_with("available=") && !container.available) {
            container.available = parse_number<std::int64_t>(value);
            is_read = container.available.has_value();
        } else if (part.starts_with("payload=") && !container.payload) {
            container.payload = parse_number<double>(value);
            is_read = container.payload.has_value();
        }
        if (!is_read)
            refuse(text, fmt::format("\"{}\" is not understood; after the shape, write :cost=2.5, "
                                     ":available=10 or :payload=24000, "
                                     "each at most once",
                                     printable(part)));
    }
    container.cost = cost.value_or(1);
    if (is_preset && !container.payload)
        container.payload = preset->payload;
    if (const auto fault = find_fault(container))
        refuse(text, *fault);
    return container;
}

std::string described(const Container& container) {
    const Preset* preset = preset_like(container);
    return preset == nullptr || container.payload != preset->payload
               ? container.name()
               : fmt::format("{} ({})", preset->name, container.name());
}

std::string presets_text() {
    std::string text;
    for (const Preset& preset : presets)
        text += fmt::format("    {:<11}{} x {} mm, payload {} kg\n", preset.name, preset.width, preset.height,
                            preset.payload);
    return text;
}

std::optional<double> inside_length(const Container& container) {
    const Preset* preset = preset_like(container);
    return preset == nullptr ? std::nullopt : std::optional(preset->length);
}

} // namespace rcpp
