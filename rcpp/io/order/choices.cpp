#include "rcpp/io/order/choices.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace rcpp::orders {
namespace {

Distance usual_if(bool condition, Distance otherwise = Distance::other_unit) {
    return condition ? Distance::usual : otherwise;
}

std::string spelled_out(std::string_view unit) {
    const std::map<std::string_view, std::string_view> names{
        {"in", "inches"}, {"pcs", "pieces"}, {"t", "tonnes"}, {"short_ton", "short tons"}, {"dn", "DN"}};
    return std::string(names.contains(unit) ? names.at(unit) : unit);
}

/// In English "MT" is the metric ton.
bool abbreviates_metres_as_mt(std::string_view title) {
    return std::ranges::any_of(terms_of(title), [](const Term& term) {
        return term.words.has(Word::quantity) && term.language >= Language::spanish &&
               term.language <= Language::turkish;
    });
}

class ChoiceLister {
public:
    ChoiceLister(const Sheet& sheet, std::span<const Entry> entries, const Clues& clues)
        : sheet_(sheet), entries_(entries), clues_(clues),
          is_imperial_((clues.is_imperial || clues.looks_like_inches) && !clues.is_in_own_spelling) {}

    std::vector<Choice> list() {
        std::vector<Choice> choices{decimal_marks(),
                                    sizes(),
                                    nominal_sizes(),
                                    size_beside_outer(Role::wall),
                                    size_beside_outer(Role::inner),
                                    size_beside_outer(Role::socket),
                                    lengths(),
                                    total_lengths(),
                                    weights(),
                                    line_weights(),
                                    weights_per_length(),
                                    quantities()};
        std::erase_if(choices, [](const Choice& choice) { return choice.empty(); });
        for (Choice& choice : choices)
            std::ranges::stable_sort(choice, {}, &Option::distance);
        return choices;
    }

private:
    [[nodiscard]] bool is_bare(Role role) const { return clues_.states(role, ""); }

    [[nodiscard]] std::string remark(Role role) const {
        return clues_.remarks.contains(role) ? clues_.remarks.at(role) : "";
    }

    /// The figures of the role, or those alone that state no unit.
    [[nodiscard]] std::vector<const Figure*> figures(Role role, bool bare_only = true) const {
        std::vector<const Figure*> found;
        for (const Entry& entry : entries_)
            if (entry.has(role) && (!bare_only || entry.figures.at(role).unit.empty()))
                found.push_back(&entry.figures.at(role));
        return found;
    }

    /// That the figures which stand as `role` are really `sense`, in this unit.
    [[nodiscard]] Option option(Role role, Role sense, const std::string& unit, Distance distance) const {
        const Column& column = sheet_.header.columns[figures(role, false).front()->column];
        const bool has_own_column = sheet_.has(role) && sheet_.roles.at(role) == column.index;
        const std::string subject =
            has_own_column ? Sheet::label(column) : fmt::format("the {}", name_of(role));
        const bool says_kind = role == Role::weight || sense != role;
        Option result{fmt::format("{} is {}in {}", subject,
                                  says_kind ? fmt::format("the {}, ", name_of(sense)) : "",
                                  unit.empty() ? "m up to 50, and in mm from 500" : spelled_out(unit)),
                      {},
                      distance,
                      [=](Reading& reading) {
                          reading.senses[role] = {sense, unit};
                      }};
        if (has_own_column)
            result.flags = sheet_.flag(sense, column, unit);
        else if (is_size(role))
            result.flags = {"--unit", unit};
        return result;
    }

    [[nodiscard]] Choice decimal_marks() const {
        if (clues_.doubtful == nullptr || sheet_.flags.decimal_mark != 0)
            return {};
        const CellNumber& number = clues_.doubtful->number;
        const std::set<char>& shown = clues_.decimal_marks;
        const char separator = sheet_.table.separator;
        const bool expects_points =
            separator == ',' || (separator != ';' && (clues_.is_in_own_spelling || !clues_.is_real));
        Choice choice;
        for (const char mark : {separator == ';' ? ',' : '.', separator == ';' ? '.' : ','}) {
            // Semicolons go with decimal commas, whatever points a size was typed with.
            const bool is_open = (clues_.quantity_is_doubtful && shown != std::set{','}) ||
                                 (separator == ';' && shown == std::set{'.'});
            const bool is_foreign =
                shown.size() == 1 ? !shown.contains(mark) : shown.empty() && mark == ',' && expects_points;
            choice.push_back({fmt::format("cell {}{}, \"{}\", has {}", column_name(clues_.doubtful->column),
                                          clues_.doubtful_entry->row->number,
                                          printable((*clues_.doubtful_entry->row)[clues_.doubtful->column]),
                                          number.value(mark)),
                              {"--decimal-mark", mark == '.' ? "point" : "comma"},
                              usual_if(!is_foreign || is_open),
                              [=](Reading& reading) { reading.decimal_mark = mark; }});
        }
        for (Option& option : choice) // where the file has shown the mark, nothing is assumed
            option.is_noted =
                shown.size() != 1 || !shown.contains(option.flags.back() == "point" ? '.' : ',');
        return choice;
    }

    /// One unit for the outer diameter and for the other sizes that state none.
    [[nodiscard]] Choice sizes() const {
        if (!is_bare(Role::outer))
            return {};
        const std::string remarked = remark(Role::outer);
        const bool may_be_inches =
            clues_.looks_like_inches || clues_.states(Role::wall, "in") || clues_.states(Role::inner, "in");
        Choice choice;
        for (const std::string unit : {"in", "mm", "cm", "m"})
            choice.push_back({"the sizes that name no unit are in " + spelled_out(unit),
                              {"--unit", unit},
                              usual_if(remarked.empty() || remarked == "ft"
                                           ? unit == "mm" || (unit == "in" && may_be_inches)
                                           : unit == remarked),
                              [=](Reading& reading) {
                                  for (const Role role : {Role::outer, Role::wall, Role::inner, Role::socket})
                                      reading.senses[role] = {role, unit};
                              }});
        if (may_be_inches && is_bare(Role::wall) && sheet_[Role::outer].heading.rank == 1) {
            choice.push_back(option(Role::outer, Role::outer, "in", Distance::usual));
            choice.back().claim += ", and the wall in mm";
            if (sheet_.has(Role::wall))
                std::ranges::copy(sheet_.flag(Role::wall, sheet_[Role::wall], "mm"),
                                  std::back_inserter(choice.back().flags));
        }
        const auto is_large = [](const Figure* figure) { return figure->number.value() > 24; };
        if (clues_.has_schedules && sheet_[Role::outer].heading.rank < 3 &&
            std::ranges::any_of(figures(Role::outer), is_large))
            choice.push_back(option(Role::outer, Role::outer, "dn", Distance::usual));
        return choice;
    }

    /// Up to 12", a pipe's nominal size is not its diameter.
    [[nodiscard]] Choice nominal_sizes() const {
        if (!sheet_.has(Role::outer))
            return {};
        const Column& column = sheet_[Role::outer];
        bool differs = false;
        bool lacks_steel_size = false;
        for (const Figure* figure : figures(Role::outer, false)) {
            if (figure->unit != "in" &&
                !(figure->unit.empty() && (clues_.looks_like_inches || remark(Role::outer) == "in")))
                continue;
            const SteelPipe* nominal = steel_pipe_of_nps(figure->number.value());
            const bool is_steel_size = steel_pipe_of_outer(figure->number.value() * 25.4) != nullptr;
            if (nominal == nullptr && is_steel_size)
                return {};
            differs = differs || (nominal != nullptr && nominal->inches != nominal->nps);
            lacks_steel_size = lacks_steel_size || !is_steel_size;
        }
        const bool says_outer =
            column.is_flagged || column.heading.words.has_any({Word::outer, Word::radius});
        if (!differs || (says_outer && !(clues_.has_schedules && lacks_steel_size)))
            return {};
        const bool is_named_so =
            clues_.has_schedules ||
            std::ranges::any_of(entries_, [](const Entry& entry) { return entry.words.has(Word::nps); });
        const bool says_diameter = column.heading.words.has(Word::diameter);
        Choice choice{{Sheet::label(column) + " has nominal sizes (NPS)",
                       sheet_.flag(Role::outer, column, "nps"),
                       usual_if(!says_diameter || is_named_so, Distance::other_kind),
                       [](Reading& reading) { reading.inches_are_nominal = true; }}};
        if (!is_named_so)
            choice.push_back({Sheet::label(column) + " has true diameters",
                              sheet_.flag(Role::outer, column, "in"), Distance::usual,
                              [](Reading& /*reading*/) {}});
        return choice;
    }

    [[nodiscard]] Choice size_beside_outer(Role role) const {
        if (!is_bare(role) || is_bare(Role::outer))
            return {};
        const bool inches = clues_.states(Role::outer, "in") || clues_.states(Role::outer, "nps");
        Choice choice{option(role, role, "in", usual_if(inches)), option(role, role, "mm", Distance::usual)};
        for (const std::string unit : {"cm", "m"})
            if (clues_.states(Role::outer, unit))
                choice.push_back(option(role, role, unit, Distance::usual));
        return choice;
    }

    [[nodiscard]] Choice lengths() const {
        const bool may_be_total =
            sheet_.has(Role::length) && !sheet_[Role::length].is_flagged && !sheet_.has(Role::total_length) &&
            std::ranges::any_of(figures(Role::length, false),
                                [](const Figure* figure) { return figure->number.value() > most_metres; });
        if (!is_bare(Role::length)) {
            const std::string unit = may_be_total ? figures(Role::length, false).front()->unit : "";
            if (unit != "m" && unit != "ft")
                return {};
            Choice choice{option(Role::length, Role::length, unit, Distance::usual),
                          option(Role::length, Role::total_length, unit, Distance::other_kind)};
            choice.front().is_noted = false;
            return choice;
        }
        std::set<std::string> usual;
        for (const Figure* figure : figures(Role::length)) {
            const double value = std::max(figure->number.value('.'), figure->number.value(','));
            usual.insert(value <= most_metres ? "m" : value >= least_millimetres ? "mm" : "?");
        }
        const bool is_unclear = usual.contains("?");
        const bool is_mixed = !is_unclear && usual.size() > 1;
        const bool is_per_metre = clues_.states(Role::weight_per_length, "kg/m");
        const std::string remarked = remark(Role::length);
        Choice choice;
        if (is_mixed)
            choice.push_back(option(Role::length, Role::length, "", Distance::usual));
        for (const std::string unit : {"ft", "m", "mm", "cm", "in"}) {
            if ((unit == "cm" || unit == "in") && usual == std::set<std::string>{"m"} && unit != remarked)
                continue;
            const bool is_usual = is_unclear || (!is_mixed && usual.contains(unit)) ||
                                  (is_imperial_ && !is_per_metre && unit == "ft");
            choice.push_back(option(Role::length, Role::length, unit,
                                    usual_if(remarked.empty() ? is_usual : unit == remarked)));
        }
        if (may_be_total)
            choice.push_back(
                option(Role::length, Role::total_length, is_imperial_ ? "ft" : "m", Distance::other_kind));
        return choice;
    }

    [[nodiscard]] Choice total_lengths() const {
        if (!is_bare(Role::total_length))
            return {};
        return {option(Role::total_length, Role::total_length, "m", Distance::usual),
                option(Role::total_length, Role::total_length, "ft", usual_if(is_imperial_)),
                option(Role::total_length, Role::total_length, "mm", Distance::other_unit)};
    }

    /// The units that a column of weights may be in, and whether each is usual.
    [[nodiscard]] std::vector<std::pair<std::string, bool>> masses(Role role) const {
        if (clues_.states(role, "ton"))
            return {{"t", true}, {"short_ton", is_imperial_}};
        if (!is_bare(role))
            return {{*clues_.units.at(role).begin(), true}};
        const std::string remarked = remark(Role::weight) == "ton" ? "t" : remark(Role::weight);
        const auto is_usual = [&](std::string_view unit, bool otherwise) {
            return remarked.empty() || !kilograms_in(remarked) ? otherwise : remarked == unit;
        };
        std::vector<std::pair<std::string, bool>> units{{"kg", is_usual("kg", true)},
                                                        {"t", is_usual("t", false)}};
        units.emplace(is_imperial_ ? units.begin() : units.end(), "lb", is_usual("lb", is_imperial_));
        return units;
    }

    [[nodiscard]] Choice weights() const {
        if (!clues_.units.contains(Role::weight))
            return {};
        const Heading& heading = sheet_[Role::weight].heading;
        const bool is_of_piece = heading.is_per_piece || clues_.total_weighs_pieces;
        const bool is_of_one = heading.words.has(Word::unit);
        const bool line_is_usual =
            !clues_.is_in_own_spelling && (heading.words.has_any({Word::net, Word::gross, Word::unknown}) ||
                                           clues_.states(Role::weight, "t") ||
                                           clues_.states(Role::weight, "ton") || clues_.total_adds_weights);
        Choice choice;
        for (const auto& [unit, is_usual] : masses(Role::weight)) {
            const Distance other = is_usual ? Distance::other_kind : Distance::both;
            choice.push_back(option(Role::weight, Role::weight, unit, usual_if(is_usual)));
            if (!is_of_piece && !is_of_one && !sheet_.is_tally)
                choice.push_back(
                    option(Role::weight, Role::line_weight, unit,
                           usual_if(is_usual && line_is_usual, unit == "t" ? Distance::other_kind : other)));
            // Casing is sold by its pounds a foot, and a "unit weight" is often that of a metre.
            const bool per_length_is_usual =
                is_of_one || (unit == "lb" && (is_bare(Role::weight) || heading.words.has(Word::nominal)));
            if (!is_of_piece && (unit == "kg" || unit == "lb"))
                choice.push_back(option(Role::weight, Role::weight_per_length,
                                        unit == "kg" ? "kg/m" : "lb/ft",
                                        usual_if(is_usual && per_length_is_usual, other)));
        }
        return choice.size() > 1 ? choice : Choice();
    }

    [[nodiscard]] Choice line_weights() const {
        Choice choice;
        if (is_bare(Role::line_weight) || clues_.states(Role::line_weight, "ton"))
            for (const auto& [unit, is_usual] : masses(Role::line_weight))
                choice.push_back(option(Role::line_weight, Role::line_weight, unit, usual_if(is_usual)));
        return choice;
    }

    [[nodiscard]] Choice weights_per_length() const {
        constexpr Role role = Role::weight_per_length;
        if (!is_bare(role))
            return {};
        return {option(role, role, "lb/ft", usual_if(is_imperial_)),
                option(role, role, "kg/m", Distance::usual)};
    }

    [[nodiscard]] Choice quantities() const {
        constexpr Role role = Role::quantity;
        const auto in = [&](const std::string& unit, Distance distance) {
            return option(role, role, unit, distance);
        };
        if (clues_.states(role, "mt"))
            return {in("m", Distance::usual),
                    in("t", usual_if(!abbreviates_metres_as_mt(sheet_[role].title), Distance::other_kind))};
        if (clues_.states(role, "ton"))
            return {in("t", Distance::usual), in("short_ton", usual_if(is_imperial_))};
        if (!is_bare(role))
            return {};
        if (sheet_[role].heading.words.has(Word::length))
            return {in("m", Distance::usual), in("ft", usual_if(is_imperial_))};
        if (const std::string remarked = remark(role); !remarked.empty() && remarked != "mt")
            return {in(remarked, Distance::usual)};
        for (const std::string& unit : clues_.units.at(role)) // written once, it may hold for the rows below
            if (millimetres_in(unit) || kilograms_in(unit))
                return {in(unit, Distance::usual), in("pcs", Distance::usual)};
        if (clues_.mentions_metres)
            return {in(is_imperial_ ? "ft" : "m", Distance::usual), in("pcs", Distance::usual)};
        Choice choice{in("pcs", Distance::usual)};
        choice.front().is_noted = false;
        if (clues_.units.contains(Role::length) || sheet_.has(Role::total_length) ||
            sheet_.has(Role::line_weight))
            choice.push_back(in(is_imperial_ ? "ft" : "m", Distance::other_kind));
        if (sheet_.has(Role::per_bundle)) {
            const auto is_few = [&](const Entry& entry) {
                return entry.has(role) && entry.has(Role::per_bundle) &&
                       entry.figures.at(role).number.value() <
                           entry.figures.at(Role::per_bundle).number.value();
            };
            choice.push_back(
                in("bundles", usual_if(2 * std::ranges::count_if(entries_, is_few) >= std::ssize(entries_),
                                       Distance::other_kind)));
        }
        return choice;
    }

    const Sheet& sheet_;
    std::span<const Entry> entries_;
    const Clues& clues_;
    bool is_imperial_;
};

} // namespace

std::vector<Choice> open_choices(const Sheet& sheet, std::span<const Entry> entries, const Clues& clues) {
    return ChoiceLister(sheet, entries, clues).list();
}

} // namespace rcpp::orders
