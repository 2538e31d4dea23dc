#pragma once

#include "rcpp/io/json/json_field.hpp"
#include "rcpp/order.hpp"

namespace rcpp {

/// A plan's fields `order_unit` and `order`, as whole lines.
[[nodiscard]] std::string order_fields(const OrderReading& order);

/// From a whole plan, which may have neither field.
[[nodiscard]] OrderOptions parse_order_options(const Field& root);

} // namespace rcpp
