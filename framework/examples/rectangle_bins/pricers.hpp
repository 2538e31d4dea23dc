#pragma once

#include "rectangle_bins/geometry.hpp"

#include <bap/pricer.hpp>

namespace rectangle_bins {

/// Exact for a relaxation, so its columns are unverified.
std::shared_ptr<bap::Pricer> area_pricer(std::shared_ptr<Geometry> geometry);

/// A heuristic, whose columns are known to fit.
std::shared_ptr<bap::Pricer> greedy_pricer(std::shared_ptr<Geometry> geometry);

} // namespace rectangle_bins
