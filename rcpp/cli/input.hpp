#pragma once

#include "arguments.hpp"
#include "rcpp/io/json/stated_plan.hpp"

namespace rcpp::cli {

struct Input {
    Instance instance;                          ///< Free of faults.
    std::optional<StatedPlan> stated = {};      ///< Not yet checked.
    std::string adopted_flags = {};             ///< Those of the order that came from the plan.
    std::optional<std::string> difference = {}; ///< Between the order and what the plan was made for.
};

/// Release 1.0 misread some orders. Its plans for them can still be drawn, from the types that they record.
enum class OnDifference { report, trust_old_plan };

/// The flags' rules, and those of `recorded` that no flag overrides. Throws `InputError`.
[[nodiscard]] Rules rules_of(const Arguments& arguments, Rules recorded = {});

/// The flags' containers: for a shipment, or as cross-sections. Throws `InputError`.
[[nodiscard]] std::vector<Container> containers_of(const Arguments& arguments, bool ships,
                                                   double recorded_margin = 0);

/// The instance or order, and the plan if there is one. Containers, rules and the order's flags come from the
/// command line, or else from that plan. Throws `InputError`.
[[nodiscard]] Input read_input(const Arguments& arguments, OnDifference on_difference);

} // namespace rcpp::cli
