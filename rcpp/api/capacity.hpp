#pragma once

#include "rcpp/instance.hpp"
#include "rcpp/model/capacity.hpp"
#include "rcpp/options.hpp"

namespace rcpp {

/// For a shipment of one container and one type, whose demand is the most that is of interest.
[[nodiscard]] Capacity capacity_of(const Instance& question, const Options& options);

} // namespace rcpp
