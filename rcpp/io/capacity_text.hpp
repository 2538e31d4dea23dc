#pragma once

#include "rcpp/model/capacity.hpp"

namespace rcpp {

[[nodiscard]] std::string capacity_summary(const Capacity& capacity);
[[nodiscard]] std::string capacity_json(const Capacity& capacity);

} // namespace rcpp
