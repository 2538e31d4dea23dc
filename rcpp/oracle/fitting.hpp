#pragma once

#include "rcpp/geometry/packing.hpp"
#include "rcpp/packing/search.hpp"
#include "rcpp/proof/prover.hpp"

#include <optional>
#include <vector>

namespace rcpp {

/// Circles to be packed: how many of each radius.
struct CircleSet {
    std::vector<double> radii; ///< Falling.
    Pattern pattern;
};

/// Decides one pattern in one region, on its own: counting and constructions first, then search and proof in
/// turns. The proof gets less of the work the less likely it is to end.
class Fitting {
public:
    /// The region, the circles and the workers must outlive this. `tolerance` is that of the check.
    /// One search begins from `model`, if there is one.
    Fitting(const Region& region, const CircleSet& circles, double tolerance, const Workers& workers,
            Random random, std::vector<Circle> model = {});

    /// Gives the proof nearly all the work, however long it looks.
    void expect_no_fit() { expects_no_fit_ = true; }

    /// The constructions cannot be taken up again, so they ignore the budget of `run`. This keeps them within
    /// what is left of the run's budget, and a little more, so that small questions need no budget at all.
    void limit_constructions(const Budget& budget);

    /// Returns `unknown` once the budget is spent, or if there are too many circles to search. Another call
    /// goes on.
    Verdict run(Budget& budget);

    /// A packing once `run` has returned `fits`.
    [[nodiscard]] const std::vector<Circle>& packing() const { return packing_; }

private:
    Verdict begin(Budget& budget);
    bool search(double work, Budget& budget);
    Verdict prove(Budget& budget);

    Site site_;
    const CircleSet& circles_;
    double tolerance_;
    const Workers& workers_;
    Random random_;
    std::vector<Circle> packing_;
    std::vector<BasinHopping> searches_;
    std::optional<Prover> prover_;
    double construction_work_ = bap::unlimited;
    double search_work_ = 0;
    double proof_work_ = 0;
    bool expects_no_fit_ = false;
};

} // namespace rcpp
