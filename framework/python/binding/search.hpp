#pragma once

#include "bap/solve.hpp"
#include "binding/callback.hpp"
#include "binding/record.hpp"

// What the searches of both modules have in common.

namespace bap::python {

template <>
inline constexpr const char* enum_name<StopReason> = "bap.StopReason";

template <>
inline constexpr auto record<Progress> = Record{"bap.Progress",
                                                member("objective", &Progress::objective),
                                                member("lower_bound", &Progress::lower_bound),
                                                member("upper_bound", &Progress::upper_bound),
                                                member("safe_value", &Progress::safe_value),
                                                member("seconds", &Progress::seconds),
                                                member("work", &Progress::work),
                                                member("rounds", &Progress::rounds),
                                                member("nodes", &Progress::nodes),
                                                member("pricing_rounds", &Progress::pricing_rounds),
                                                member("verified_columns", &Progress::verified_columns),
                                                member("unverified_columns", &Progress::unverified_columns),
                                                member("refuted_columns", &Progress::refuted_columns),
                                                member("master_seconds", &Progress::master_seconds),
                                                member("pricing_seconds", &Progress::pricing_seconds)};

inline void read_search_keywords(const py::dict& keywords, Options& options) {
    read_keywords(keywords, options, member("time_limit", &Options::time_limit),
                  member("work_limit", &Options::work_limit), member("seed", &Options::seed),
                  member("on_progress", &Options::on_progress));
}

} // namespace bap::python
