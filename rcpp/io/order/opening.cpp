#include "rcpp/io/order/opening.hpp"

#include "rcpp/io/encoding.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/legacy_encoding.hpp"
#include "rcpp/io/order/order.hpp"
#include "rcpp/io/order/tables/csv.hpp"
#include "rcpp/io/order/tables/workbook.hpp"
#include "rcpp/io/order/words/folding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace rcpp::orders {
namespace {

constexpr std::size_t most_sheets = 200;

struct Separator {
    char sign;
    std::string_view name;
};

constexpr std::array<Separator, 4> separators{
    {{'\t', "tabs"}, {';', "semicolons"}, {',', "commas"}, {'|', "bars"}}};

[[noreturn]] void refuse_for_no_header(const std::string& file) {
    throw NoHeader(file, 1,
                   "there is no header; begin with a row that names the columns, like "
                   "`name,quantity,outer_diameter,wall,weight`, or name them with --column");
}

/// The one that gives the best header.
const Separator* separator_of(std::string_view text, const Flags& flags) {
    const Separator* best = nullptr;
    int best_score = -1;
    for (const Separator& separator : separators) {
        const std::optional<Header> header =
            find_header(top_of_csv(text, separator.sign, 2 * most_title_rows), flags.columns);

        if (!header)
            continue;
        // A comma within a header is common. A tab or a semicolon there is the real separator.
        const auto has_other = [](const Column& column) {
            return column.title.find_first_of("\t;") != std::string::npos;
        };
        const int score =
            header->score / (1 + static_cast<int>(std::ranges::count_if(header->columns, has_other)));
        if (score > best_score) {
            best = &separator;
            best_score = score;
        }
    }
    return best;
}

void open_text(Sheet& sheet, std::string_view bytes, const OrderOptions& options) {
    if (!options.sheet.empty())
        throw InputError("--sheet", "this is for workbooks, and the order is a text file");
    std::string encoding = options.encoding;
    if (!encoding.empty() && !is_encoding(encoding))
        throw InputError("--encoding",
                         fmt::format("\"{}\" is not known; write a name like UTF-8, Windows-1252 or GBK",
                                     printable(encoding)));
    if (!encoding.empty() && !to_utf8(bytes, encoding))
        throw InputError(sheet.file,
                         fmt::format("the file is not in {}; correct --encoding", printable(encoding)));
    if (encoding.empty())
        encoding = unicode_encoding_of(bytes).value_or("");
    const bool is_open = encoding.empty();
    if (is_open)
        encoding = legacy_encoding_of(bytes, sheet.file);
    const std::string text = decode(bytes, sheet.file, encoding).text;
    const Separator* separator = separator_of(text, sheet.flags);
    if (separator == nullptr)
        refuse_for_no_header(sheet.file);
    sheet.table = read_csv(text, separator->sign, sheet.file);
    sheet.format = fmt::format("{}, separated by {}", printable(encoding), separator->name);
    if (is_open)
        sheet.notes.push_back(fmt::format("assumed: the encoding is {}", printable(encoding)));
}

std::vector<Answer> sheet_answers(std::span<const Table* const> tables) {
    std::vector<Answer> answers;
    for (const Table* table : tables)
        answers.push_back({fmt::format("to read \"{}\"", printable(table->name)), {"--sheet", table->name}});
    return answers;
}

/// The sheets that look most like an order.
std::vector<const Table*> likeliest_sheets(std::span<const Table> tables, const Flags& flags) {
    std::map<int, std::vector<const Table*>> by_grade;
    for (const Table& table : tables) {
        const std::optional<Header> header = find_header(table, flags.columns);
        const bool names_several = header && header->score >= static_cast<int>(3 * most_columns);
        if (header && header->end < table.rows.size())
            by_grade[table.is_hidden ? 0 : header->is_complete || names_several ? 2 : 1].push_back(&table);
    }
    return by_grade.empty() ? std::vector<const Table*>() : by_grade.rbegin()->second;
}

const Table& chosen_sheet(const Sheet& sheet, std::span<const Table> tables, const std::string& name) {
    if (name.empty()) {
        const std::vector<const Table*> likeliest = likeliest_sheets(tables, sheet.flags);
        if (likeliest.empty())
            refuse_for_no_header(sheet.file);
        if (likeliest.size() > 1 || likeliest.front()->is_hidden)
            throw Question(sheet.file, 0,
                           likeliest.front()->is_hidden ? "only hidden sheets may hold an order"
                                                        : "several sheets may hold the order",
                           sheet_answers(likeliest));
        return *likeliest.front();
    }
    auto found = std::ranges::find(tables, name, &Table::name);
    if (found == tables.end())
        found =
            std::ranges::find(tables, folded(name), [](const Table& table) { return folded(table.name); });
    if (found != tables.end())
        return *found;
    std::vector<const Table*> all;
    std::ranges::transform(tables, std::back_inserter(all), [](const Table& table) { return &table; });
    throw Question(sheet.file, 0, fmt::format("there is no sheet \"{}\"", printable(name)),
                   sheet_answers(all));
}

void open_workbook(Sheet& sheet, std::string_view bytes, const OrderOptions& options) {
    if (!options.encoding.empty())
        throw InputError("--encoding", "this is for text files, and the order is a workbook");
    const std::vector<Table> tables = read_workbook(bytes, sheet.file);
    if (tables.size() > most_sheets)
        throw InputError(
            sheet.file,
            fmt::format("the workbook has more than {} sheets; save the order's alone", most_sheets));
    const Table& chosen = chosen_sheet(sheet, tables, options.sheet);
    for (const Table& table : tables)
        if (&table != &chosen && !table.rows.empty())
            sheet.notes.push_back(fmt::format("left out: sheet \"{}\"", printable(table.name)));
    sheet.table = chosen;
    sheet.format = fmt::format("workbook, sheet \"{}\"", printable(chosen.name));
}

void find_columns(Sheet& sheet) {
    std::optional<Header> header = find_header(sheet.table, sheet.flags.columns);
    if (!header)
        refuse_for_no_header(sheet.file);
    sheet.header = std::move(*header);
    for (const Row& row : sheet.body())
        while (sheet.header.columns.size() < row.cells.size())
            sheet.header.columns.push_back({sheet.header.columns.size()});
}

} // namespace

Sheet open_sheet(const Content& content, const std::string& file, const OrderOptions& options) {
    Sheet sheet{file, Flags(options)};
    if (const auto* table = std::get_if<Table>(&content)) {
        sheet.table = *table;
        sheet.format = "a table";
    } else if (const auto bytes = std::get<std::string_view>(content); is_workbook(bytes)) {
        open_workbook(sheet, bytes, options);
    } else {
        open_text(sheet, bytes, options);
    }
    find_columns(sheet);
    return sheet;
}

} // namespace rcpp::orders
