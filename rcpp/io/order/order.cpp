#include "rcpp/io/order/order.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/order/cell_number.hpp"
#include "rcpp/io/order/order_sheet.hpp"
#include "rcpp/io/order/product_rows.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <span>

namespace rcpp {
namespace {

constexpr double most_metres = 50;        ///< A length without a unit is in metres up to here,
constexpr double least_millimetres = 500; ///< and in millimetres from here on.

// A wall and an inner diameter from a table may disagree by so many millimetres, plus this share of the outer
// one.
constexpr double table_rounding = 0.11;
constexpr double relative_table_rounding = 0.002;

/// To twelve digits, so that 110 − 2 · 6.6 and 96.8 are one number, in whatever unit they were given.
double tidied(double value) {
    return std::stod(fmt::format("{:.12g}", std::abs(value) < 1e-300 || std::abs(value) > 1e300 ? 0 : value));
}

class Reader {
public:
    Reader(std::string_view bytes, const std::string& file, std::string_view unit)
        : sheet_(bytes, file), unit_(unit) {}

    Order read() {
        std::vector<const CsvRow*> products;
        std::vector<std::size_t> skipped;
        for (const CsvRow& row : sheet_.rows) {
            if (is_product(sheet_, row, products))
                products.push_back(&row);
            else
                skipped.push_back(row.number);
        }
        if (products.empty())
            throw InputError(sheet_.file, sheet_.header.number,
                             "no product follows the header; add a row for each");
        if (products.size() > limits::types)
            throw InputError(sheet_.file, products[limits::types]->number,
                             fmt::format("there are {} products; split the order into parts of at most {}",
                                         products.size(), limits::types));
        if (sheet_.has(Role::weight_per_length) && !sheet_.has(Role::length) && !sheet_.has(Role::weight))
            sheet_.fail(sheet_.header, Role::weight_per_length,
                        "a weight per length needs a length; add a column `length (m)`");
        for (const CsvRow* row : products)
            note_decimal_marks(*row);
        Order order;
        for (const CsvRow* row : products) {
            order.types.push_back(type_of(*row));
            order.rows.push_back(row->number);
        }
        order.reading = reading(skipped);
        return order;
    }

private:
    void note_decimal_marks(const CsvRow& row) {
        for (const auto& [role, column] : sheet_.columns)
            if (const auto number = CellNumber::read(row[column.index]);
                role != Role::name && number && number->decimal_mark() != 0)
                marks_.insert(number->decimal_mark());
    }

    /// Decides what the mark of a number like 1,200 means.
    [[nodiscard]] bool groups_thousands(const CsvRow& row, Role role, const CellNumber& number) const {
        const char mark = number.doubtful_mark();
        if (marks_.size() == 1 && !marks_.contains(mark))
            return true;
        if (role == Role::quantity && marks_.empty() && number.value() != std::floor(number.value()))
            return true;
        if (role != Role::quantity && marks_.size() < 2 &&
            (marks_.contains(mark) || (mark == '.' && sheet_.separator != ';')))
            return false;
        sheet_.fail(row, role,
                    fmt::format("this may mean {} or {}; write the {} with no thousands separator, and not "
                                "with three decimals",
                                number.value(), number.value(true), name_of(role)));
    }

    [[nodiscard]] double size_of(const CsvRow& row, Role role, const CellNumber& number, double value) {
        std::string unit = number.unit().empty() ? sheet_.columns.at(role).heading.unit : number.unit();
        if (role == Role::quantity && !counts_pieces(unit))
            sheet_.fail(
                row, role,
                fmt::format("this is in {}, but the quantity must be a number of pieces", printable(unit)));
        if (role == Role::quantity || role == Role::value)
            return 1;
        if (unit.empty() && role == Role::length && value > most_metres && value < least_millimetres)
            sheet_.fail(row, role, "the length's unit is unclear; name it in the header, like `length (m)`");
        if (unit.empty())
            unit = default_unit(role, value);
        const std::optional<double> size = size_of_unit(unit, role);
        if (!size)
            sheet_.fail(number.unit().empty() ? sheet_.header : row, role,
                        fmt::format("\"{}\" is no unit for the {}; use {}", printable(unit), name_of(role),
                                    default_unit(role, 1)));
        units_[role].insert(unit);
        return *size;
    }

    [[nodiscard]] std::string default_unit(Role role, double value) const {
        if (role == Role::length)
            return value <= most_metres ? "m" : "mm";
        if (role == Role::weight || role == Role::weight_per_length)
            return role == Role::weight ? "kg" : "kg/m";
        return unit_;
    }

    /// In millimetres and kilograms, and a diameter where the column has radii. Nothing for an empty cell.
    std::optional<double> number(const CsvRow& row, Role role) {
        if (sheet_.cell(row, role).empty())
            return std::nullopt;
        const std::optional<CellNumber> number = CellNumber::read(sheet_.cell(row, role));
        if (!number)
            sheet_.fail(row, role, fmt::format("the {} must be a number", name_of(role)));
        const double value =
            number->value(number->doubtful_mark() != 0 && groups_thousands(row, role, *number));
        if (value < 0 || value > limits::amount)
            sheet_.fail(row, role,
                        fmt::format("the {} must be between 0 and {:g}", name_of(role), limits::amount));
        return value * size_of(row, role, *number, value) *
               (sheet_.columns.at(role).heading.is_radius ? 2 : 1);
    }

    double required(const CsvRow& row, Role role) {
        const std::optional<double> value = number(row, role);
        if (!value)
            sheet_.fail(row, role,
                        fmt::format("the {} is missing; fill it in, or remove the row", name_of(role)));
        return *value;
    }

    /// Tables round both figures, so they may differ a little. The smaller hole is the safe one.
    double inner_diameter(const CsvRow& row, double outer) {
        const std::optional<double> wall = number(row, Role::wall);
        const std::optional<double> inner = number(row, Role::inner);
        if (wall && tidied(2 * *wall) > tidied(outer))
            sheet_.fail(row, Role::wall,
                        "the wall is thicker than half the outer diameter; check both, and their units");
        if (inner && tidied(*inner) > tidied(outer))
            sheet_.fail(row, Role::inner,
                        "the inner diameter exceeds the outer one; check both, and their units");
        if (!wall && !inner)
            solid_rows_.push_back(row.number);
        if (!wall)
            return inner.value_or(0);
        const double by_wall = tidied(2 * *wall) == tidied(outer) ? 0 : outer - 2 * *wall;
        if (inner && std::abs(*inner - by_wall) > table_rounding + relative_table_rounding * outer)
            sheet_.fail(row, Role::inner,
                        fmt::format("the wall in cell {}{} gives an inner diameter of {:.6g} mm; correct or "
                                    "clear one of them",
                                    column_name(sheet_.columns.at(Role::wall).index), row.number, by_wall));
        return std::min(by_wall, inner.value_or(by_wall));
    }

    double weight(const CsvRow& row) {
        const bool is_per_length =
            sheet_.has(Role::length) && !sheet_.cell(row, Role::weight_per_length).empty();
        if (sheet_.has(Role::weight) && (!is_per_length || !sheet_.cell(row, Role::weight).empty()))
            return required(row, Role::weight);
        return sheet_.has(Role::weight_per_length)
                   ? required(row, Role::weight_per_length) * required(row, Role::length)
                   : 0;
    }

    RingType type_of(const CsvRow& row) {
        if (row.cells.size() > sheet_.header.cells.size() && sheet_.separator == ',' &&
            (CellNumber::read(row.cells.back()) || row.cells.size() > sheet_.header.width))
            sheet_.fail(row, row.cells.size() - 1,
                        "this cell has no header; name its column, or put quotes around numbers with a "
                        "decimal comma");
        const double quantity = required(row, Role::quantity);
        if (quantity != std::floor(quantity) || quantity > limits::demand)
            sheet_.fail(row, Role::quantity,
                        fmt::format("the quantity must be a whole number, and at most {}", limits::demand));
        const double outer = required(row, Role::outer);
        if (tidied(outer) == 0)
            sheet_.fail(row, Role::outer, "the outer diameter must be positive");
        const double inner = inner_diameter(row, outer);
        const double kilograms = weight(row);
        return {std::llround(quantity),
                tidied(inner) / 2,
                tidied(outer) / 2,
                tidied(kilograms),
                number(row, Role::value).value_or(0),
                std::string(sheet_.cell(row, Role::name))};
    }

    [[nodiscard]] std::vector<std::string> reading(std::span<const std::size_t> skipped) {
        const std::map<char, std::string_view> separators{
            {',', "commas"}, {';', "semicolons"}, {'\t', "tabs"}, {'|', "bars"}};
        std::vector<std::string> lines{fmt::format(
            "{}, separated by {}, {}header in row {}", sheet_.encoding, separators.at(sheet_.separator),
            marks_.contains(',') ? "decimal commas, " : "", sheet_.header.number)};
        std::map<std::size_t, std::string> columns;
        for (const auto& [role, column] : sheet_.columns)
            columns[column.index] =
                fmt::format("{} {}{}{}{}", column_name(column.index), name_of(role),
                            column.heading.is_radius ? " as a radius" : "",
                            units_[role].empty() ? "" : " in ", fmt::join(units_[role], " or "));
        lines.emplace_back();
        for (const auto& [index, text] : columns)
            lines.back() += (lines.back().empty() ? "" : ", ") + text;
        constexpr std::size_t most_listed = 12;
        if (!sheet_.has(Role::wall) && !sheet_.has(Role::inner))
            lines.emplace_back("no wall and no inner diameter, so all are solid");
        else if (!solid_rows_.empty())
            lines.push_back(fmt::format(
                "solid, for want of a wall or an inner diameter: row {}{}",
                fmt::join(std::span(solid_rows_).first(std::min(solid_rows_.size(), most_listed)), ", row "),
                solid_rows_.size() > most_listed ? ", and more" : ""));
        if (!sheet_.has(Role::weight) && !sheet_.has(Role::weight_per_length))
            lines.emplace_back("no weights, so payloads do not count");
        std::vector<std::string> ignored;
        for (const std::size_t column : sheet_.ignored_columns)
            ignored.push_back(
                fmt::format("column {} \"{}\"", column_name(column), printable(sheet_.header[column])));
        for (const std::size_t row : skipped)
            ignored.push_back(fmt::format("row {}", row));
        if (!ignored.empty())
            lines.push_back(
                fmt::format("left out: {}{}",
                            fmt::join(std::span(ignored).first(std::min(ignored.size(), most_listed)), ", "),
                            ignored.size() > most_listed ? ", and more" : ""));
        return lines;
    }

    OrderSheet sheet_;
    std::string unit_;
    std::set<char> marks_; ///< The decimal marks that some cell has shown beyond doubt.
    std::map<Role, std::set<std::string>> units_;
    std::vector<std::size_t> solid_rows_;
};

} // namespace

Order parse_order(std::string_view bytes, const std::string& file, std::string_view unit) {
    return Reader(bytes, file, unit).read();
}

} // namespace rcpp
