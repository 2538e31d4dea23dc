#pragma once

#include "rcpp/io/order/choices.hpp"

namespace rcpp::orders {

struct Settled {
    Reading reading;
    bool knows_lengths = true; ///< Otherwise their unit is open, and nothing depends on it.
};

/// Tries each way to settle the choices against physics, as docs/reading-orders.md describes. Notes what it
/// assumes, and asks if no reading stands out.
[[nodiscard]] Settled settle(Sheet& sheet, std::span<const Entry> entries, const Clues& clues);

} // namespace rcpp::orders
