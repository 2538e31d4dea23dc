#pragma once

#include "rcpp/instance.hpp"
#include "rcpp/options.hpp"
#include "rcpp/plan.hpp"

#include <optional>
#include <string>

namespace rcpp {

/// The first fault in the plan's geometry, nesting, rules, demand or availability, or nothing if it is valid.
/// In a shipment every pipe must rest too. Of the lower bound it checks only that the plan itself does not
/// contradict it.
[[nodiscard]] std::optional<std::string> find_fault(const Plan& plan, const Instance& instance);

/// What has come of checking a plan's lower bound.
struct BoundCheck {
    enum class Outcome { confirmed, rejected, no_certificate, out_of_time };

    Outcome outcome = Outcome::no_certificate;
    std::string fault = {};       ///< Why the certificate was rejected, if it was.
    std::size_t cores_proven = 0; ///< Cores that the bound does not need are not proven.
    double work = 0;              ///< In the units of the work limit.
};

/// Derives the plan's lower bound from its certificate again, with no LP, proving each core that it needs.
/// It uses only the limits and the threads of the options. Throws `std::invalid_argument` for a faulty
/// instance or options.
[[nodiscard]] BoundCheck confirm_bound(const Plan& plan, const Instance& instance,
                                       const Options& options = {});

} // namespace rcpp
