#include "rcpp/io/order/columns.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/contents.hpp"
#include "rcpp/io/order/missing_columns.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

namespace rcpp::orders {
namespace {

Column& flagged_column(Sheet& sheet, const ColumnFlag& flag) {
    std::vector<Column>& columns = sheet.header.columns;
    std::vector<std::size_t> found = columns_titled(sheet.table, sheet.header, flag.column);
    const std::size_t place = flag.column.starts_with('#')
                                  ? parse_number<std::size_t>(flag.column.substr(1)).value_or(0) - 1
                                  : column_index(flag.column);
    if (place < columns.size() && std::ranges::count(found, place) == 0)
        found.push_back(place);
    if (found.empty())
        throw InputError("--column",
                         fmt::format("\"{}\": there is no such column; give a letter from A to {} or a "
                                     "header's text, and after a colon {}",
                                     printable(flag.text), column_name(columns.size() - 1),
                                     units_of(flag.role)));
    if (found.size() > 1)
        throw InputError("--column",
                         fmt::format("\"{}\" may mean {} or {}; write '#{}' or '#{}' for the column",
                                     printable(flag.text), Sheet::label(columns[found[0]]),
                                     Sheet::label(columns[found[1]]), found[0] + 1, found[1] + 1));
    return columns[found.front()];
}

void apply_flags(Sheet& sheet) {
    for (const ColumnFlag& flag : sheet.flags.columns) {
        Column& column = flagged_column(sheet, flag);
        if (flag.role == Role::quantity) {
            sheet.roles.erase(Role::quantity);
            sheet.is_tally = flag.unit == "tally";
            if (sheet.is_tally)
                continue;
        }
        const bool names_too = column.heading.role == Role::name && flag.role == Role::outer;
        std::erase_if(sheet.roles, [&](const auto& role) { return role.second == column.index; });
        Heading& heading = column.heading;
        const std::string own_unit =
            heading.unit.empty() ? unit_among(heading.words).value_or("") : heading.unit;
        heading.unit = flag.unit.empty() ? unit_for(flag.role, own_unit).value_or("") : flag.unit;
        heading.role = flag.role;
        heading.is_doubtful = false;
        heading.is_per_piece = true;
        for (Heading::Factor& factor : heading.factors)
            factor.unit = flag.unit.empty() || factor.role == Role::length ? factor.unit : flag.unit;
        column.is_flagged = true;
        if (flag.role != Role::ignore)
            sheet.roles[flag.role] = column.index;
        if (names_too)
            sheet.roles.try_emplace(Role::name, column.index);
    }
}

void require_one_table(const Sheet& sheet) {
    const auto repeats = [&](Role role) {
        std::set<std::string> titles;
        return std::ranges::any_of(sheet.header.columns, [&](const Column& column) {
            return column.heading.role == role && !titles.insert(column.title).second;
        });
    };
    if (repeats(Role::quantity) && repeats(Role::outer))
        sheet.ask("two tables stand side by side; put the second one's rows below the first");
}

class ColumnChooser {
public:
    explicit ColumnChooser(Sheet& sheet) : sheet_(sheet), rows_(rows_with_numbers(sheet)) {}

    void choose() {
        for (Column& column : sheet_.header.columns)
            if (!column.is_flagged)
                correct_by_cells(column);
        for (Column& column : sheet_.header.columns)
            if (!column.is_flagged && !column.heading.is_doubtful)
                correct_by_neighbours(column);
        const bool weight_is_flagged = sheet_.has_weights();
        // The quantity and the plain weight come first, since their losers take other roles.
        for (const Role role :
             {Role::unit, Role::quantity, Role::weight, Role::name, Role::bundles, Role::per_bundle,
              Role::outer, Role::inner, Role::wall, Role::ratio, Role::schedule, Role::length,
              Role::total_length, Role::line_weight, Role::weight_per_length, Role::value})
            if (!(is_weight(role) && weight_is_flagged))
                choose_for(role);
        if (sheet_.is_shipment)
            choose_socket();
        presume_missing_roles(sheet_, rows_);
        if (!sheet_.has(Role::quantity) && !sheet_.is_tally && !sheet_.has(Role::bundles) &&
            sheet_.has(Role::total_length)) {
            sheet_.roles[Role::quantity] = sheet_.roles.extract(Role::total_length).mapped();
            Heading& heading = sheet_.header.columns[sheet_.roles[Role::quantity]].heading;
            heading.words = heading.words | Words{Word::length};
        }
        find_missing_columns(sheet_, rows_);
        sheet_.roles.erase(Role::bundles);
        attach_unit_columns();
    }

private:
    [[nodiscard]] std::vector<Column*> claimants(Role role) const {
        std::vector<Column*> found;
        for (Column& column : sheet_.header.columns)
            if (column.heading.role == role && !column.heading.is_doubtful && !column.is_flagged)
                found.push_back(&column);
        return found;
    }

    [[nodiscard]] bool is_claimed(Role role, const Column& besides) const {
        return sheet_.has(role) ||
               std::ranges::any_of(claimants(role), [&](const Column* each) { return each != &besides; });
    }

    void correct_by_cells(Column& column) const {
        const Contents contents(rows_, column.index);
        Heading& heading = column.heading;
        const bool is_size_word = heading.role == Role::outer && heading.rank == 1;
        const bool is_vague = heading.role == Role::quantity || heading.words.has(Word::unit) ||
                              column.title.empty() || (!heading.role && follows_amount(column));
        const bool is_piece_word =
            heading.role == Role::quantity && !heading.words.has(Word::quantity); // "Un."
        if ((contents.has_units() && is_vague) ||
            (is_piece_word && contents.values.empty() && contents.unit_cells > 0))
            heading = {.role = Role::unit, .words = heading.words};
        else if (is_piece_word && (contents.units == std::set<std::string>{"m"} ||
                                   contents.units == std::set<std::string>{"ft"})) // "Lengths"
            heading = {.role = Role::length, .words = heading.words};
        else if (counts_pieces(column, contents))
            heading = {.role = Role::quantity, .unit = "pcs", .words = heading.words, .rank = -1};
        else if (heading.role == Role::ratio && heading.words.has(Word::pressure) && contents.is_numeric())
            heading.is_doubtful = true;
        else if (heading.role == Role::unit && contents.unit_cells == 0 &&
                 has_digits(column)) // a price, or a part of a plant
            heading.role.reset();
        else if (is_size_word && !contents.has_sizes())
            heading = {.role = Role::name, .words = heading.words, .rank = -2};
        else if (heading.words == Words{Word::name, Word::number} && terms_of(column.title).size() == 1 &&
                 contents.is_numeric()) // Spanish or French "Nombre"
            heading = {.role = Role::quantity, .words = heading.words};
        else if (heading.role == Role::name && contents.is_numeric())
            heading.rank -= 4;
        if (heading.role && heading.role != Role::quantity && heading.role != Role::outer &&
            contents.filled == 0 && !rows_.empty() && is_empty(column))
            heading = {.role = Role::ignore};
    }

    /// "Pieces (No.)" is worded like a running number, whose cells would rise.
    static bool counts_pieces(const Column& column, const Contents& contents) {
        const Heading& heading = column.heading;
        return heading.words.has(Word::piece) && heading.words.has(Word::number) &&
               heading.role != Role::quantity &&
               heading.words.has_only({Word::piece, Word::pipe, Word::number, Word::filler}) &&
               contents.is_numeric() && (contents.values.size() == 1 || !contents.is_running_number()) &&
               !contents.is_code() &&
               (contents.values.size() < 4 || !std::ranges::is_sorted(contents.values));
    }

    [[nodiscard]] bool has_digits(const Column& column) const {
        return std::ranges::any_of(rows_, [&](const Row* row) {
            return (*row)[column.index].find_first_of("0123456789") != std::string_view::npos;
        });
    }

    [[nodiscard]] bool follows_amount(const Column& column) const {
        const Role role = column.index > 0
                              ? sheet_.header.columns[column.index - 1].heading.role.value_or(Role::ignore)
                              : Role::ignore;
        return role == Role::quantity || role == Role::length || is_weight(role);
    }

    [[nodiscard]] bool is_empty(const Column& column) const {
        return std::ranges::all_of(sheet_.body(), [&](const Row& row) { return row[column.index].empty(); });
    }

    void correct_by_neighbours(Column& column) const {
        Heading& heading = column.heading;
        if (heading.role == Role::inner && heading.rank == 0 && is_identifier(column))
            heading = {.role = Role::name, .rank = -5};
        const bool is_bare_wt = heading.role == Role::wall && heading.unit.empty() &&
                                !heading.words.has(Word::wall) && heading.words.has(Word::wt);
        const auto weighs = [](const std::string& unit) {
            return kilograms_in(unit) || kilograms_per_millimetre_in(unit);
        };
        if (is_bare_wt && (is_claimed(Role::wall, column) ||
                           std::ranges::any_of(Contents(rows_, column.index).units, weighs)))
            heading.role = Role::weight;
    }

    /// A bare "ID" is an inner diameter, unless it is mostly words, or stands beside a fuller name.
    [[nodiscard]] bool is_identifier(const Column& column) const {
        const Contents contents(rows_, column.index);
        if (is_claimed(Role::inner, column) || !contents.is_numeric())
            return true;
        // Positions like 10, 20, 30 and article numbers lead the row. A diameter there has the other one
        // beside it.
        const std::vector<Column>& columns = sheet_.header.columns;
        const bool leads = column.index == 0 && contents.is_whole() && contents.units.empty() &&
                           !(columns.size() > 1 && columns[1].heading.role == Role::outer);
        if (contents.is_running_number() && (leads || contents.values.front() == 1) &&
            (is_claimed(Role::wall, column) || is_claimed(Role::ratio, column)))
            return true;
        if (leads || (contents.values.size() > 1 && contents.values[1] == contents.values[0] + 1 &&
                      contents.is_running_number()))
            sheet_.ask(Sheet::label(column) + " may be the inner diameter or a running number",
                       {{"if it is a running number", sheet_.flag(Role::ignore, column)},
                        {"if it is the inner diameter", sheet_.flag(Role::inner, column)}});
        return false;
    }

    void choose_for(Role role) {
        std::vector<Column*> found = claimants(role);
        if (found.empty() || sheet_.has(role) || (role == Role::quantity && sheet_.is_tally))
            return;
        if (role == Role::weight && found.size() > 1)
            part_weights(found);
        std::ranges::stable_sort(found, std::greater(), [](const Column* column) {
            return std::pair(column->heading.rank, !is_imperial(column->heading.unit));
        });
        const Column& best = *found.front();
        for (Column* other : std::span(found).subspan(1)) {
            Heading& heading = other->heading;
            if (role == Role::quantity && heading.rank < best.heading.rank && measures_in_bulk(*other))
                continue;
            const bool is_lesser =
                heading.rank < best.heading.rank && (role != Role::quantity || !heading.unit.empty() ||
                                                     heading.rank < 0 || counts_all_pieces(best));
            if (role != Role::name && role != Role::unit && role != Role::value && !is_lesser &&
                !agree(best, *other))
                sheet_.ask(fmt::format("{} and {} may both be the {}", Sheet::label(best),
                                       Sheet::label(*other), name_of(role)),
                           {{"to read the first", sheet_.flag(role, best)},
                            {"to read the second", sheet_.flag(role, *other)}});
        }
        sheet_.roles[role] = best.index;
    }

    /// A column like "Coupling" may hold the kind of joint, and no size.
    void choose_socket() {
        for (Column* column : claimants(Role::socket))
            if (!Contents(rows_, column->index).has_sizes())
                column->heading.role = Role::ignore;
        choose_for(Role::socket);
    }

    /// Beside "Unit weight" or "Weight per piece", a plain "Weight" is that of the row.
    static void part_weights(std::vector<Column*>& found) {
        const auto is_of_one = [](const Column* column) {
            return column->heading.is_per_piece || column->heading.words.has(Word::unit);
        };
        if (std::ranges::none_of(found, is_of_one))
            return;
        for (Column* column : found)
            column->heading.role = is_of_one(column) ? Role::weight : Role::line_weight;
        std::erase_if(found, std::not_fn(is_of_one));
    }

    /// A bare "Pcs" beside "Qty" may be those of one bundle. "Total pcs" and 支数 are not.
    static bool counts_all_pieces(const Column& column) {
        return column.heading.words.has(Word::total) ||
               std::ranges::count(terms_of(column.title), Words{Word::quantity, Word::piece}, &Term::words) >
                   0;
    }

    /// Gives a second quantity in metres or tonnes its role. Returns whether it is one.
    bool measures_in_bulk(Column& column) {
        Heading& heading = column.heading;
        if (heading.unit.empty() && sheet_.has(Role::unit)) {
            const Contents contents(rows_, sheet_.roles.at(Role::unit));
            if (contents.units.empty() || contents.units == std::set<std::string>{"pcs"})
                return false;
            sheet_.header.columns[sheet_.roles.extract(Role::unit).mapped()].heading.role = Role::ignore;
            heading.unit = contents.units.size() == 1 ? *contents.units.begin() : "mt";
        }
        if (heading.unit.empty())
            return false;
        heading.role = millimetres_in(heading.unit) ? Role::total_length
                       : kilograms_in(heading.unit) ? Role::line_weight
                                                    : Role::ignore;
        return true;
    }

    /// A column of units is the quantity's, unless its header, its place or its units say otherwise.
    void attach_unit_columns() {
        const auto flagged = sheet_.roles.extract(Role::unit);
        if (flagged && sheet_.header.columns[flagged.mapped()].is_flagged)
            sheet_.unit_columns[Role::quantity] = flagged.mapped();
        for (const Column* column : claimants(Role::unit))
            if (const Role owner = owner_of_units(*column); sheet_.has(owner))
                sheet_.unit_columns.try_emplace(owner, column->index);
        const auto of_length = sheet_.unit_columns.find(Role::length);
        if (of_length == sheet_.unit_columns.end() || sheet_.unit_columns.contains(Role::quantity) ||
            !sheet_.has(Role::quantity) || !sheet_[Role::quantity].heading.unit.empty())
            return;
        const Column& column = sheet_.header.columns[of_length->second];
        if (!column.heading.words.has(Word::length) && !Contents(rows_, column.index).units.contains("mm"))
            sheet_.ask(Sheet::label(column) + " may be the unit of the quantity or of the length",
                       {{"if it is the quantity's", sheet_.flag(Role::unit, column)},
                        {"if the quantities are pieces",
                         sheet_.flag(Role::quantity, sheet_[Role::quantity], "pcs")}});
    }

    [[nodiscard]] Role owner_of_units(const Column& column) const {
        const Contents contents(rows_, column.index);
        const auto suit = [&](Role role) {
            return !contents.units.empty() &&
                   std::ranges::all_of(contents.units, [&](const std::string& unit) {
                       return unit_for(role, unit) ||
                              (role == Role::weight && unit_for(Role::weight_per_length, unit));
                   });
        };
        if (column.heading.words.has_any({Word::weight, Word::length}))
            return column.heading.words.has(Word::weight) ? Role::weight : Role::length;
        const bool are_small = contents.units.contains("mm") || contents.units.contains("in");
        const bool leads_quantity =
            sheet_.has(Role::quantity) && sheet_.roles.at(Role::quantity) == column.index + 1;
        for (const auto& [role, index] : sheet_.roles)
            if (index + 1 == column.index && suit(role) && sheet_[role].heading.unit.empty() &&
                (role == Role::quantity || Contents(rows_, index).units.empty()) && !is_size(role) &&
                !leads_quantity)
                return role;
        return are_small && suit(Role::outer) ? Role::outer : Role::quantity;
    }

    /// Whether they give the same figures, maybe in two units.
    [[nodiscard]] bool agree(const Column& one, const Column& other) const {
        constexpr double rounding = 0.02;
        const auto size_of = [](const std::string& unit) {
            return millimetres_in(unit).value_or(
                kilograms_in(unit).value_or(kilograms_per_millimetre_in(unit).value_or(1)));
        };
        const double factor = size_of(one.heading.unit) / size_of(other.heading.unit);
        return std::ranges::all_of(sheet_.body(), [&](const Row& row) {
            const std::optional<CellNumber> first = number_at(row, one.index);
            const std::optional<CellNumber> second = number_at(row, other.index);
            if (!first || !second)
                return row[other.index].empty() || row[other.index] == row[one.index] || (first && !second);
            return std::ranges::any_of(std::string_view(".,"), [&](char mark) {
                return std::abs(first->value(mark) * factor - second->value(mark)) <=
                       (factor == 1 ? 0 : rounding) * second->value(mark);
            });
        });
    }

    Sheet& sheet_;
    std::vector<const Row*> rows_;
};

} // namespace

void assign_columns(Sheet& sheet) {
    apply_flags(sheet);
    require_one_table(sheet);
    ColumnChooser(sheet).choose();
}

} // namespace rcpp::orders
