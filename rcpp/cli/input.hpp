#pragma once

#include "arguments.hpp"
#include "rcpp/io/json/plan_json.hpp"

namespace rcpp::cli {

struct Input {
    Instance instance;                ///< Free of faults.
    std::vector<std::string> reading; ///< How an order was understood.
    PlanNotes notes;                  ///< For a plan of this instance.
    std::optional<StatedPlan> stated; ///< Not yet checked.
};

/// The instance or order, and the plan if there is one. Containers, rules and the unit come from the flags,
/// or else from that plan. Throws `InputError`.
[[nodiscard]] Input read_input(const Arguments& arguments);

} // namespace rcpp::cli
