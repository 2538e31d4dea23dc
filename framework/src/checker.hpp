#pragma once

#include "bap/branching.hpp"
#include "bap/pricer.hpp"
#include "bap/solve.hpp"
#include "bap/verifier.hpp"
#include "plugin_name.hpp"
#include "restriction.hpp"

#include <deque>
#include <set>
#include <string>

namespace bap {

/// `Options::check_plugins`: holds each answer of a plug-in against everything else that the plug-ins have
/// said. It sees an answer before the pool does. Each function throws `PluginError`, naming the culprit.
class Checker {
public:
    Checker(const Model& model, const ColumnPool& pool, const Options& options);

    /// The first time it meets a pricer, it collects columns at made-up duals. A pricer that wrongly finds
    /// nothing would otherwise never be contradicted.
    void probe(Pricer& pricer, const PricingProblem& problem, Budget& budget);

    void check_bound(double bound) const;

    /// The columns must be normalised, and valid for the model. `bound` is what the pricing amounts to.
    void check_pricing(const Pricer& pricer, const PricingProblem& problem, const Pricing& pricing,
                       double bound);

    /// For columns that someone says exist, other than by a verdict.
    void check_existing(const std::string& source, std::span<const Column> columns) const;

    void check_verification(const Column& column, const Verification& verification, Budget& budget);
    void check_branching(const BranchingRule& rule, const Branching& branching, const Restriction& node,
                         const Amounts& support) const;

    /// A cut must let the best solution and the known one pass.
    void check_cut(const std::string& separator, const Cut& cut, const std::optional<Solution>& best) const;

    [[nodiscard]] bool is_enabled() const { return enabled_; }

private:
    /// A pricer's bound, with its own copy of the problem that it was claimed for.
    struct Claim {
        std::string pricer;
        PricingProblem problem;
        double bound;
        std::vector<double> duals;
        std::vector<Range> ranges;
        std::vector<Pair> pairs;
        std::deque<Cut> cuts;
        std::vector<PricedCut> priced_cuts;

        void check(const Column& existing) const;
    };

    void remember(std::string pricer, const PricingProblem& problem, double bound);

    const Model& model_;
    const ColumnPool& pool_;
    bool enabled_;
    std::optional<Solution> known_;
    std::vector<Column> witnesses_; ///< Columns that exist, but are kept from the pool.
    std::set<std::pair<const Pricer*, std::size_t>> probed_;
    std::deque<Claim> claims_;
    std::vector<std::function<bool(const Column&)>> refutations_;
};

} // namespace bap
