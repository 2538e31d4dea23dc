#include "rcpp/io/order/flags.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/io/order/words/units.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace rcpp::orders {
namespace {

constexpr double longest_pipe_in_metres = 1e6;
constexpr double longest_socket = 1e4;
constexpr std::array number_options{&OrderOptions::length, &OrderOptions::staggered_sockets};
constexpr std::array single_options{&OrderOptions::unit, &OrderOptions::encoding, &OrderOptions::sheet,
                                    &OrderOptions::decimal_mark};
constexpr std::array repeatable_options{&OrderOptions::columns, &OrderOptions::ignored_rows,
                                        &OrderOptions::kept_rows};

[[noreturn]] void refuse_flag(const std::string& flag, std::string_view value, std::string_view cause) {
    throw InputError(flag, fmt::format("\"{}\": {}", printable(value), cause));
}

} // namespace

ColumnFlag::ColumnFlag(std::string_view flag) : text(flag) {
    const std::size_t equals = flag.find('=');
    const std::optional<Role> field = role_of_field(lowered(trimmed(flag.substr(0, equals))));
    if (equals == std::string_view::npos || trimmed(flag.substr(equals + 1)).empty())
        refuse_flag("--column", flag, "write FIELD=COLUMN or FIELD=COLUMN:UNIT, like wall=D:in");
    if (!field)
        refuse_flag("--column", flag, "the field must be one of " + all_fields());
    role = *field;
    column = trimmed(flag.substr(equals + 1));
    const std::size_t colon = column.rfind(':');
    if (colon == std::string::npos)
        return;
    const std::string last = column.substr(colon + 1);
    const std::optional<std::string> named = last == "tally" ? last : read_unit(last);
    if (!named) // the colon may belong to a header's text
        return;
    const std::optional<std::string> suited = unit_for(role, *named);
    if (!suited)
        refuse_flag("--column", flag, fmt::format("the {} takes {}", name_of(role), units_of(role)));
    unit = *suited;
    column.resize(colon);
}

RowSet::RowSet(std::span<const std::string> lists, const std::string& flag) {
    std::vector<std::pair<std::size_t, std::size_t>> ranges;
    for (const std::string& list : lists) {
        for (const std::string_view range : parts_of(list, ',')) {
            const std::vector<std::string_view> ends = parts_of(range, '-');
            const std::size_t first = parse_number<std::size_t>(ends.front()).value_or(0);
            const std::size_t last = parse_number<std::size_t>(ends.back()).value_or(0);
            if (ends.size() > 2 || first == 0 || last < first)
                refuse_flag(flag, list, "write rows as a spreadsheet numbers them, like 7 or 7,12-15");
            ranges.emplace_back(first, last);
        }
    }
    std::ranges::sort(ranges);
    for (const auto& [first, last] : ranges) {
        if (ranges_.empty() || ranges_.back().second < first)
            ranges_.emplace_back(first, last);
        ranges_.back().second = std::max(ranges_.back().second, last);
    }
}

bool RowSet::contains(std::size_t row) const {
    const auto range =
        std::ranges::lower_bound(ranges_, row, {}, [](const auto& each) { return each.second; });
    return range != ranges_.end() && range->first <= row;
}

std::string row_list(std::span<const std::size_t> rows) {
    std::string list;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = ++last) {
        while (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1)
            ++last;
        list += fmt::format("{}{}", list.empty() ? "" : ",", rows[first]);
        list += last > first ? fmt::format("-{}", rows[last]) : "";
    }
    return list;
}

Flags::Flags(const OrderOptions& options)
    : unit(read_unit(options.unit).value_or("")), columns(options.columns.begin(), options.columns.end()),
      ignored_rows(options.ignored_rows, "--ignore-row"), kept_rows(options.kept_rows, "--keep-row") {
    if (!options.unit.empty() && !millimetres_in(unit))
        refuse_flag("--unit", options.unit, "the unit must be mm, cm, m, in or ft");
    if (!options.decimal_mark.empty() && options.decimal_mark != "point" && options.decimal_mark != "comma")
        refuse_flag("--decimal-mark", options.decimal_mark, "write point or comma");
    if (!options.decimal_mark.empty())
        decimal_mark = options.decimal_mark == "point" ? '.' : ',';
    if (options.length && !(*options.length > 0 && *options.length <= longest_pipe_in_metres))
        refuse_flag("--length", fmt::format("{}", *options.length),
                    "give a pipe's length in metres, like 11.8");
    if (const double beyond = options.staggered_sockets.value_or(0);
        !(beyond >= 0 && beyond <= longest_socket))
        refuse_flag("--staggered-sockets", fmt::format("{}", beyond),
                    "give how far they stand out in millimetres, like 200");
    if (options.length)
        length = *options.length * 1000;
}

OrderOptions without(OrderOptions earlier, const OrderOptions& later) {
    for (const auto text : single_options)
        earlier.*text = (later.*text).empty() ? earlier.*text : "";
    for (const auto list : repeatable_options)
        std::erase_if(earlier.*list,
                      [&](const std::string& flag) { return std::ranges::count(later.*list, flag) > 0; });
    for (const auto number : number_options)
        earlier.*number = later.*number ? std::nullopt : earlier.*number;
    return earlier;
}

OrderOptions overridden(OrderOptions earlier, const OrderOptions& later) {
    earlier = without(std::move(earlier), later);
    for (const auto text : single_options)
        earlier.*text += later.*text;
    for (const auto list : repeatable_options)
        std::ranges::copy(later.*list, std::back_inserter(earlier.*list));
    for (const auto number : number_options)
        earlier.*number = later.*number ? later.*number : earlier.*number;
    return earlier;
}

std::string flags_text(const OrderOptions& options) {
    std::string text;
    const auto add = [&](std::string_view flag, std::string_view value) {
        text += value.empty() ? "" : fmt::format("{}{} {}", text.empty() ? "" : " ", flag, shell_word(value));
    };
    add("--unit", options.unit);
    for (const std::string& column : options.columns)
        add("--column", column);
    add("--encoding", options.encoding);
    add("--sheet", options.sheet);
    add("--decimal-mark", options.decimal_mark);
    add("--length", options.length ? fmt::format("{}", *options.length) : "");
    add("--staggered-sockets",
        options.staggered_sockets ? fmt::format("{}", *options.staggered_sockets) : "");
    for (const std::string& rows : options.ignored_rows)
        add("--ignore-row", rows);
    for (const std::string& rows : options.kept_rows)
        add("--keep-row", rows);
    return text;
}

} // namespace rcpp::orders
