#pragma once

#include "search_tolerances.hpp"

#include <cmath>

namespace bap {

[[nodiscard]] inline double fraction_of(double value) {
    return value - std::floor(value);
}

[[nodiscard]] inline bool is_whole(double value) {
    return value == std::floor(value);
}

[[nodiscard]] inline bool is_fractional(double value, double integrality = tolerance::integrality) {
    return std::abs(value - std::round(value)) > integrality;
}

} // namespace bap
