#pragma once

#include "bap/solve.hpp"
#include "rcpp/check.hpp"
#include "rcpp/load.hpp"
#include "rcpp/solve.hpp"

#include <cstdint>
#include <optional>
#include <span>
#include <string>

namespace rcpp {

inline constexpr std::int64_t section_format = 1;
inline constexpr std::int64_t shipment_format = 2;

/// The one writer of plans, for the command line and the library. It takes from `instance` how that was read.
[[nodiscard]] std::string plan_json(const Result& result, const Instance& instance);

[[nodiscard]] std::string load_json(const LoadResult& result, const Instance& instance);

/// The outcome of `check`.
[[nodiscard]] std::string check_json(const std::optional<std::string>& fault, const BoundCheck& bound);

/// That of `draw`.
[[nodiscard]] std::string drawn_json(std::span<const std::string> files);

} // namespace rcpp
