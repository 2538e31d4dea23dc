#include "rcpp/io/json/order_json.hpp"

#include "rcpp/io/escaping.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <array>

namespace rcpp {
namespace {

constexpr std::array text_fields{
    std::pair("unit", &OrderOptions::unit), std::pair("encoding", &OrderOptions::encoding),
    std::pair("sheet", &OrderOptions::sheet), std::pair("decimal_mark", &OrderOptions::decimal_mark)};
constexpr std::array list_fields{std::pair("columns", &OrderOptions::columns),
                                 std::pair("ignored_rows", &OrderOptions::ignored_rows),
                                 std::pair("kept_rows", &OrderOptions::kept_rows)};

} // namespace

std::string order_fields(const OrderReading& order) {
    const OrderOptions& options = order.options;
    nlohmann::ordered_json fields;
    for (const auto& [key, member] : text_fields)
        if (!(options.*member).empty())
            fields[key] = options.*member;
    for (const auto& [key, member] : list_fields)
        if (!(options.*member).empty())
            fields[key] = options.*member;
    if (options.length)
        fields["length"] = *options.length;
    if (options.staggered_sockets)
        fields["staggered_sockets"] = *options.staggered_sockets;
    fields["read_as"] = order.summary;
    fields["notes"] = order.notes;
    return fmt::format("  \"order_unit\": {},\n  \"order\": {},\n",
                       json_string(options.unit.empty() ? "mm" : options.unit),
                       fields.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace));
}

OrderOptions parse_order_options(const Field& root) {
    OrderOptions options;
    if (root.has("order_unit") && !root["order_unit"].is("mm")) // that is written with no flag too
        options.unit = root["order_unit"].text();
    if (!root.has("order"))
        return options;
    const Field fields = root["order"];
    for (const auto& [key, member] : text_fields)
        if (fields.has(key))
            options.*member = fields[key].text();
    for (const auto& [key, member] : list_fields)
        if (fields.has(key))
            options.*member = fields[key].texts();
    if (fields.has("length"))
        options.length = fields["length"].number();
    if (fields.has("staggered_sockets"))
        options.staggered_sockets = fields["staggered_sockets"].number();
    return options;
}

} // namespace rcpp
