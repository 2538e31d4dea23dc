#pragma once

#include "rcpp/geometry/pattern.hpp"
#include "rcpp/proof/explorer.hpp"
#include "rcpp/support/workers.hpp"

#include <cstddef>
#include <span>
#include <vector>

namespace rcpp {

/// Branch and prune: proves that a pattern does not fit by splitting its circles' domains until propagation
/// empties one in every branch. A proof that runs out of budget can be taken up again.
class Prover {
public:
    enum class State {
        open,     ///< More work may refute the pattern.
        refuted,  ///< The pattern does not fit.
        hopeless, ///< It never will be refuted: the shrunken circles fit, or they are too many.
    };

    /// The region must outlive the prover. `tolerance` is that of the check.
    Prover(const Region& region, const Pattern& pattern, std::span<const double> radii, double tolerance);

    State run(const Workers& workers, Budget& budget);

    [[nodiscard]] State state() const { return state_; }
    [[nodiscard]] std::size_t nodes() const;

    /// The share of the tree that is done, by a guess at how the sizes of a node's children compare.
    [[nodiscard]] double progress() const;

    /// If hopeless: circles of the true radii that fit or nearly fit, when such were found.
    [[nodiscard]] std::vector<Circle> near_packing() const;

private:
    void run_batch(const Workers& workers, Budget& budget);
    void share_out();
    void update_state();

    std::vector<double> true_radii_; ///< By kind.
    std::vector<Explorer> explorers_;
    State state_ = State::open;
};

} // namespace rcpp
