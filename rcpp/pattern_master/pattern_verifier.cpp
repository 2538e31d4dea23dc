#include "rcpp/pattern_master/pattern_verifier.hpp"

#include <utility>

namespace rcpp {
namespace {

/// In budgets. A hole has few circles, so more effort decides it far more often than it does a container.
constexpr double hole_effort = 4;

} // namespace

bap::Verification PatternVerifier::verify(const bap::Column& column, Budget& budget) {
    const RegionId region = formulation_.region_of(column.subproblem);
    Budget share =
        budget.advance((oracle_.catalogue().is_container(region) ? 1 : hole_effort) * budget.left());
    Answer answer = oracle_.decide(region, formulation_.pattern_of(column), share);

    bap::Verification verification{.discovered = formulation_.columns(oracle_.store().take_new_patterns())};
    if (answer.verdict == Verdict::fits) {
        verification.verdict = bap::Verdict::feasible;
    } else if (answer.verdict == Verdict::does_not_fit) {
        verification.verdict = bap::Verdict::infeasible;
        verification.also_refutes = [this, region, core = std::move(answer.core)](const bap::Column& other) {
            return oracle_.catalogue().encloses(region, formulation_.region_of(other.subproblem)) &&
                   core.is_below(formulation_.pattern_of(other));
        };
    }
    return verification;
}

} // namespace rcpp
