#include "rcpp/io/order/csv.hpp"

#include "rcpp/io/text.hpp"

#include <csv.h>

#include <memory>
#include <new>

namespace rcpp {
namespace {

constexpr std::size_t most_columns = 1000;
constexpr std::size_t chunk_size = 4096;

struct Reading {
    CsvTable table;
    CsvRow row{1, {}};
    std::size_t column = 0;

    static void take_cell(void* text, std::size_t size, void* self) {
        Reading& reading = *static_cast<Reading*>(self);
        const std::size_t column = reading.column++;
        const std::string_view cell = size > 0 ? trimmed({static_cast<const char*>(text), size}) : "";
        reading.table.is_cut_short = reading.table.is_cut_short || (!cell.empty() && column >= most_columns);
        if (cell.empty() || column >= most_columns)
            return;
        reading.row.cells.resize(column);
        reading.row.cells.emplace_back(cell);
    }

    static void end_row(int /*terminator*/, void* self) {
        Reading& reading = *static_cast<Reading*>(self);
        reading.row.width = reading.column;
        if (!reading.row.cells.empty())
            reading.table.rows.push_back(reading.row);
        reading.row = {reading.row.number + 1, {}};
        reading.column = 0;
    }
};

} // namespace

CsvTable parse_csv(std::string_view text, char separator, std::size_t most_rows) {
    csv_parser parser{};
    if (csv_init(&parser, CSV_REPALL_NL) != 0)
        throw std::bad_alloc();
    const std::unique_ptr<csv_parser, void (*)(csv_parser*)> owner(&parser, csv_free);
    csv_set_delim(&parser, static_cast<unsigned char>(separator));
    csv_set_space_func(&parser, [](unsigned char byte) { return byte == ' ' ? 1 : 0; });
    csv_set_blk_size(&parser, 1U << 18U); // the default would copy a long cell over and over

    Reading reading;
    for (; !text.empty() && reading.table.rows.size() <= most_rows;
         text.remove_prefix(std::min(chunk_size, text.size())))
        if (const std::size_t size = std::min(chunk_size, text.size());
            csv_parse(&parser, text.data(), size, Reading::take_cell, Reading::end_row, &reading) < size)
            throw std::bad_alloc();
    // Inch marks within cells need a lenient parser, but a quote that stays open would swallow the last rows.
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    reading.table.has_open_quote =
        csv_fini(&parser, Reading::take_cell, Reading::end_row, &reading) != 0 && text.empty();
    if (reading.table.has_open_quote)
        reading.table.rows.push_back(reading.row);
    reading.table.is_cut_short = reading.table.is_cut_short || reading.table.rows.size() > most_rows;
    return std::move(reading.table);
}

std::string column_name(std::size_t column) {
    return (column < 26 ? "" : column_name(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

} // namespace rcpp
