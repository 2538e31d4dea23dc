#pragma once

#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/methods/squeezer.hpp"
#include "rcpp/planner/planner.hpp"

#include <optional>

namespace rcpp {

/// The default method's search on the pattern master. The engine opens it. Then the planner raises the bound
/// and the safe master lowers the plan, in turns of growing length. If the planner gives up, the engine takes
/// over. A plan of few containers is also squeezed, in turns of its own.
class MasterSearch {
public:
    /// The workspace and the incumbent must outlive this.
    MasterSearch(Workspace& space, Incumbent& best, std::optional<bap::Solution> start, bool uses_planner);

    /// Another call goes on from there.
    void run(RunLimits limits);

    /// Whether more work would be of no use.
    [[nodiscard]] bool is_exhausted() const { return is_exhausted_; }

    /// The engine's latest run. Its solution is the best so far.
    [[nodiscard]] const bap::Result& latest() const { return latest_; }

private:
    void run_engine(RunLimits& limits, double most_work, bool verifies);
    void raise_bound(RunLimits& limits);
    [[nodiscard]] double saving_needed(double safe_value) const;
    void squeeze(RunLimits& limits);
    void lower_plan(RunLimits& limits);

    Workspace& space_;
    Incumbent& best_;
    bool uses_planner_;
    bap::Result latest_;
    double explained_bound_ = -bap::unlimited;
    std::optional<Planner> planner_;
    std::optional<PatternLp> safe_master_;
    SafePricer safe_pricer_;
    Squeezer squeezer_;
    double turn_;
    bool is_exhausted_ = false;
};

} // namespace rcpp
