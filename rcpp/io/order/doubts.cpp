#include "rcpp/io/order/doubts.hpp"

#include "rcpp/io/order/physics.hpp"
#include "rcpp/io/order/steel_pipes.hpp"
#include "rcpp/io/order/words/size_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace rcpp::orders {
namespace {

std::size_t column_of(const Sheet& sheet, const Entry& entry, Role role) {
    if (entry.has(role))
        return entry.figures.at(role).column;
    for (const Role each : {role, Role::outer, Role::inner})
        if (sheet.has(each))
            return sheet.roles.at(each);
    return 0;
}

/// Asks about the first entry that passes the test, and offers to leave all of them out.
template <class Test>
void ask_if(const Sheet& sheet, std::span<const Entry> entries, Test test, Role role, std::string_view cause,
            std::vector<Answer> answers = {}) {
    std::vector<std::size_t> rows;
    for (const Entry& entry : entries)
        if (test(entry))
            rows.push_back(entry.row->number);
    if (rows.empty())
        return;
    if (rows.size() < entries.size())
        answers.push_back(Sheet::leaving_out(rows));
    const Entry& first = *std::ranges::find_if(entries, test);
    sheet.ask(*first.row, column_of(sheet, first, role), cause, std::move(answers));
}

bool is_dn(double value) {
    return steel_pipe_of_dn(value) != nullptr || std::fmod(value, 100) == 0;
}

/// A bare "Size" of 50, 100 and 150.
bool look_nominal(const Column& column, std::span<const Entry> entries) {
    constexpr double most_inches = 48;
    const auto may_be = [&](const Entry& entry) {
        const bool has_wall_beside =
            entry.has(Role::wall) && entry.figures.at(Role::wall).column == column.index;
        return is_dn(entry.figures.at(Role::outer).number.value()) && entry.schedule.empty() &&
               !has_wall_beside && !entry.has(Role::ratio) && !entry.has(Role::inner) &&
               !entry.words.has_any({Word::plastic, Word::outer, Word::solid});
    };
    const auto is_large = [](const Entry& entry) {
        return entry.figures.at(Role::outer).number.value() > most_inches;
    };
    return column.heading.rank == 1 && std::ranges::all_of(entries, may_be) &&
           std::ranges::any_of(entries, is_large);
}

/// A round "Diameter" of a product that is named DN, DIPS or the like. The DN of metric plastic is its
/// diameter.
bool is_named_nominal(const Column& column, const Entry& entry) {
    const Figure& outer = entry.figures.at(Role::outer);
    const bool is_inches = outer.unit == "in" && outer.number.value() == std::floor(outer.number.value());
    return !column.heading.words.has(Word::outer) && entry.words.has(Word::dn) && entry.schedule.empty() &&
           !entry.has(Role::inner) &&
           (is_inches ||
            (is_dn(outer.number.value()) && !entry.words.has(Word::plastic) && !entry.has(Role::ratio)));
}

void question_nominal_sizes(const Sheet& sheet, std::span<const Entry> entries) {
    if (!sheet.has(Role::outer) ||
        (sheet[Role::outer].is_flagged && !sheet[Role::outer].heading.unit.empty()))
        return;
    const Column& column = sheet[Role::outer];
    const auto first = std::ranges::find_if(entries, [&](const Entry& entry) {
        return (entry.figures.at(Role::outer).unit == "dn" && entry.schedule.empty()) ||
               (!column.is_flagged && is_named_nominal(column, entry));
    });
    if (first == entries.end() && (column.is_flagged || !look_nominal(column, entries)))
        return;
    const Entry& entry = first == entries.end() ? entries.front() : *first;
    const std::string& unit = entry.figures.at(Role::outer).unit;
    std::vector<Answer> answers{{"if it is the outer diameter, as in metric PE, PP and PVC",
                                 sheet.flag(Role::outer, column, unit == "in" ? "in" : "mm")}};
    const auto is_steel_size = [](const Entry& each) {
        return steel_pipe_of_dn(each.figures.at(Role::outer).number.value()) != nullptr;
    };
    if (unit != "in" && std::ranges::all_of(entries, is_steel_size))
        answers.insert(
            entry.words.has(Word::plastic) || entry.has(Role::ratio) ? answers.end() : answers.begin(),
            {"if they are steel pipes of ASME B36.10 or EN 10220", sheet.flag(Role::outer, column, "dn")});
    if (unit != "in" && sheet.has(Role::wall) && sheet.number(*entry.row, Role::outer))
        answers.push_back(
            {"if it is the inner diameter, as in concrete", sheet.flag(Role::inner, column, "mm")});
    sheet.ask(*entry.row, column.index,
              fmt::format("this {} a nominal size (DN), whose outer diameter depends on the material: DN 300 "
                          "is 323.9 mm in "
                          "steel and 326 mm in ductile iron. Add a column `OD (mm)`",
                          unit == "dn" ? "is" : "may be"),
              std::move(answers));
}

/// Beside a nominal size, a "Wall" of 40 is more likely a schedule.
void question_schedules(const Sheet& sheet, std::span<const Entry> entries) {
    if (!sheet.has(Role::wall) || !sheet.has(Role::outer) || sheet[Role::wall].is_flagged ||
        !sheet[Role::wall].heading.unit.empty())
        return;
    const auto may_be_schedule = [](const Entry& entry) {
        const std::string& unit = entry.figures.at(Role::outer).unit;
        return !entry.schedule.empty() ||
               (entry.has(Role::wall) && entry.figures.at(Role::wall).unit.empty() &&
                (unit == "nps" || unit == "in" || unit == "dn") &&
                is_schedule(fmt::format("{}", entry.figures.at(Role::wall).number.value())));
    };
    if (std::ranges::all_of(entries, may_be_schedule) &&
        std::ranges::any_of(entries, [](const Entry& entry) { return entry.schedule.empty(); }))
        sheet.ask(Sheet::label(sheet[Role::wall]) + " may hold schedules",
                  {{"if it does", sheet.flag(Role::schedule, sheet[Role::wall])},
                   {"if it is the wall in mm", sheet.flag(Role::wall, sheet[Role::wall], "mm")}});
}

/// "WT" is short for the wall thickness, and for the weight.
void question_wt(const Sheet& sheet, std::span<const Entry> entries) {
    constexpr double thickest_usual_ratio = 5;
    constexpr double ratio_tolerance = 1.2;
    if (!sheet.has(Role::wall) || sheet.has_weights())
        return;
    const Column& column = sheet[Role::wall];
    if (column.is_flagged || !column.heading.words.has(Word::wt) || column.heading.words.has(Word::wall))
        return;
    for (const Entry& entry : entries) {
        if (!entry.has(Role::wall) || !entry.has(Role::outer) || !column.heading.unit.empty())
            continue;
        const double ratio =
            entry.figures.at(Role::outer).number.value() / entry.figures.at(Role::wall).number.value();
        const Description described = read_description(entry.name);
        const double stated =
            described.numbers.contains(Role::ratio) ? described.numbers.at(Role::ratio).value() : ratio;
        if (ratio < thickest_usual_ratio || std::max(ratio / stated, stated / ratio) > ratio_tolerance)
            sheet.ask(*entry.row, column.index,
                      Sheet::label(column) + " may be the wall thickness or the weight",
                      {{"if it is the weight of a piece", sheet.flag(Role::weight, column)},
                       {"if it is the weight per length", sheet.flag(Role::weight_per_length, column)},
                       {"if it is the wall", sheet.flag(Role::wall, column)}});
    }
}

/// It leaves out the socket, which takes room in a container all the same.
void question_laying_length(const Sheet& sheet) {
    if (!sheet.is_shipment || !sheet.has(Role::length))
        return;
    if (const Column& column = sheet[Role::length];
        meanings_of(column.title).has(Word::laying) && !column.is_flagged)
        sheet.ask(Sheet::label(column) +
                      " may be the length without the socket; if so, give the overall length in its place",
                  {{"if it is the overall length", sheet.flag(Role::length, column)}});
}

void question_lengths(const Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    const auto pipe = std::ranges::find_if(pipes, [&](const Pipe& each) {
        return each.lacks_length || (sheet.is_shipment && each.length == 0 && each.pieces > 0);
    });
    if (pipe == pipes.end())
        return;
    const Entry& entry = entries[pipe - pipes.begin()];
    const std::string_view need = !pipe->lacks_length ? "a pipe that is shipped"
                                  : pipe->pieces == 0 ? "a quantity that is not a number of pieces"
                                                      : "a weight per length";
    std::vector<Answer> answers{{"if such pipes are, say, 12 m long", {"--length", "12"}}};
    if (sheet.has(Role::total_length))
        answers.insert(answers.begin(),
                       {"if " + Sheet::label(sheet[Role::total_length]) + " is the length of one pipe",
                        sheet.flag(Role::length, sheet[Role::total_length])});
    if (entry.has_unread_length) {
        Answer instead{"if all pipes are, say, 12 m long", sheet.flag(Role::ignore, sheet[Role::length])};
        instead.flags.insert(instead.flags.end(), {"--length", "12"});
        answers = {instead};
    }
    if (sheet.has(Role::length))
        sheet.ask(*entry.row, sheet.roles.at(Role::length),
                  fmt::format("{} needs a length, as one number", need), answers);
    sheet.ask(fmt::format("{} needs a length; add a column `length (m)`", need), answers);
}

void question_weights(const Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    const auto lacks_weight = [&](const Entry& entry) {
        const Pipe& pipe = pipes[&entry - entries.data()];
        return pipe.weighed_as == Role::ignore && pipe.pieces > 0;
    };
    for (const Role role : {Role::weight, Role::weight_per_length, Role::line_weight})
        if (sheet.has(role))
            ask_if(sheet, entries, lacks_weight, role, "the weight is missing; fill it in",
                   {sheet.leaving_out(sheet[role])});
}

/// `4,800` feet are no 4.8 feet, even in a file with decimal commas.
void question_parts_of_pipes(const Sheet& sheet, std::span<const Entry> entries,
                             std::span<const Pipe> pipes) {
    for (std::size_t index = 0; index < entries.size() && sheet.flags.decimal_mark == 0 && !sheet.is_tally;
         ++index) {
        const Figure& quantity = entries[index].figures.at(Role::quantity);
        const char mark = quantity.number.doubtful_mark();
        if (mark != 0 && pipes[index].ordered < 1)
            sheet.ask(*entries[index].row, quantity.column,
                      "this is less than one pipe; if it means thousands, write it with no separator",
                      {{fmt::format("if it is {}", quantity.number.value(mark)),
                        {"--decimal-mark", mark == '.' ? "point" : "comma"}}});
    }
}

/// If a column of sums contradicts every row, some column is not what it is taken for.
void question_sums(const Sheet& sheet, std::span<const Pipe> pipes) {
    constexpr double contradiction = 1.5;
    if (!std::ranges::all_of(pipes,
                             [](const Pipe& pipe) { return pipe.disagreement.value_or(1) > contradiction; }))
        return;
    for (const Role role : {Role::total_length, Role::line_weight})
        if (sheet.has(role) && !sheet[role].is_flagged)
            sheet.ask(
                fmt::format(
                    "{} is taken for the {}, but contradicts the other columns by a factor of {:.3g}; check "
                    "them and their units",
                    Sheet::label(sheet[role]), name_of(role), pipes.front().disagreement.value_or(1)),
                {sheet.leaving_out(sheet[role])});
}

/// The unknown word may be a unit, or say whose weight it is. So the other words or the density must tell
/// that.
bool bears_out(const Column& column, Role role, const Entry& entry, const Plausibility& plausibility) {
    if (plausibility.faults > 0)
        return false;
    const bool has_unit = entry.has(role) && !entry.figures.at(role).unit.empty();
    if (role == Role::quantity)
        return has_unit || terms_of(column.title).back().words.has(Word::quantity);
    const bool is_bare_weight = role == Role::weight && !column.heading.is_per_piece;
    if (is_bare_weight)
        return has_unit ? plausibility.support != Plausibility::Support::none : plausibility.is_certain;
    return has_unit || role == Role::ratio || role == Role::schedule ||
           plausibility.support == Plausibility::Support::material;
}

} // namespace

void question_presumed_columns(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    std::vector<Words> words;
    std::ranges::transform(entries, std::back_inserter(words), &Entry::words);
    for (const auto& [role, index] : sheet.roles) {
        const Column& column = sheet.header.columns[index];
        if (!column.is_presumed)
            continue;
        std::vector<Answer> answers{
            {fmt::format("if it is the {}", name_of(role)), sheet.flag(role, column, column.heading.unit)}};
        if (role == Role::weight) {
            answers.push_back({"if it is the weight of the whole row",
                               sheet.flag(Role::line_weight, column, column.heading.unit)});
            answers.push_back(
                {"if it is the weight per length", sheet.flag(Role::weight_per_length, column)});
            std::rotate(answers.begin(),
                        answers.begin() + (pipes.front().weighed_as == Role::line_weight ? 1
                                           : pipes.front().weighed_as == Role::weight    ? 0
                                                                                         : 2),
                        answers.end());
        }
        answers.push_back(sheet.leaving_out(column));
        if (!bears_out(column, role, entries.front(), plausibility_of(pipes, words)))
            sheet.ask(Sheet::label(column) + " has a word that is not known", std::move(answers));
        sheet.notes.push_back(
            fmt::format("assumed: the unknown word in {} changes nothing", Sheet::label(column)));
    }
}

void question_entries(const Sheet& sheet, std::span<const Entry> entries) {
    const auto lacks_outer = [&](const Entry& entry) {
        return !entry.has(Role::outer) &&
               (sheet.has(Role::outer) || !entry.has(Role::inner) || !entry.has(Role::wall));
    };
    const auto lacks_quantity = [&](const Entry& entry) {
        return !sheet.is_tally && !entry.has(Role::quantity);
    };
    ask_if(sheet, entries, lacks_outer, Role::outer, "the outer diameter is missing; fill it in");
    ask_if(sheet, entries, lacks_quantity, Role::quantity, "the quantity is missing; fill it in");
    question_nominal_sizes(sheet, entries);
    question_schedules(sheet, entries);
    question_wt(sheet, entries);
}

void question_pipes(const Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes) {
    const auto pipe_at = [&](const Entry& entry) -> const Pipe& { return pipes[&entry - entries.data()]; };
    const auto is_flawed = [&](const Entry& entry) { return pipe_at(entry).flaw.has_value(); };
    for (const Entry& entry : entries) {
        const std::optional<Flaw>& flaw = pipe_at(entry).flaw;
        if (!flaw)
            continue;
        std::vector<Answer> answers;
        if (flaw->role == Role::inner && sheet.has(Role::inner) && entry.has(Role::wall))
            answers.push_back(sheet.leaving_out(sheet[Role::inner]));
        ask_if(sheet, entries, is_flawed, flaw->role, flaw->cause, answers);
    }
    question_laying_length(sheet);
    question_lengths(sheet, entries, pipes);
    question_weights(sheet, entries, pipes);
    question_sums(sheet, pipes);
    question_parts_of_pipes(sheet, entries, pipes);
    const bool some_have_walls = std::ranges::any_of(entries, &Entry::tells_of_bore);
    const auto lacks_wall = [&](const Entry& entry) {
        const bool is_hollow = entry.words.has_any({Word::pipe, Word::plastic});
        return !entry.tells_of_bore() && !entry.words.has(Word::solid) &&
               (some_have_walls ? is_hollow || is_too_light_to_be_solid(pipe_at(entry))
                                : is_hollow && entry.words.has(Word::pressure) && sheet.has(Role::outer) &&
                                      sheet[Role::outer].heading.role == Role::name);
    };
    ask_if(sheet, entries, lacks_wall, sheet.has(Role::ratio) ? Role::ratio : Role::wall,
           "this is a pipe, and its wall is missing; give it, or half the diameter if nothing may go inside");
}

} // namespace rcpp::orders
