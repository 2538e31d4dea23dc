#pragma once

#include "rcpp/solve.hpp"

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rcpp {

/// What a file says about a plan, beyond the plan itself.
struct PlanNotes {
    bool overrides_file = false;         ///< Its containers were given in place of the instance file's.
    OrderOptions order = {};             ///< The flags with which its order was read.
    bool records_reading = false;        ///< Plans of release 1.0 record the unit alone.
    std::vector<std::string> names = {}; ///< By type.
    std::vector<Milestone> history = {};
};

/// A plan as a file states it, with the figures that follow from the layouts and may be wrong.
struct StatedPlan {
    Plan plan;
    std::int64_t containers_used = 0;
    double cost = 0;
    bool optimal = false;
    PlanNotes notes = {};
};

/// A plan that records no container gets `fallback`, which also supplies users' shapes. Throws `InputError`,
/// which names `file`.
[[nodiscard]] StatedPlan parse_plan(std::string_view json, const std::string& file,
                                    const std::vector<Container>& fallback);
[[nodiscard]] StatedPlan read_stated_plan(const std::filesystem::path& path,
                                          const std::vector<Container>& fallback);

/// The first stated figure that the layouts contradict. The plan itself must have passed its check.
[[nodiscard]] std::optional<std::string> find_misstatement(const StatedPlan& stated);

/// The plan's first fault, or else its first misstatement.
[[nodiscard]] std::optional<std::string> find_fault(const StatedPlan& stated, const Instance& instance);

/// Throws an `InputError` that names `file` if there is such a fault.
[[nodiscard]] const Plan& valid_plan(const StatedPlan& stated, const Instance& instance,
                                     const std::string& file);

} // namespace rcpp
