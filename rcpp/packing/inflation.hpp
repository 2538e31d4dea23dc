#pragma once

#include "rcpp/packing/descent.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// Searches descend on circles that are a little too large. They then reach a true packing after finitely
/// many steps.
class Inflation {
public:
    /// Of a near miss that could not be finished, the share of its energy below which another is tried. A
    /// search tends to come back to the same one.
    static constexpr double retry_energy = 0.8;

    explicit Inflation(double smallest_radius = 0) : length_(share * smallest_radius) {}

    /// Returns the energy. It gives up as soon as the `rival` energy seems out of reach.
    double descend(const Region& region, std::vector<Circle>& circles, double rival, Budget& budget) const {
        return rcpp::descend(region, circles,
                             {.inflation = length_,
                              .target = squared(length_) / 2,
                              .rival = rival,
                              .least_progress = least_progress},
                             budget);
    }

    /// The energy below which so many circles are worth finishing.
    [[nodiscard]] double near_miss(std::size_t circles) const {
        return near_miss_per_circle * squared(length_) * static_cast<double>(circles);
    }

private:
    static constexpr double share = 1e-4;
    static constexpr double near_miss_per_circle = 20; ///< In squared inflations.
    static constexpr double least_progress = 0.03;

    double length_;
};

} // namespace rcpp
