#pragma once

#include "rcpp/io/order/words/role.hpp"
#include "rcpp/order.hpp"

#include <span>

// The values of an order's flags. Everything here throws an `InputError` that names the flag.

namespace rcpp::orders {

/// `--column FIELD=COLUMN[:UNIT]`
struct ColumnFlag {
    explicit ColumnFlag(std::string_view flag);

    std::string text; ///< All of it.
    Role role = Role::ignore;
    std::string column; ///< A letter, `#3`, or a header's text.
    std::string unit;
};

/// `--ignore-row` or `--keep-row`
class RowSet {
public:
    RowSet(std::span<const std::string> lists, const std::string& flag);

    [[nodiscard]] bool contains(std::size_t row) const;

private:
    std::vector<std::pair<std::size_t, std::size_t>> ranges_; ///< Sorted, and apart.
};

/// Rising numbers as such a list, like "7,12-15".
[[nodiscard]] std::string row_list(std::span<const std::size_t> rows);

/// All flags of an order, checked.
struct Flags {
    explicit Flags(const OrderOptions& options);

    std::string unit;
    std::vector<ColumnFlag> columns;
    char decimal_mark = 0;
    std::optional<double> length; ///< In millimetres.
    RowSet ignored_rows;
    RowSet kept_rows;
};

/// The `later` options, and the `earlier` ones that they do not override.
[[nodiscard]] OrderOptions overridden(OrderOptions earlier, const OrderOptions& later);

/// The `earlier` options that the `later` ones neither override nor repeat.
[[nodiscard]] OrderOptions without(OrderOptions earlier, const OrderOptions& later);

/// As they would be typed. Empty if there are none.
[[nodiscard]] std::string flags_text(const OrderOptions& options);

} // namespace rcpp::orders
