#pragma once

#include "rcpp/input_error.hpp"
#include "rcpp/instance.hpp"

#include <string_view>

namespace rcpp {

/// A spreadsheet with a row per product, in millimetres and kilograms.
struct Order {
    std::vector<RingType> types;
    std::vector<std::size_t> rows;    ///< By type.
    std::vector<std::string> reading; ///< How the file was understood, in a few lines that are safe to print.
};

/// No row of the file names a quantity or a diameter, so it may not be an order at all.
class NoHeader : public InputError {
public:
    using InputError::InputError;
};

/// docs/orders.md says what is understood. `unit` is that of the sizes whose header names none.
/// Throws `InputError`, which names `file` and the cell.
[[nodiscard]] Order parse_order(std::string_view bytes, const std::string& file,
                                std::string_view unit = "mm");

} // namespace rcpp
