#pragma once

#include "rcpp/shipping/depot.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

namespace rcpp {

/// Chooses valuable stacks for one container. A knapsack over the length chooses the kinds, and each stack
/// takes the best of some of the depot's cross-sections: those that have served its kind lately, and others
/// at random. It knows no payload.
class StackChooser {
public:
    /// The depot must outlive this.
    StackChooser(const Depot& depot, Random random)
        : depot_(depot), random_(random), favourites_(depot.kinds().size()) {}

    /// With at most these pipes, and none whose price is negative.
    [[nodiscard]] std::vector<Filling> best(std::size_t container, std::span<const double> prices,
                                            Counts pipes, Budget& budget);

private:
    [[nodiscard]] std::vector<std::size_t> sections_for(std::size_t kind, std::size_t container);
    void favour(const Filling& stack);

    const Depot& depot_;
    Random random_;
    std::vector<std::vector<std::size_t>> favourites_; ///< By kind, the latest last.
};

} // namespace rcpp
