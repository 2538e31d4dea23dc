#include "rcpp/io/order/tables/csv.hpp"

#include "rcpp/input_error.hpp"

#include <csv.h>

#include <algorithm>
#include <memory>
#include <new>
#include <utility>

namespace rcpp::orders {
namespace {

constexpr std::size_t chunk_size = 4096;

struct CsvParse {
    CsvParse(std::string_view text, char separator, std::size_t rows) : table{.separator = separator} {
        csv_parser parser{};
        if (csv_init(&parser, CSV_REPALL_NL) != 0)
            throw std::bad_alloc();
        const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, csv_free);
        csv_set_delim(&parser, static_cast<unsigned char>(separator));
        csv_set_space_func(&parser, [](unsigned char byte) { return byte == ' ' ? 1 : 0; });
        csv_set_blk_size(&parser, 1U << 18U); // the default would copy a long cell over and over
        for (; !text.empty() && table.rows.size() <= rows;
             text.remove_prefix(std::min(chunk_size, text.size())))
            if (const std::size_t size = std::min(chunk_size, text.size());
                csv_parse(&parser, text.data(), size, take_cell, end_row, this) < size)
                throw std::bad_alloc();
        // Inch marks within cells need a lenient parser, but a quote that stays open would swallow the last
        // rows.
        csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
        has_open_quote = csv_fini(&parser, take_cell, end_row, this) != 0 && text.empty();
    }

    static void take_cell(void* text, std::size_t size, void* self) {
        CsvParse& parse = *static_cast<CsvParse*>(self);
        const std::string_view cell(static_cast<const char*>(text), size);
        if (const auto inner = static_cast<std::size_t>(std::ranges::count(cell, parse.table.separator));
            inner > parse.inner_separators && cell.find_first_of("\r\n") != std::string_view::npos) {
            parse.inner_separators = inner;
            parse.row.swollen_cell = {parse.row.width,
                                      cell[0] == parse.table.separator || cell[0] == '\r' || cell[0] == '\n'};
        }
        if (size > 0)
            parse.store.put(parse.row, parse.row.width, {std::string(cell)});
        ++parse.row.width;
    }

    static void end_row(int /*terminator*/, void* self) {
        CsvParse& parse = *static_cast<CsvParse*>(self);
        const std::size_t next = parse.row.number + 1;
        if (std::exchange(parse.inner_separators, 0) + 1 < parse.row.width)
            parse.row.swollen_cell.reset();
        if (!parse.row.cells.empty())
            parse.table.rows.push_back(std::move(parse.row));
        parse.row = {next};
    }

    Table table;
    CellStore store;
    Row row{1};
    std::size_t inner_separators = 0; ///< The most in one of its cells that span lines.
    bool has_open_quote = false;
};

} // namespace

Table read_csv(std::string_view text, char separator, const std::string& file) {
    CsvParse parse(text, separator, most_rows);
    parse.store.require_room(file);
    if (parse.has_open_quote)
        throw InputError(
            file, parse.row.number,
            "a quote opens a cell in this row, and none ends that cell; add one, or remove the quotes");
    return std::move(parse.table);
}

Table top_of_csv(std::string_view text, char separator, std::size_t rows) {
    return CsvParse(text, separator, rows).table;
}

} // namespace rcpp::orders
