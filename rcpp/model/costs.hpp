#pragma once

#include "rcpp/container.hpp"

#include <span>

namespace rcpp {

/// The containers' costs as integer multiples of one step. So sums are exact, and a bound can be rounded up
/// to the next cost that a plan can have.
class Costs {
public:
    [[nodiscard]] static bool allows(double cost);

    /// The containers must be free of faults.
    explicit Costs(std::span<const Container> containers);

    [[nodiscard]] double steps(std::size_t container) const { return items_[container].steps; }
    [[nodiscard]] double cost_of(double steps) const { return steps * step_ / denominator_; }

    /// The cost of the cheapest container that is available, or 0 if none is.
    [[nodiscard]] double least_cost() const;

    /// No choice of the available containers whose `values` sum to `worth` or more costs less than this.
    /// It is exact unless there are very many such choices, and infinite if there is none.
    [[nodiscard]] double least_cost(std::span<const double> values, long double worth) const;

private:
    struct Item {
        double steps = 0;
        double available = 0;
        double value = 0;
    };
    class Covering;

    std::vector<Item> items_;
    double step_ = 0; ///< An integer.
    double denominator_ = 1;
};

} // namespace rcpp
