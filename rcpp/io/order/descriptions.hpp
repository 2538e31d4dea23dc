#pragma once

#include "rcpp/io/order/entry.hpp"
#include "rcpp/io/order/words/size_text.hpp"

namespace rcpp::orders {

/// Gives each entry the wall, the length and the weight that its columns lack, if its description has them,
/// or else a line of text above it.
void add_descriptions(Sheet& sheet, std::span<const Row* const> texts, std::span<Entry> entries);

} // namespace rcpp::orders
