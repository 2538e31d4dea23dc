#pragma once

#include "rcpp/io/order/sheet.hpp"

namespace rcpp::orders {

/// Fills `sheet.roles`: from the flags, else from the headings and the cells. Asks if two columns claim one
/// role, or if the quantity or the diameter is nowhere to be found.
void assign_columns(Sheet& sheet);

} // namespace rcpp::orders
