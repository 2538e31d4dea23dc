#pragma once

#include "rcpp/io/order/tables/table.hpp"

namespace rcpp::orders {

/// Throws `InputError`, which names `file`.
[[nodiscard]] Table read_csv(std::string_view text, char separator, const std::string& file);

/// About the first `rows` rows, whatever is wrong with the rest.
[[nodiscard]] Table top_of_csv(std::string_view text, char separator, std::size_t rows);

} // namespace rcpp::orders
