#include "rcpp/io/order/missing_columns.hpp"

#include "rcpp/io/order/contents.hpp"
#include "rcpp/io/order/pipe.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <algorithm>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_answers = 5;

/// The numeric columns that are still free, those whose words hint at the role first.
std::vector<const Column*> free_columns(const Sheet& sheet, std::span<const Row* const> rows, Role role) {
    std::vector<const Column*> found;
    for (const Column& column : sheet.header.columns) {
        const Heading& heading = column.heading;
        if (sheet.is_used(column) || column.is_flagged)
            continue;
        const Contents contents(rows, column.index);
        const bool is_open =
            !heading.role || heading.is_doubtful || heading.role == Role::name ||
            heading.words.has(Word::amount) ||
            (heading.words.has(Word::number) && !heading.words.has_any({Word::other, Word::bundle}));
        const bool suits = role == Role::outer ? contents.has_sizes()
                                               : contents.is_numeric() && contents.is_whole() &&
                                                     !contents.is_code() && !heading.words.has(Word::code);
        if (heading.role == role ||
            (is_open && suits && (!contents.is_running_number() || contents.values.size() == 1)))
            found.push_back(&column);
    }
    std::stable_partition(found.begin(), found.end(),
                          [&](const Column* column) { return column->heading.role == role; });
    found.resize(std::min(found.size(), most_answers));
    return found;
}

std::vector<Answer> answers_for(const Sheet& sheet, std::span<const Column* const> columns, Role role) {
    std::vector<Answer> answers;
    for (const Column* column : columns)
        answers.push_back({"if it is " + Sheet::label(*column), sheet.flag(role, *column)});
    return answers;
}

/// A column like "Joint no.", whose rows are single pipes.
const Column* pipe_numbers(const Sheet& sheet) {
    for (const Column& column : sheet.header.columns)
        if (const Words words = column.heading.words;
            words.has_any({Word::pipe, Word::piece}) &&
            words.has_any({Word::number, Word::position, Word::id}) && !column.heading.is_doubtful)
            return &column;
    return nullptr;
}

void find_quantity(Sheet& sheet, std::span<const Row* const> rows) {
    if (sheet.has(Role::bundles)) {
        sheet.roles[Role::quantity] = sheet.roles.extract(Role::bundles).mapped();
        sheet.header.columns[sheet.roles[Role::quantity]].heading.unit = "bundles";
        return;
    }
    const std::vector<const Column*> free = free_columns(sheet, rows, Role::quantity);
    const Column* numbers = pipe_numbers(sheet);
    const Contents lengths(rows, sheet.has(Role::length) ? sheet.roles.at(Role::length) : most_columns);
    const auto is_of_one = [&](double length) { // a total's is not
        return length <= most_metres ||
               (length >= least_millimetres && sheet[Role::length].heading.unit == "mm");
    };
    const bool are_pipes =
        3 * std::ranges::count_if(lengths.values, is_of_one) >= 2 * std::ssize(lengths.values);
    if (numbers != nullptr && are_pipes && free.empty()) {
        sheet.is_tally = true;
        sheet.notes.push_back("assumed: each row is one pipe, since " + Sheet::label(*numbers) +
                              " numbers them");
        return;
    }
    std::vector<Answer> answers = answers_for(sheet, free, Role::quantity);
    if (sheet.has(Role::length) && !sheet[Role::length].is_flagged) {
        const Column& length = sheet[Role::length];
        answers.push_back(
            {"if " + Sheet::label(length) + " is the length that is ordered in all",
             sheet.flag(Role::quantity, length, length.heading.unit.empty() ? "m" : length.heading.unit)});
    }
    if (sheet.has(Role::line_weight)) {
        const Column& weight = sheet[Role::line_weight];
        answers.push_back(
            {"if " + Sheet::label(weight) + " is the weight that is ordered",
             sheet.flag(Role::quantity, weight, weight.heading.unit.empty() ? "kg" : weight.heading.unit)});
    }
    const Answer tally{"if each row is one pipe",
                       sheet.flag(Role::quantity, sheet.header.columns.front(), "tally")};
    answers.insert(are_pipes ? answers.begin() + std::ssize(free) : answers.end(), tally);
    sheet.ask("the header has no column for the quantity", std::move(answers));
}

void find_diameter(Sheet& sheet, std::span<const Row* const> rows) {
    const std::vector<const Column*> free = free_columns(sheet, rows, Role::outer);
    if (free.empty() && sheet.has(Role::inner) && sheet.has(Role::wall))
        return;
    std::vector<const Column*> described;
    for (const Column& column : sheet.header.columns)
        if (const Contents contents(rows, column.index);
            column.heading.role.value_or(Role::name) == Role::name && 2 * contents.sizes > contents.filled)
            described.push_back(&column);
    if (!described.empty() && std::ranges::none_of(free, [](const Column* column) {
            return column->heading.role == Role::outer;
        })) {
        sheet.header.columns[described.front()->index].heading = {.role = Role::name, .rank = 1};
        sheet.roles[Role::outer] = described.front()->index;
        return;
    }
    std::vector<const Column*> offered = free;
    if (sheet.has(Role::name) && Contents(rows, sheet.roles.at(Role::name)).has_sizes())
        offered.push_back(&sheet[Role::name]);
    sheet.ask(offered.empty() ? "the header has no column for the outer diameter; add one, like `OD (mm)`"
                              : "the header has no column for the outer diameter",
              answers_for(sheet, offered, Role::outer));
}

} // namespace

void presume_missing_roles(Sheet& sheet, std::span<const Row* const> rows) {
    const std::vector<std::vector<Role>> families{{Role::quantity, Role::total_length, Role::bundles},
                                                  {Role::outer},
                                                  {Role::wall, Role::inner, Role::ratio, Role::schedule},
                                                  {Role::length},
                                                  {Role::weight, Role::weight_per_length, Role::line_weight}};
    for (const std::vector<Role>& family : families) {
        if (std::ranges::any_of(family, [&](Role role) { return sheet.has(role); }) ||
            (sheet.is_tally && family.front() == Role::quantity))
            continue;
        for (const Role role : family) {
            std::vector<Column*> found;
            for (Column& column : sheet.header.columns)
                if (column.heading.role == role && column.heading.is_presumable && !column.is_flagged &&
                    column.title.find_first_of("0123456789") == std::string::npos &&
                    (role == Role::schedule || Contents(rows, column.index).has_sizes()))
                    found.push_back(&column);
            if (found.size() == 1) {
                found.front()->is_presumed = true;
                sheet.roles[role] = found.front()->index;
            }
            if (!found.empty())
                break;
        }
    }
}

void find_missing_columns(Sheet& sheet, std::span<const Row* const> rows) {
    if (!sheet.has(Role::quantity) && !sheet.is_tally)
        find_quantity(sheet, rows);
    if (!sheet.has(Role::outer))
        find_diameter(sheet, rows);
}

} // namespace rcpp::orders
