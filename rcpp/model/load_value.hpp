#pragma once

#include "rcpp/load.hpp"

namespace rcpp {

[[nodiscard]] inline double value_of(const RingType& type, LoadValue measure) {
    if (measure == LoadValue::weight || measure == LoadValue::column)
        return measure == LoadValue::weight ? type.weight : type.value;
    return measure == LoadValue::count ? 1 : circle_area(type.outer_radius) - circle_area(type.inner_radius);
}

} // namespace rcpp
