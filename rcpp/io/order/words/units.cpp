#include "rcpp/io/order/words/units.hpp"

#include <algorithm>
#include <array>

namespace rcpp::orders {
namespace {

struct UnitSize {
    Word word;
    double size;
};

constexpr double pound = 0.45359237;
constexpr std::array<UnitSize, 5> length_sizes{
    {{Word::mm, 1}, {Word::cm, 10}, {Word::m, 1000}, {Word::in, 25.4}, {Word::ft, 304.8}}};
constexpr std::array<UnitSize, 6> mass_sizes{{{Word::kg, 1},
                                              {Word::g, 1e-3},
                                              {Word::t, 1000},
                                              {Word::ton, 1000},
                                              {Word::short_ton, 2000 * pound},
                                              {Word::lb, pound}}};

std::optional<double> size_among(std::string_view unit, std::span<const UnitSize> sizes) {
    const auto found =
        std::ranges::find(sizes, unit, [](const UnitSize& each) { return spelling_of(each.word); });
    return found == sizes.end() ? std::nullopt : std::optional(found->size);
}

std::optional<std::string> only_one_among(Words words, std::span<const UnitSize> sizes) {
    std::string unit;
    for (const UnitSize& each : sizes) {
        if (words.has(each.word) && !unit.empty())
            return std::nullopt;
        unit += words.has(each.word) ? spelling_of(each.word) : "";
    }
    return unit;
}

} // namespace

std::optional<std::string> unit_among(Words words) {
    if (words.has(Word::t))
        words = words - Words{Word::ton, Word::mt};
    if (words.has(Word::mt) && words.has(Word::ton))
        words = (words - Words{Word::ton, Word::mt}) | Words{Word::t};
    if (words.has(Word::mt) && words.has_any(mass_units))
        words = words | Words{Word::m};
    const std::optional<std::string> mass = only_one_among(words, mass_sizes);
    const std::optional<std::string> length = only_one_among(words, length_sizes);
    if (!mass || !length)
        return std::nullopt;
    if (mass->empty() && length->empty())
        return words.has(Word::mt) ? "mt" : "";
    return *mass + (mass->empty() || length->empty() ? "" : "/") + *length;
}

std::optional<std::string> read_unit(std::string_view text) {
    constexpr Words pieces{Word::piece, Word::pipe, Word::each, Word::unit, Word::number, Word::times};
    const Words words = meanings_of(text) - Words{Word::filler, Word::per};
    if (words.empty())
        return std::nullopt;
    if (words.has_only(pieces) || words == Words{Word::quantity, Word::piece})
        return "pcs";
    if (words == Words{Word::bundle})
        return "bundles";
    if (words.has_only({Word::nps, Word::dn, Word::number}))
        return words.has(Word::nps) ? "nps" : "dn";
    if (words.has_any(all_units) && words.has_only(all_units | pieces))
        return unit_among(words);
    return std::nullopt;
}

std::optional<double> millimetres_in(std::string_view unit) {
    return size_among(unit, length_sizes);
}

std::optional<double> kilograms_in(std::string_view unit) {
    return size_among(unit, mass_sizes);
}

std::optional<double> kilograms_per_millimetre_in(std::string_view unit) {
    const std::size_t slash = unit.find('/');
    if (slash == std::string_view::npos)
        return std::nullopt;
    const std::optional<double> mass = kilograms_in(unit.substr(0, slash));
    const std::optional<double> length = millimetres_in(unit.substr(slash + 1));
    return mass && length ? std::optional(*mass / *length) : std::nullopt;
}

bool is_imperial(std::string_view unit) {
    return unit == "in" || unit == "nps" || unit.ends_with("ft") || unit.starts_with("lb") ||
           unit == "short_ton";
}

} // namespace rcpp::orders
