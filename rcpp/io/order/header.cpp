#include "rcpp/io/order/header.hpp"

#include "rcpp/io/order/words/cell_number.hpp"
#include "rcpp/io/order/words/folding.hpp"
#include "rcpp/io/order/words/size_text.hpp"

#include <algorithm>
#include <set>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_header_rows = 3;
constexpr std::size_t rows_to_first_product = 6;

/// Words that can head a group of columns, or refine a column from the row below.
constexpr Words grouping_words =
    all_units | Words{Word::size, Word::diameter, Word::outer,  Word::inner,    Word::id,    Word::wall,
                      Word::wt,   Word::length,   Word::weight, Word::quantity, Word::total, Word::each,
                      Word::net,  Word::gross,    Word::price,  Word::currency, Word::ratio, Word::schedule};

std::string_view own_text(const Row& row, std::size_t column) {
    return column < row.cells.size() && row.cells[column].is_copied ? std::string_view() : row[column];
}

std::ptrdiff_t texts_in(const Row& row) {
    return std::ranges::count_if(row.cells,
                                 [](const Cell& cell) { return !cell.text.empty() && !cell.is_copied; });
}

std::ptrdiff_t numbers_in(const Row& row) {
    return std::ranges::count_if(row.cells, [](const Cell& cell) {
        return CellNumber::read(cell.text) || !factors_of(cell.text).empty();
    });
}

bool is_grouping(std::span<const Term> terms) {
    const Words words = meanings_of(terms);
    const bool is_symbol =
        std::ranges::any_of(terms, [](const Term& term) { return !term.as_symbol.empty(); });
    return is_symbol || (words.has_any(grouping_words) && !words.has(Word::unknown));
}

/// A row of units, of subheadings, or of the same headings in another language.
bool continues_header(const Row& row) {
    const std::ptrdiff_t grouping =
        std::ranges::count_if(row.cells, [](const Cell& cell) { return is_grouping(terms_of(cell.text)); });
    const bool is_title = row.cells.size() == 1;
    return numbers_in(row) == 0 && !is_title && grouping > 0 && 4 * grouping >= texts_in(row);
}

enum class Family { size, weight, count, other };

/// Nothing for a heading that only refines another one, like a unit or "per piece".
std::optional<Family> family_of(std::span<const Term> terms) {
    constexpr Words refining =
        all_units | Words{Word::per, Word::each, Word::unit, Word::total, Word::filler, Word::pipe};
    const Heading heading = read_heading(terms);
    if (!heading.role || (heading.words.has_only(refining) && !heading.words.has_any(mass_units)) ||
        (heading.words.has(Word::per) && heading.words.has_only(refining | Words{Word::piece})))
        return std::nullopt;
    if (is_weight(*heading.role))
        return Family::weight;
    if (is_size(*heading.role) || heading.role == Role::length)
        return Family::size;
    return heading.role == Role::quantity ? Family::count : Family::other;
}

/// Whether the heading of a group, which stands above or to the left, applies to this subheading.
bool covers(std::span<const Term> group, std::span<const Term> member) {
    const Words words = meanings_of(member);
    const Words above = meanings_of(group);
    if (!is_grouping(group) || member.empty())
        return false;
    if (words.has_only({Word::piece}) || above.has_any({Word::price, Word::currency}))
        return !family_of(member) || (words.has_only({Word::piece}) && family_of(group) != Family::size);
    if (!family_of(group))
        return family_of(member) != Family::other;
    return family_of(member).value_or(*family_of(group)) == family_of(group) &&
           (above.has(Word::size) || !words.has(Word::length) || above.has(Word::length));
}

/// A subheading's own unit overrides its group's, and the unit of "Dimensions" need not be a length's.
std::vector<Term> refined(std::vector<Term> group, std::span<const Term> member) {
    const Words words = meanings_of(member);
    const Words above = meanings_of(group);
    const Heading heading = read_heading(member);
    Words dropped = words.has_any(mass_units) ? mass_units : Words{};
    if (words.has_any(length_units) || (heading.role == Role::length && !above.has(Word::length)))
        dropped = dropped | length_units;
    if (above.has(Word::size) && heading.role && heading.role != Role::outer && family_of(member))
        dropped = dropped | Words{Word::size, Word::nominal};
    std::erase_if(group,
                  [&](const Term& term) { return term.words.has_only(dropped) && term.as_symbol.empty(); });
    group.insert(group.end(), member.begin(), member.end());
    return group;
}

class HeaderBuilder {
public:
    /// With `groups_only`, the row stands above a complete header, and most of it may be a title.
    void add(const Row& row, bool groups_only) {
        cells_.resize(std::max(cells_.size(), row.cells.size()));
        Stack group;
        for (std::size_t column = 0; column < cells_.size(); ++column) {
            Stack& above = cells_[column];
            const std::string_view text = own_text(row, column);
            const std::vector<Term> terms = terms_of(text);
            if (terms.empty() || (groups_only && !is_grouping(terms))) {
                group = {};
                continue;
            }
            if (!above.title.empty())
                group = above;
            else if (covers(group.terms, terms))
                above = group;
            else
                group = {};
            above.terms = refined(above.terms, terms);
            above.title.append(above.title.empty() ? "" : " ").append(text);
        }
    }

    [[nodiscard]] Header header(std::size_t first, std::size_t end) const {
        Header header{first, end};
        std::set<Role> roles;
        for (std::size_t index = 0; index < cells_.size(); ++index) {
            const Column& column = header.columns.emplace_back(
                Column{index, cells_[index].title, read_heading(cells_[index].terms)});
            const bool is_prose =
                std::ranges::count(cells_[index].terms, Words{Word::unknown}, &Term::words) > 2;
            roles.insert(is_prose ? Role::ignore : column.heading.role.value_or(Role::ignore));
            header.score += column.title.empty() ? 0 : 1;
        }
        roles.erase(Role::ignore);
        header.score += static_cast<int>(most_columns * roles.size());
        header.is_complete = roles.contains(Role::outer) &&
                             (roles.contains(Role::quantity) || roles.contains(Role::total_length) ||
                              roles.contains(Role::bundles));
        return header;
    }

private:
    struct Stack {
        std::string title;
        std::vector<Term> terms;
    };

    std::vector<Stack> cells_;
};

std::optional<Header> header_at(const Table& table, std::size_t first) {
    const std::vector<Row>& rows = table.rows;
    if (3 * numbers_in(rows[first]) >= texts_in(rows[first]) || rows[first].cells.size() < 2)
        return std::nullopt;
    std::size_t end = first + 1;
    while (end < rows.size() && end - first < most_header_rows && continues_header(rows[end]))
        ++end;
    const bool is_above =
        !names_columns(rows[first]) && std::any_of(&rows[first] + 1, rows.data() + end, names_columns);
    const bool may_be_title =
        is_above || (end > first + 1 && 2 * texts_in(rows[first]) < texts_in(rows[first + 1]));
    if (may_be_title && (!continues_header(rows[first]) || rows[first + 1].number != rows[first].number + 1))
        return std::nullopt;
    HeaderBuilder builder;
    for (std::size_t index = first; index < end; ++index)
        builder.add(rows[index], is_above && index == first);
    return builder.header(first, end);
}

std::ptrdiff_t numbers_below(const Table& table, const Header& header, std::size_t rows) {
    std::ptrdiff_t most = 0;
    for (std::size_t index = header.end; index < std::min(header.end + rows, table.rows.size()); ++index) {
        if (names_columns(table.rows[index]))
            break;
        most = std::max(most, numbers_in(table.rows[index]));
    }
    return most;
}

} // namespace

bool names_columns(const Row& row) {
    HeaderBuilder builder;
    builder.add(row, false);
    return builder.header(0, 0).is_complete && 3 * numbers_in(row) < texts_in(row);
}

std::optional<Header> find_header(const Table& table, std::span<const ColumnFlag> flags) {
    std::optional<Header> best;
    const std::size_t rows = std::min(table.rows.size(), most_title_rows);
    for (std::size_t first = 0; first < rows; ++first) {
        std::optional<Header> header = header_at(table, first);
        if (!header)
            continue;
        if (header->is_complete && numbers_below(table, *header, rows_to_first_product) > 0)
            return header;
        for (const ColumnFlag& flag : flags)
            header->score +=
                columns_titled(table, *header, flag.column).empty() ? 0 : static_cast<int>(most_columns);
        const bool names_some = header->score >= static_cast<int>(most_columns);
        const bool leads_numbers = numbers_below(table, *header, names_some ? 2 : 1) >= (names_some ? 1 : 2);
        if ((header->is_complete || leads_numbers) && (!best || header->score > best->score))
            best = header;
    }
    for (std::size_t first = 0; first < rows && !best && !flags.empty(); ++first)
        if (numbers_in(table.rows[first]) >= 2)
            best = Header{first, first};
    return best;
}

std::vector<std::size_t> columns_titled(const Table& table, const Header& header, std::string_view text) {
    const std::string wanted = folded(text);
    std::vector<std::size_t> whole;
    std::vector<std::size_t> partly;
    for (const Column& column : header.columns) {
        if (folded(column.title) == wanted)
            whole.push_back(column.index);
        else if (std::any_of(table.rows.data() + header.first, table.rows.data() + header.end,
                             [&](const Row& row) { return folded(row[column.index]) == wanted; }))
            partly.push_back(column.index);
    }
    return whole.empty() ? partly : whole;
}

} // namespace rcpp::orders
