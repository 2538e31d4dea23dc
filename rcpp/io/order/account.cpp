#include "rcpp/io/order/account.hpp"

#include "rcpp/io/order/physics.hpp"
#include "rcpp/io/order/words/units.hpp"
#include "rcpp/model/type_label.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_named_products = 5;

std::string product_of(const Entry& entry) {
    return label_of({.name = entry.name, .row = entry.row->number}, 0);
}

/// A note for each of the first few, and one for the rest.
void note_each(Sheet& sheet, std::span<const std::pair<std::size_t, std::string>> notes,
               std::string_view rest) {
    std::vector<std::size_t> rows;
    for (std::size_t index = 0; index < notes.size(); ++index) {
        if (index < most_named_products)
            sheet.notes.push_back(notes[index].second);
        else
            rows.push_back(notes[index].first);
    }
    if (!rows.empty())
        sheet.notes.push_back(fmt::format("{} {}", rest, rows_text(rows)));
}

Role settled_role(Role role, const Reading& reading) {
    return reading.senses.contains(role) ? reading.senses.at(role).role : role;
}

std::set<std::string> settled_units(Role role, const Clues& clues, const Reading& reading) {
    const auto sense = reading.senses.find(role);
    const bool is_settled = sense != reading.senses.end();
    const Role real = settled_role(role, reading);
    std::set<std::string> units;
    for (const std::string& unit :
         clues.units.contains(role) ? clues.units.at(role) : std::set<std::string>()) {
        const bool is_open = unit.empty() || unit == "ton" || unit == "mt" ||
                             (real != role && real == Role::weight_per_length);
        units.insert(is_settled && is_open ? sense->second.unit : unit);
    }
    if (role == Role::outer && reading.inches_are_nominal && units.erase("in") > 0)
        units.insert("nps");
    units.erase("");
    if (units == std::set<std::string>{"pcs"})
        units.clear();
    return units;
}

Meaning settled_meaning(const Sheet& sheet, Role role, const Clues& clues, const Reading& reading) {
    const Role real = settled_role(role, reading);
    const bool is_radius = is_size(role) && sheet[role].heading.words.has(Word::radius);
    return {real, fmt::format("{}{}", name_of(real), is_radius ? " as a radius" : ""),
            fmt::format("{}", fmt::join(settled_units(role, clues, reading), " or "))};
}

/// By column. One column may be both the name and a size, and the name then comes first.
template <class MeaningOf>
std::multimap<std::size_t, Meaning> meanings_by_column(const Sheet& sheet, MeaningOf meaning_of) {
    std::multimap<std::size_t, Meaning> meanings;
    for (const auto& [role, index] : sheet.roles)
        meanings.emplace(index, meaning_of(role));
    for (const auto& [role, index] : sheet.unit_columns)
        meanings.emplace(index, Meaning{Role::unit, fmt::format("unit of the {}", name_of(role)), ""});
    return meanings;
}

template <class MeaningOf>
Preview preview_with(const Sheet& sheet, MeaningOf meaning_of) {
    Preview preview{sheet.table, sheet.header.first, sheet.header.end, {}};
    for (const Column& column : sheet.header.columns)
        preview.columns.push_back({sheet.address(column), {}});
    for (const auto& [index, meaning] : meanings_by_column(sheet, meaning_of)) {
        std::optional<Meaning>& known = preview.columns[index].meaning;
        known = Meaning{meaning.role, (known ? known->name + " and " : "") + meaning.name, meaning.unit};
    }
    for (const Column& column : sheet.header.columns)
        if (std::optional<Meaning>& known = preview.columns[column.index].meaning;
            !known && column.is_flagged)
            known = Meaning{Role::ignore, "left out", ""};
    return preview;
}

} // namespace

std::vector<std::string> summary_of(const Sheet& sheet, const Clues& clues, const Reading& reading) {
    std::string format = sheet.format;
    if (clues.decimal_marks.contains(',') || reading.decimal_mark == ',')
        format += ", decimal commas";
    std::vector<std::size_t> rows;
    for (std::size_t index = sheet.header.first; index < sheet.header.end; ++index)
        rows.push_back(sheet.table.rows[index].number);
    format += rows.empty() ? ", no header" : ", header in " + rows_text(rows);
    std::string roles;
    for (const auto& [index, meaning] :
         meanings_by_column(sheet, [&](Role role) { return settled_meaning(sheet, role, clues, reading); }))
        roles += fmt::format("{}{} {}{}{}", roles.empty() ? "" : ", ", column_name(index), meaning.name,
                             meaning.unit.empty() ? "" : " in ", meaning.unit);
    return {format, roles};
}

Preview preview_of(const Sheet& sheet, const Clues& clues, const Reading& reading) {
    return preview_with(sheet, [&](Role role) { return settled_meaning(sheet, role, clues, reading); });
}

Preview preview_of(const Sheet& sheet) {
    return preview_with(sheet, [&](Role role) {
        return Meaning{role, std::string(name_of(role)), sheet[role].heading.unit};
    });
}

void set_own_units(OrderReading& order, const Clues& clues, const Reading& reading) {
    const auto only_unit_of = [&](Role role) {
        const std::set<std::string> units = settled_units(role, clues, reading);
        return units.size() == 1 ? *units.begin() : "";
    };
    if (const std::string unit = only_unit_of(Role::outer); millimetres_in(unit) || unit == "nps")
        order.size_unit = unit == "nps" ? "in" : unit;
    if (const std::string unit = only_unit_of(Role::length); millimetres_in(unit))
        order.length_unit = unit;
    if (order.size_unit == "in" &&
        std::ranges::none_of(clues.units, [](const auto& each) { return is_weight(each.first); }))
        order.weight_unit = "lb";
    for (const Role role : {Role::weight, Role::weight_per_length, Role::line_weight})
        if (const std::string unit = only_unit_of(role); unit.starts_with("lb") || unit == "short_ton")
            order.weight_unit = "lb";
}

void note_products(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    std::vector<std::size_t> solid;
    std::vector<std::pair<std::size_t, std::string>> rounded;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Entry& entry = entries[index];
        if (!entry.tells_of_bore())
            solid.push_back(entry.row->number);
        if (pipes[index].pieces != tidied(pipes[index].ordered))
            rounded.emplace_back(entry.row->number,
                                 fmt::format("rounded up: {} comes to {:.6g} pipes, so {} are planned",
                                             product_of(entry), pipes[index].ordered, pipes[index].pieces));
    }
    note_each(sheet, rounded, "rounded up as well:");
    if (solid.size() == entries.size())
        sheet.notes.emplace_back("assumed: all are solid, for want of a wall or an inner diameter");
    else if (!solid.empty())
        sheet.notes.push_back("assumed: solid, for want of a wall or an inner diameter: " + rows_text(solid));
    if (std::ranges::all_of(pipes, [](const Pipe& pipe) { return pipe.weighed_as == Role::ignore; }))
        sheet.notes.emplace_back("assumed: no weights, so payloads do not count");
    if (std::ranges::any_of(entries, [](const Entry& entry) {
            return entry.has(Role::ratio) && !entry.has(Role::wall) && !entry.has(Role::inner);
        }))
        sheet.notes.emplace_back(
            "assumed: a wall is the outer diameter over the SDR; real walls are a little thicker");
}

void note_implausible_figures(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    std::vector<std::pair<std::size_t, std::string>> warnings;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Words words =
            entries[index].words -
            (is_vinyl_casing(pipes[index], entries[index].words) ? Words{Word::steel} : Words{});
        if (const std::vector<std::string> figures = implausible_figures(pipes[index], words);
            !figures.empty())
            warnings.emplace_back(entries[index].row->number,
                                  fmt::format("warning: {} has {}; check its figures and their units",
                                              product_of(entries[index]), fmt::join(figures, " and ")));
    }
    note_each(sheet, warnings, "warning: the same goes for");
}

} // namespace rcpp::orders
