#pragma once

#include <string>
#include <string_view>

namespace rcpp::orders {

/// The encoding of an order that is not Unicode. Throws a `Question` if the bytes do not tell, and an
/// `InputError` if they are no text.
[[nodiscard]] std::string legacy_encoding_of(std::string_view bytes, const std::string& file);

} // namespace rcpp::orders
