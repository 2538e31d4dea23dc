#pragma once

#include "rcpp/io/order/sheet.hpp"

namespace rcpp::orders {

/// Decodes or unpacks the file, chooses its separator or its sheet, and finds the header. Throws `NoHeader`,
/// or another `InputError`.
[[nodiscard]] Sheet open_sheet(const Content& content, const std::string& file, const OrderOptions& options);

} // namespace rcpp::orders
