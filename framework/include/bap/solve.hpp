#pragma once

#include "bap/budget.hpp"
#include "bap/model.hpp"
#include "bap/proof.hpp"
#include "bap/solution.hpp"

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string_view>

namespace bap {

/// The state of a run. The optimum always lies between the two bounds. If the model maximises, the objective
/// is the lower one, and `-unlimited` while there is no solution.
struct Progress {
    double objective = unlimited;    ///< Cost of the best solution.
    double lower_bound = -unlimited; ///< Proven; rounded up if costs are integral.
    double safe_value = unlimited;   ///< The latest LP value over the verified columns. No bound.
    double seconds = 0;              ///< Wall clock.
    double work = 0;                 ///< In the units of `Budget`.
    int rounds = 0;                  ///< Rounds of effort begun.
    std::size_t nodes = 0;           ///< Nodes of the tree begun.
    std::size_t pricing_rounds = 0;  ///< Sets of duals that were priced, in the tree and in dives.
    std::size_t verified_columns = 0;
    std::size_t unverified_columns = 0;
    std::size_t refuted_columns = 0;
    double master_seconds = 0;      ///< Of `seconds`, in the LPs of the tree and of dives.
    double pricing_seconds = 0;     ///< Of `seconds`, in pricing.
    double upper_bound = unlimited; ///< The objective, or the proven bound if the model maximises.
};

/// (upper bound − lower bound) / |objective|, with 1 as the least divisor. `unlimited` while there is no
/// solution.
[[nodiscard]] double relative_gap(const Progress& progress);

/// A step of the tree.
struct Event {
    enum class Kind {
        pricing, ///< A set of duals has been priced.
        node,    ///< A node has been closed or branched on.
    };

    Kind kind = Kind::pricing;
    std::size_t depth = 0;       ///< The node's.
    double lp_value = unlimited; ///< Of the node's master. Infinite while it has no solution.
    double bound = -unlimited;   ///< Proven for the node, and not rounded.
};

struct Options {
    double time_limit = unlimited; ///< Seconds. Plug-ins see it through their budgets.
    double work_limit = unlimited; ///< In the units of `Budget`. Runs that end here are reproducible.
    std::size_t node_limit = std::numeric_limits<std::size_t>::max(); ///< 1 solves the root only.
    std::uint64_t seed = 0;
    const std::atomic<bool>* interrupt = nullptr; ///< Setting it ends the run with the best result so far.

    // Switch these off for experiments, or to solve the root's LP to its end.
    bool smoothing = true;         ///< Price at duals drawn towards those with the best bound so far.
    bool early_termination = true; ///< Stop pricing a node once that cannot change its rounded bound.
    bool primal_heuristics = true; ///< Dive, and search the generated columns for solutions.

    bool keep_proof = false; ///< Fill `Result::proof`. It takes memory for the duals of every node.

    /// Tests each answer of a plug-in against all its other answers, and throws `PluginError`. Slow.
    bool check_plugins = false;

    /// For `check_plugins` alone, and unseen by the search: no bound or cut may exclude this solution.
    std::optional<Solution> known_solution = {};

    /// Called at each new solution, each new bound, and the end of each round.
    std::function<void(const Progress&)> on_progress = {};

    /// Called with each solution that is better than all before it.
    std::function<void(const Solution&, const Progress&)> on_solution = {};

    /// Asked between rounds. Returning true ends the run with the gap that it has.
    std::function<bool(const Progress&)> accepts_gap = {};

    double gap_limit = 0;      ///< The run ends once `relative_gap` is below this.
    bool keep_columns = false; ///< Fill `Result::columns`.

    /// Called at each step of the tree. Dives have no events.
    std::function<void(const Event&, const Progress&)> on_event = {};

    /// Only solutions better than this value are of interest. It is asked again before each node, and may
    /// tighten. The run ends once the bound has reached it, which does not make the status `infeasible`.
    std::function<double()> cutoff = {};

    /// Solves the LP alone: nothing has to be whole. What rests on whole solutions is ignored: separators,
    /// finders, `integral_costs`, `known_bound` and `enough_uses`. A hereditary model keeps its ranges.
    bool relax = false;

    /// With more than 1, different pricer objects are called at the same time, and so are the `coefficient`
    /// functions of cuts. The result does not depend on timing, nor on how many more than 1 there are.
    std::size_t pricing_threads = 1;

    /// Throws `std::invalid_argument`, naming the field.
    void validate() const;
};

enum class Status {
    optimal,    ///< Proven: the bound meets the solution.
    feasible,   ///< There is a solution, and a gap.
    infeasible, ///< Proven: there is no solution, up to `tolerance::infeasible_uses`.
    unknown,    ///< No solution was found, nor a proof that there is none.
};

enum class StopReason {
    proof,      ///< Optimality or infeasibility was proven.
    time_limit, ///< `Options::time_limit` passed.
    work_limit, ///< `Options::work_limit` was spent.
    node_limit, ///< `Options::node_limit` nodes were done.
    interrupt,  ///< `Options::interrupt` was set.
    exhausted,  ///< A gap remains, and no plug-in has a use for more work.
    gap,        ///< `Options::accepts_gap`, `gap_limit` or `cutoff` has ended the run.
};

struct Result {
    Status status = Status::unknown;
    StopReason stopped_by = StopReason::exhausted;
    double objective = unlimited;     ///< The solution's cost.
    double lower_bound = -unlimited;  ///< Proven.
    Progress progress;                ///< The final state, with the same objective and bound.
    std::optional<Solution> solution; ///< It has verified columns only.

    /// The root's last LP solution, if it had one. Without early termination it is the LP's optimum, given
    /// exact pricers and time.
    std::optional<Relaxation> root;
    double root_bound = -unlimited; ///< Proven at the root or `Model::known_bound`, and not rounded.

    /// With `Options::keep_proof`: the smallest part of the tree whose leaves all reach `lower_bound`.
    std::vector<ProofNode> proof;

    /// With `Options::keep_columns`: all verified columns.
    std::vector<Column> columns = {};

    double upper_bound = unlimited; ///< The objective, or the proven bound if the model maximises.
};

// In lower case, with hyphens: "time-limit".
[[nodiscard]] std::string_view name_of(Status status);
[[nodiscard]] std::string_view name_of(StopReason reason);

/// A plug-in broke its contract. With `Options::check_plugins`, the message names it.
class PluginError : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

/// Branch-and-price with lazily verified columns. Throws `std::invalid_argument` for a malformed model,
/// column or branching, or an unbounded LP, and `PluginError`. Exceptions from plug-ins and observers pass
/// through.
Result solve(const Model& model, const Options& options = {});

} // namespace bap
