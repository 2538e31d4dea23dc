#pragma once

#include "rcpp/io/order/words/vocabulary.hpp"

#include <optional>

// A unit is a short text in one spelling: mm, cm, m, in, ft; kg, g, t, lb, short_ton; a quotient like kg/m;
// pcs, bundles, tally; nps, dn. Two are still open: `ton` is t or short_ton, and `mt` is m or t.

namespace rcpp::orders {

/// The length or mass among the words, or their quotient. Empty if there is none, and nothing if there are
/// several.
[[nodiscard]] std::optional<std::string> unit_among(Words words);

/// The unit that a whole text names. Nothing if the text is anything else.
[[nodiscard]] std::optional<std::string> read_unit(std::string_view text);

// The size of a unit, or nothing if it measures something else.
[[nodiscard]] std::optional<double> millimetres_in(std::string_view unit);
[[nodiscard]] std::optional<double> kilograms_in(std::string_view unit);
[[nodiscard]] std::optional<double> kilograms_per_millimetre_in(std::string_view unit);

[[nodiscard]] bool is_imperial(std::string_view unit);

} // namespace rcpp::orders
