#pragma once

#include <filesystem>
#include <optional>

namespace rcpp {

/// How many cores' worth of time the control groups of a process allow it, in either version of Linux's
/// interface. `process` is its folder in /proc. Returns nothing if no limit can be read.
[[nodiscard]] std::optional<double> cpu_quota(const std::filesystem::path& process = "/proc/self");

} // namespace rcpp
