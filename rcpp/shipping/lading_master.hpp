#pragma once

#include "bap/solve.hpp"
#include "rcpp/shipping/depot.hpp"
#include "rcpp/support/random.hpp"

#include <memory>

namespace rcpp {

/// The master whose columns are whole containers: a division of the length into stacks, each a cross-section
/// of the depot, and together within the payload. Its pricer is a heuristic, so it gives plans and no bound.
class LadingMaster {
public:
    /// The depot must outlive this.
    LadingMaster(const Depot& depot, Random random);

    /// It starts from the draft, if that has no loose pipes.
    [[nodiscard]] bap::Model model(const std::optional<Draft>& start) const;

    /// Cut down to the demand.
    [[nodiscard]] Draft draft_of(const bap::Solution& solution) const;

private:
    class Pricer;

    const Depot& depot_;
    const Catalogue& catalogue_;
    std::shared_ptr<Pricer> pricer_;
};

} // namespace rcpp
