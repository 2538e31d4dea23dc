#include "rcpp/io/order/product_rows.hpp"

#include "rcpp/io/order/words/size_text.hpp"
#include "rcpp/io/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace rcpp::orders {
namespace {

constexpr std::size_t longest_row = 10'000; ///< As far as a line within a cell is searched for numbers.

/// The running sums of one column over the products so far, under either decimal mark.
class RunningSums {
public:
    void add(const std::optional<CellNumber>& number) {
        for (auto& [mark, sums] : sums_)
            sums.push_back(sums.back() + (number ? std::max(number->value(mark), 0.0) : 0));
    }

    /// Whether the number is the sum of the last `least` products or more.
    [[nodiscard]] bool ends_in(const std::optional<CellNumber>& number, std::size_t least = 1) const {
        constexpr double rounding = 1e-6;
        return number && std::ranges::any_of(sums_, [&](const auto& each) {
                   const auto& [mark, sums] = each;
                   const double start = sums.back() - number->value(mark);
                   const auto found = std::ranges::lower_bound(sums, start - rounding);
                   return std::cmp_greater(sums.end() - found, least) && *found <= start + rounding;
               });
    }

    [[nodiscard]] bool totals(const CellNumber& number) const {
        return std::ranges::any_of(
            sums_, [&](const auto& each) { return each.second.back() == number.value(each.first); });
    }

private:
    std::map<char, std::vector<double>> sums_{{'.', {0}}, {',', {0}}};
};

enum class Label {
    none,
    leads, ///< "Total XSene 450" is a product's name, and "Total PE100" a subtotal's.
    alone,
    names_other_sum ///< "Total weight"
};

Label total_label_of(std::string_view cell) {
    constexpr Words sums{Word::weight, Word::price,  Word::currency, Word::value,
                         Word::amount, Word::length, Word::bundle};
    const std::vector<Term> terms = terms_of(cell);
    const Words words = meanings_of(terms);
    if (!words.has(Word::total))
        return Label::none;
    if (words.has(Word::unknown) || words.has_any({Word::steel, Word::plastic}))
        return terms.front().words.has(Word::total) || terms.back().words.has(Word::total) ? Label::leads
                                                                                           : Label::none;
    return words.has_any(sums | all_units) ? Label::names_other_sum : Label::alone;
}

class RowSorter {
public:
    explicit RowSorter(Sheet& sheet) : sheet_(sheet) {
        for (const Row& row : sheet.body())
            last_sized_ = has_size(row) ? row.number : last_sized_;
    }

    SortedRows sort() {
        for (const Row& row : std::span(sheet_.table.rows).first(sheet_.header.first))
            rows_.texts.push_back(&row);
        for (const Row& row : sheet_.body())
            if (!repeats_header(row))
                place(row);
        std::erase_if(unproven_, [&](const Row* row) { // a total may stand above its rows
            const std::optional<CellNumber> quantity = sheet_.number(*row, Role::quantity);
            return quantity && quantities_.totals(*quantity);
        });
        if (!unproven_.empty())
            ask_about(unproven_,
                      "this row may be a product or a total, since the quantities above it have another sum",
                      has_size(*unproven_.front()));
        if (!hidden_.empty())
            ask_about(hidden_, "this row is hidden, so it may not belong to the order", true);
        note("totals", rows_.totals);
        note("text", std::span(rows_.texts));
        note("as --ignore-row says", ignored_);
        return std::move(rows_);
    }

private:
    [[nodiscard]] bool repeats_header(const Row& row) const {
        return std::any_of(sheet_.table.rows.data() + sheet_.header.first,
                           sheet_.table.rows.data() + sheet_.header.end, [&](const Row& own) {
                               return std::ranges::equal(own.cells, row.cells, {}, &Cell::text, &Cell::text);
                           });
    }

    [[nodiscard]] bool has_size(const Row& row) const {
        const std::string_view outer = sheet_.cell(row, Role::outer);
        return sheet_.number(row, Role::outer) || sheet_.number(row, Role::wall) ||
               sheet_.number(row, Role::inner) || !factors_of(outer, true).empty() ||
               read_description(outer).numbers.contains(Role::outer);
    }

    /// In a row that has a name or a size, only what stands up to there can make it one of totals. The rest
    /// are remarks.
    [[nodiscard]] Label label_of(const Row& row) const {
        std::size_t end = row.cells.size();
        if (!sheet_.cell(row, Role::name).empty() && !sheet_.number(row, Role::name))
            end = sheet_.roles.at(Role::name) + 1;
        else if (sheet_.has(Role::outer) && has_size(row))
            end = sheet_.roles.at(Role::outer) + 1;
        for (std::size_t column = 0; column < end; ++column)
            if (const Label label = total_label_of(row[column]); label != Label::none)
                return label;
        return Label::none;
    }

    /// Like "Total PE 110" under the rows of PE 110, or a pivot table's "110x6.6 Total".
    [[nodiscard]] bool repeats_last_size(const Row& row) const {
        if (rows_.products.empty() || label_of(*rows_.products.back()) != Label::none)
            return false;
        const auto repeats = [&](Role role) {
            const std::string_view own = sheet_.cell(row, role);
            const std::string_view last = sheet_.cell(*rows_.products.back(), role);
            return own.empty() || own == last ||
                   (!sheet_.number(row, role) && own.find(last) != std::string_view::npos);
        };
        return !sheet_.cell(row, Role::outer).empty() && repeats(Role::outer) && repeats(Role::wall) &&
               repeats(Role::inner) && repeats(Role::ratio);
    }

    /// A sum with no word beside it is one of several rows, or of the whole order.
    [[nodiscard]] bool is_bare_sum(const Row& row) const {
        const std::optional<CellNumber> quantity = sheet_.number(row, Role::quantity);
        if (!quantity || !sheet_.cell(row, Role::name).empty() || !sheet_.cell(row, Role::outer).empty())
            return false;
        return quantities_.ends_in(quantity, 2) ||
               (row.number > last_sized_ && quantities_.totals(*quantity) &&
                sheet_.cell(row, Role::length).empty());
    }

    void place(const Row& row) {
        require_closed_quotes(row);
        const bool is_kept = sheet_.flags.kept_rows.contains(row.number);
        if (!is_kept && sheet_.flags.ignored_rows.contains(row.number)) {
            ignored_.push_back(&row);
        } else if (!is_kept && is_total(row)) {
            rows_.totals.push_back(&row);
        } else if (!is_kept && is_text(row)) {
            rows_.texts.push_back(&row);
        } else {
            rows_.products.push_back(&row);
            quantities_.add(sheet_.number(row, Role::quantity));
            diameters_.add(sheet_.number(row, Role::outer));
            if (row.is_hidden && !is_kept)
                hidden_.push_back(&row);
        }
    }

    bool is_total(const Row& row) {
        const Label label = label_of(row);
        const std::optional<CellNumber> quantity = sheet_.number(row, Role::quantity);
        const bool is_sum = quantities_.ends_in(quantity);
        const bool is_sized = has_size(row);
        const bool sums_diameters =
            quantities_.ends_in(quantity, 2) && diameters_.ends_in(sheet_.number(row, Role::outer), 2);
        if (label != Label::none && !quantity && (!is_sized || label != Label::leads))
            return true;
        if (label == Label::names_other_sum)
            return !is_sized;
        if (label == Label::none && !is_sized)
            return is_bare_sum(row);
        if (label == Label::leads && is_sum && is_sized && repeats_last_size(row))
            return true;
        if (label == Label::none || (label == Label::leads && is_sized)) {
            const bool is_unnamed =
                label == Label::leads || (sheet_.has(Role::name) && sheet_.cell(row, Role::name).empty());
            if (is_unnamed && sums_diameters)
                ask_about(std::vector{&row}, "this row may be a product or a total", true);
            return false;
        }
        if (!is_sum)
            unproven_.push_back(&row);
        return true;
    }

    [[nodiscard]] bool is_text(const Row& row) const {
        if (has_size(row) || sheet_.number(row, Role::quantity))
            return false;
        for (const char separator : {';', '\t', ','})
            if (const std::vector<std::string_view> parts =
                    parts_of(row[0].substr(0, longest_row), separator);
                row.cells.size() == 1 && parts.size() >= sheet_.roles.size() &&
                std::ranges::count_if(
                    parts, [](std::string_view part) { return CellNumber::read(part).has_value(); }) >= 2)
                sheet_.ask(row, 0, "this may be a product with another separator; write it like the others",
                           {Sheet::leaving_out({&row.number, 1})});
        if (names_columns(row))
            sheet_.ask(
                row, 0, "another table with other columns begins here; give all products the same columns",
                {{"to read the first table alone",
                  {"--ignore-row", fmt::format("{}-{}", row.number, sheet_.table.rows.back().number)}}});
        const bool has_digits = std::ranges::any_of(row.cells, [](const Cell& cell) {
            return cell.text.find_first_of("0123456789") != std::string::npos;
        });
        const bool is_within = row.number < last_sized_ ? !rows_.products.empty() || has_digits : has_digits;
        return sheet_.cell(row, Role::quantity).empty() || sheet_.cell(row, Role::outer).empty() ||
               (!is_within && last_sized_ > 0 && !sheet_.cell(row, Role::quantity).starts_with('('));
    }

    /// A description may have commas and lines too, but its numbers have words beside them.
    [[nodiscard]] bool has_swallowed_a_row(const Row& row) const {
        if (!row.swollen_cell || sheet_.flags.kept_rows.contains(row.number))
            return false;
        std::size_t numbers = 0;
        for (const std::string_view line :
             parts_of(row[row.swollen_cell->column].substr(0, longest_row), '\n'))
            for (const std::string_view part : parts_of(line, sheet_.table.separator))
                if (const std::optional<CellNumber> number = CellNumber::read(part);
                    number || !factors_of(part).empty())
                    numbers += row.swollen_cell->has_lone_quote || !number || number->unit().empty() ? 1 : 0;
        return numbers >= 2;
    }

    /// A quote that was left open ends at the next quoted cell. The lines in between still look like
    /// products.
    void require_closed_quotes(const Row& row) const {
        if (sheet_.table.separator == 0 || !sheet_.has(Role::quantity) || !sheet_.has(Role::outer))
            return;
        constexpr std::string_view cause =
            "a quote opens here and takes in the next rows; close it, or remove it, "
            "and in place of a ditto mark write what it stands for";
        if (has_swallowed_a_row(row) && !sheet_.flags.ignored_rows.contains(row.number))
            sheet_.ask(row, row.swollen_cell->column, cause,
                       {{"if all of that is one cell", {"--keep-row", std::to_string(row.number)}}});
        for (std::size_t column = 0; column < row.cells.size(); ++column) {
            if (row[column].find('\n') == std::string_view::npos ||
                row[column].find('"') == std::string_view::npos)
                continue;
            std::size_t first = column;
            for (const std::string_view line : parts_of(row[column], '\n')) {
                const std::vector<std::string_view> cells =
                    parts_of(line.substr(0, longest_row), sheet_.table.separator);
                const auto is_number = [&](Role role) {
                    const std::size_t index = sheet_.roles.at(role) - first;
                    return index < cells.size() &&
                           (CellNumber::read(cells[index]) || !factors_of(cells[index]).empty());
                };
                if (is_number(Role::quantity) && is_number(Role::outer))
                    sheet_.ask(row, column, cause);
                first = 0;
            }
        }
    }

    static std::vector<std::size_t> numbers_of(std::span<const Row* const> rows) {
        std::vector<std::size_t> numbers;
        std::ranges::transform(rows, std::back_inserter(numbers), &Row::number);
        return numbers;
    }

    [[noreturn]] void ask_about(std::span<const Row* const> rows, std::string_view cause,
                                bool may_be_kept) const {
        const std::vector<std::size_t> numbers = numbers_of(rows);
        std::vector answers{Sheet::leaving_out(numbers)};
        if (may_be_kept)
            answers.push_back({"to read " + rows_text(numbers), {"--keep-row", row_list(numbers)}});
        sheet_.ask(*rows.front(), sheet_.has(Role::quantity) ? sheet_.roles.at(Role::quantity) : 0,
                   std::string(cause) + (may_be_kept ? "" : "; if it is a product, fill in its diameter"),
                   std::move(answers));
    }

    void note(std::string_view kind, std::span<const Row* const> rows) {
        if (!rows.empty())
            sheet_.notes.push_back(fmt::format("left out: {} ({})", rows_text(numbers_of(rows)), kind));
    }

    Sheet& sheet_;
    std::size_t last_sized_ = 0; ///< The number of the last row that has a size.
    SortedRows rows_;
    RunningSums quantities_;
    RunningSums diameters_;
    std::vector<const Row*> unproven_; ///< Labelled as totals, with a quantity that is no sum of rows above.
    std::vector<const Row*> hidden_;
    std::vector<const Row*> ignored_;
};

} // namespace

SortedRows sort_rows(Sheet& sheet) {
    SortedRows rows = RowSorter(sheet).sort();
    if (rows.products.empty())
        sheet.ask("no product follows the header; add a row for each");
    return rows;
}

} // namespace rcpp::orders
