#pragma once

#include "bap/solve.hpp"
#include "checker.hpp"
#include "column_pool.hpp"
#include "incumbent.hpp"

#include <cmath>
#include <random>

namespace bap {

/// What all steps of a run share.
struct SearchState {
    const Model& model;
    const Options& options;
    const Budget& budget; ///< The whole run's.
    ColumnPool& pool;
    Incumbent& incumbent;
    Checker& checker;
    std::mt19937_64& random;
    Progress& progress; ///< For the counters.
    std::function<void(const Event&)> notify;

    /// Asks for `Options::cutoff`.
    void heed_cutoff() const {
        const double cutoff = options.cutoff ? oriented(model, options.cutoff()) : unlimited;
        if (std::isnan(cutoff))
            throw std::invalid_argument("the cutoff is not a number");
        incumbent.lower_cutoff(cutoff);
    }
};

} // namespace bap
