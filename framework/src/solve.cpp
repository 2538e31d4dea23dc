#include "bap/solve.hpp"

#include "engine.hpp"
#include "preparation.hpp"
#include "validation.hpp"

#include <array>
#include <cmath>

namespace bap {

double relative_gap(const Progress& progress) {
    return std::isfinite(progress.objective)
               ? (progress.upper_bound - progress.lower_bound) / std::max(std::abs(progress.objective), 1.0)
               : unlimited;
}

std::string_view name_of(Status status) {
    constexpr std::array names{"optimal", "feasible", "infeasible", "unknown"};
    return names.at(static_cast<std::size_t>(status));
}

std::string_view name_of(StopReason reason) {
    constexpr std::array names{"proof",     "time-limit", "work-limit", "node-limit",
                               "interrupt", "exhausted",  "gap"};
    return names.at(static_cast<std::size_t>(reason));
}

Result solve(const Model& model, const Options& options) {
    options.validate();
    validate(model);
    Budget budget(options.work_limit, Deadline(options.time_limit, options.interrupt));
    const std::optional<Model> changed = prepared(model, options, budget);
    return search(changed ? *changed : model, options, Scope::whole, budget);
}

} // namespace bap
