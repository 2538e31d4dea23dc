#include "reading.hpp"

#include "limits.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/sheet.hpp"
#include "rcpp/io/report/wording.hpp"
#include "rcpp/io/sheet/yard_words.hpp"

#include <fmt/format.h>

#include <cmath>

namespace rcpp::page {
namespace {

Json columns_json(const orders::Preview& preview) {
    Json columns = Json::array();
    for (const orders::Preview::Column& column : preview.columns) {
        if (columns.size() == limits::shown_columns)
            break;
        columns.push_back({{"address", column.address},
                           {"field", column.meaning ? field_of(column.meaning->role) : ""},
                           {"name", column.meaning ? column.meaning->name : ""},
                           {"unit", column.meaning ? column.meaning->unit : ""}});
    }
    return columns;
}

/// The first rows, and the one in doubt.
Json table_json(const orders::Preview& preview, std::size_t row_in_doubt) {
    Json rows = Json::array();
    bool is_whole = preview.table.rows.back().number <= limits::shown_rows;
    for (std::size_t index = 0; index < preview.table.rows.size(); ++index) {
        const orders::Row& row = preview.table.rows[index];
        if (index >= limits::shown_rows && row.number != row_in_doubt)
            continue;
        Json cells = Json::array();
        for (std::size_t column = 0; column < std::min(row.cells.size(), limits::shown_columns); ++column) {
            const std::string text(row[column].substr(0, limits::shown_cell_bytes));
            is_whole = is_whole && text == row[column] && row.cells.size() <= limits::shown_columns;
            cells.push_back(text == row[column] ? text : text + "…");
        }
        rows.push_back({{"number", row.number},
                        {"cells", std::move(cells)},
                        {"is_header", index >= preview.header_first && index < preview.header_end}});
    }
    return {
        {"more_rows", preview.table.rows.size() - rows.size()},
        {"more_columns", preview.columns.size() - std::min(preview.columns.size(), limits::shown_columns)},
        {"rows", std::move(rows)},
        {"columns", columns_json(preview)},
        {"separator", std::string(preview.table.separator == 0 ? 0 : 1, preview.table.separator)},
        {"is_whole", is_whole}};
}

Json doubt_json(const InputError& error, const std::string& file) {
    if (const auto* question = dynamic_cast<const orders::Question*>(&error)) {
        Json answers = Json::array();
        for (const auto& [condition, flags] : question->answers())
            answers.push_back({{"condition", condition}, {"flags", flags}});
        const std::optional<std::size_t> column = question->column();
        return {{"text", question->cause()},
                {"row", question->line()},
                {"column", column ? Json(*column) : Json()},
                {"answers", std::move(answers)}};
    }
    // Any other message is "file: cause" or "file:line: cause".
    std::string_view text = error.what();
    std::size_t row = 0;
    if (text.starts_with(file + ':')) {
        text.remove_prefix(file.size() + 1);
        row =
            text.starts_with(' ') ? 0 : parse_number<std::size_t>(text.substr(0, text.find(':'))).value_or(0);
        text.remove_prefix(text.find(' ') + 1);
    }
    return {{"text", text}, {"row", row}, {"column", nullptr}, {"answers", Json::array()}};
}

Json products_json(const Instance& instance, const orders::Preview& preview) {
    const YardWords words(instance);
    Json by_row = Json::object();
    for (const std::size_t row : preview.product_rows)
        by_row[std::to_string(row)] = "with an equal row above";
    std::vector<std::size_t> others;
    for (const orders::Row& row : std::span(preview.table.rows).subspan(preview.header_end))
        if (!std::ranges::binary_search(preview.product_rows, row.number))
            others.push_back(row.number);
    RingType all;
    for (std::size_t index = 0; index < instance.types.size(); ++index) {
        const RingType& type = instance.types[index];
        const auto [diameter, length] = words.listed(index);
        by_row[std::to_string(type.row)] = fmt::format(
            "{} × Ø {}, {}, {}{}", type.demand, words.size(diameter),
            type.inner_radius > 0 ? "bore " + words.size(2 * type.inner_radius) : "solid",
            words.length(length), type.weight > 0 ? ", " + words.weight(type.weight) + " each" : "");
        all.demand += type.demand;
        all.length += static_cast<double>(type.demand) * length;
        all.weight += static_cast<double>(type.demand) * type.weight;
    }
    const bool is_imperial = words.units().length_unit == "ft" || words.units().length_unit == "in";
    return {{"by_row", std::move(by_row)},
            {"left_out", others.empty() ? "" : orders::rows_text(others)},
            {"pipes", counted(all.demand, "pipe") + " of " + counted(std::ssize(instance.types), "product")},
            {"length", is_imperial ? fmt::format("{:.0f} ft", all.length / 304.8)
                                   : fmt::format("{:.10g} m", std::round(all.length / 100) / 10)},
            {"weight", all.weight > 0 ? words.weight(all.weight) : "not known"},
            {"format", words.units().summary.empty() ? "an instance" : words.units().summary.front()},
            {"notes", words.units().notes}};
}

} // namespace

Json reading_json(const Job& job) {
    Json reading{{"table", nullptr}, {"products", nullptr}, {"doubt", nullptr}};
    orders::Preview preview;
    std::size_t row_in_doubt = 0;
    try {
        reading["products"] = products_json(job.instance(&preview), preview);
    } catch (const InputError& error) {
        reading["doubt"] = doubt_json(error, job.name());
        row_in_doubt = reading["doubt"]["row"];
    }
    if (!preview.table.rows.empty())
        reading["table"] = table_json(preview, row_in_doubt);
    return reading;
}

Json fields_json() {
    using orders::Role;
    Json fields = Json::array();
    for (int number = 0; number <= static_cast<int>(Role::ignore); ++number) {
        const auto role = static_cast<Role>(number);
        Json units = Json::array();
        for (const std::string_view unit : {"pcs", "mm", "cm", "m", "in", "ft", "nps", "dn", "kg", "g", "t",
                                            "lb", "short_ton", "kg/m", "lb/ft", "kg/ft", "g/m", "bundles"})
            if (unit_for(role, unit) == unit)
                units.push_back(unit);
        fields.push_back({{"field", field_of(role)},
                          {"name", role == Role::ignore ? "left out" : name_of(role)},
                          {"units", std::move(units)}});
    }
    return fields;
}

} // namespace rcpp::page
