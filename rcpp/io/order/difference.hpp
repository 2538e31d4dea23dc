#pragma once

#include "rcpp/instance.hpp"

#include <span>

// An order as it is read today, against the types that a stored plan was made for.

namespace rcpp {

/// The first product that differs, and how. Nothing if all pack alike.
[[nodiscard]] std::optional<std::string> difference_between(std::span<const RingType> ordered,
                                                            std::span<const RingType> planned);

/// An order may give a wall or a weight twice, rounded in two ways, and release 1.0 may have read the other
/// column. Takes the planned figures if all differences are that small.
void adopt_rounded_figures(std::span<RingType> ordered, std::span<const RingType> planned);

} // namespace rcpp
