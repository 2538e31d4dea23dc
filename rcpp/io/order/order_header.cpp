#include "rcpp/io/order/order_header.hpp"

#include "rcpp/io/text.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace rcpp {
namespace {

constexpr std::size_t longest_heading = 100;
constexpr std::size_t most_brackets = 6;

struct Names {
    Role role;
    std::string_view words; ///< Without the blanks and marks between their parts.
    bool is_radius = false;
};

constexpr std::array<Names, 11> known_names{{
    {Role::name, "name product productname description item article designation bezeichnung artikel"},
    {Role::quantity, "quantity qty count pcs pieces demand orderqty orderquantity numberofpieces "
                     "numberofpipes anzahl menge stück"},
    {Role::outer,
     "outerdiameter od outsidediameter externaldiameter diameter outerdia outsidedia outer dia ø "
     "außendurchmesser aussendurchmesser durchmesser"},
    {Role::outer, "outerradius externalradius radius", true},
    {Role::wall, "wall wallthickness thickness wallthk thk wt wandstärke wanddicke"},
    {Role::inner,
     "innerdiameter id insidediameter internaldiameter innerdia insidedia inner bore innendurchmesser"},
    {Role::inner, "innerradius internalradius", true},
    {Role::weight, "weight mass unitweight pieceweight weightperpiece weightpiece weightpc weighteach kg "
                   "weightperpipe kgpc kgpiece kgperpiece gewicht"},
    {Role::weight_per_length,
     "weightpermetre weightpermeter weightperm weightm masspermetre masspermeter kgm kgperm kgpermetre "
     "kgpermeter metergewicht"},
    {Role::length, "length pipelength piecelength unitlength len länge"},
    {Role::value, "value unitvalue valueperpiece wert"},
}};

struct Unit {
    std::string_view words;
    double size;
};

constexpr std::array<Unit, 5> lengths{{{"mm millimetre millimetres millimeter millimeters", 1},
                                       {"cm", 10},
                                       {"m metre metres meter meters", 1000},
                                       {"in inch inches \"", 25.4},
                                       {"ft feet foot", 304.8}}};
constexpr std::array<Unit, 4> masses{
    {{"kg", 1}, {"g", 1e-3}, {"t tonne tonnes", 1000}, {"lb lbs", 0.45359237}}};

/// It allocates nothing, since every cell of the first rows is tried as a header, and in several ways.
bool is_among(std::string_view word, std::string_view words) {
    if (word.empty() || word.find(' ') != std::string_view::npos)
        return false;
    for (std::size_t at = words.find(word); at != std::string_view::npos; at = words.find(word, at + 1))
        if (const std::size_t end = at + word.size();
            (at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return true;
    return false;
}

std::optional<double> size_among(std::string_view unit, std::span<const Unit> units) {
    const auto found =
        std::ranges::find_if(units, [&](const Unit& each) { return is_among(unit, each.words); });
    return found == units.end() ? std::nullopt : std::optional(found->size);
}

std::optional<Heading> heading_of(std::string_view name, std::string_view unit) {
    std::string word(name);
    std::erase_if(word, [](char byte) {
        return std::string_view(" \n\t_-./,:#*").find(byte) != std::string_view::npos;
    });
    if (word.ends_with("in") && !unit.empty() && !is_among(word, known_names[0].words)) // "diameter in mm"
        word.resize(word.size() - 2);
    const auto names =
        std::ranges::find_if(known_names, [&](const Names& each) { return is_among(word, each.words); });
    if (names == known_names.end())
        return std::nullopt;
    Heading heading{names->role, std::string(trimmed(unit)), names->is_radius};
    const bool is_weight = heading.role == Role::weight || word == "wt";
    if (is_weight && size_of_unit(heading.unit, Role::weight_per_length))
        heading.role = Role::weight_per_length;
    else if (is_weight && size_of_unit(heading.unit, Role::weight))
        heading.role = Role::weight;
    return heading;
}

bool is_unit(std::string_view unit) {
    return size_of_unit(unit, Role::outer) || size_of_unit(unit, Role::weight) ||
           size_of_unit(unit, Role::weight_per_length) || is_among(unit, "pcs eur usd € $");
}

/// Like "outer diameter (OD) [mm]", "diameter (inner)" or "weight (kg) per m". All that is not part of the
/// name goes into the unit, so that a word like "total" is refused there and never dropped.
std::optional<Heading> bracketed_heading(std::string text) {
    std::ranges::replace_if(
        text, [](char byte) { return byte == ')' || byte == '[' || byte == ']'; }, '(');
    const std::vector<std::string_view> parts = parts_of(text, '(');
    if (parts.size() > most_brackets + 1)
        return std::nullopt;
    std::string name(parts.front());
    std::string unit;
    for (const std::string_view each : std::span(parts).subspan(1)) {
        const std::string part(trimmed(each));
        if (part.find_first_not_of("-*.,:") == std::string::npos || part == unit)
            continue;
        const std::optional<Heading> own = heading_of(name, "");
        const std::optional<Heading> other = is_unit(part) ? std::nullopt : heading_of(part, "");
        if (other && heading_of(part + name, ""))
            name.insert(0, part);
        else if (!own || !other || own->role != other->role || own->is_radius != other->is_radius)
            unit += (unit.empty() ? "" : " ") + part;
    }
    return heading_of(name, unit);
}

} // namespace

bool counts_pieces(std::string_view unit) {
    if (unit.ends_with('.'))
        unit.remove_suffix(1);
    return unit.empty() ||
           is_among(unit,
                    "pc pcs pce piece pieces ea each no nos nr # x unit units pipes tubes st stk stck stück");
}

std::optional<Heading> read_heading(std::string_view cell) {
    if (cell.size() > longest_heading)
        return std::nullopt;
    const std::string whole = lowered(cell);
    const std::string_view text = whole;
    if (text.find_first_of("([") != std::string_view::npos)
        return bracketed_heading(whole);
    if (auto heading = heading_of(text, ""))
        return heading;
    if (size_of_unit(text, Role::weight_per_length))
        return Heading{Role::weight_per_length, whole};
    for (std::size_t gap = 0; (gap = text.find_first_of(" _/,\n", gap + 1)) != std::string_view::npos;)
        if (const std::string_view unit = trimmed(text.substr(gap + 1)); is_unit(unit))
            if (auto heading = heading_of(text.substr(0, gap), unit))
                return heading;
    return std::nullopt;
}

std::string_view name_of(Role role) {
    constexpr std::array names{"name",   "quantity",          "outer diameter", "wall", "inner diameter",
                               "weight", "weight per length", "length",         "value"};
    return names.at(static_cast<std::size_t>(role));
}

std::optional<double> size_of_unit(std::string_view unit, Role role) {
    if (role == Role::name || role == Role::quantity || role == Role::value)
        return std::nullopt;
    if (role != Role::weight && role != Role::weight_per_length)
        return size_among(unit, lengths);
    const std::size_t slash = std::min(unit.find_first_of("/_ "), unit.size());
    std::string_view per = unit.substr(std::min(unit.find_first_not_of("/_ ", slash), unit.size()));
    if (per.starts_with("per"))
        per = per.substr(std::min<std::size_t>(4, per.size()));
    const std::optional<double> mass = size_among(unit.substr(0, slash), masses);
    if (role == Role::weight)
        return per.empty() || is_among(per, "pc pcs piece each") ? mass : std::nullopt;
    const std::optional<double> length = size_among(per, lengths);
    return mass && length ? std::optional(*mass / *length) : std::nullopt;
}

} // namespace rcpp
