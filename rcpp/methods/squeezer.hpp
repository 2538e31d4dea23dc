#pragma once

#include "rcpp/heuristics/squeeze.hpp"
#include "rcpp/methods/incumbent.hpp"
#include "rcpp/methods/workspace.hpp"

#include <optional>

namespace rcpp {

/// Squeezes one container after another out of the best plan.
class Squeezer {
public:
    /// The workspace and the incumbent must outlive this.
    Squeezer(Workspace& space, Incumbent& best) : space_(space), best_(best) {}

    /// Whether the plan has so few containers that searching on all of them beats rounding a master.
    [[nodiscard]] bool suits_plan() const;

    /// Returns whether the plan got cheaper. Another call goes on from there, or from a still cheaper plan.
    bool run(RunLimits limits);

private:
    Workspace& space_;
    Incumbent& best_;
    std::optional<Squeeze> squeeze_;
    double cost_ = 0; ///< Of the plan that `squeeze_` works on.
};

} // namespace rcpp
