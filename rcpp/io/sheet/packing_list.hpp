#pragma once

#include "rcpp/plan.hpp"

namespace rcpp {

/// A row for each product in each container of a valid shipment, in the order's units. It begins with a
/// byte-order mark, so that a spreadsheet reads the names as UTF-8.
[[nodiscard]] std::string packing_list_csv(const Instance& instance, const Plan& plan);

} // namespace rcpp
