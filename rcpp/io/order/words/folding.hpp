#pragma once

#include <string>
#include <string_view>

namespace rcpp::orders {

/// One spelling for texts that a person takes for the same: lower case, no accents, no full-width forms, and
/// one sign each for a diameter (ø), a product (x), inches (") and feet ('). `4½″` becomes `4 1/2"`.
[[nodiscard]] std::string folded(std::string_view text);

} // namespace rcpp::orders
