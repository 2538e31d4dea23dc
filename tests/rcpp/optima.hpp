#pragma once

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/rectangle.hpp"

#include <cmath>
#include <memory>
#include <numbers>
#include <ostream>
#include <vector>

namespace rcpp {

/// The smallest square or disc for some unit circles, as a theorem gives it.
struct Optimum {
    bool is_disc;
    int circles;
    double size; ///< The side or the radius.

    [[nodiscard]] std::unique_ptr<Region> region(double scale = 1) const {
        if (is_disc)
            return std::make_unique<Disc>(scale * size);
        return std::make_unique<Rectangle>(scale * size, scale * size);
    }

    friend std::ostream& operator<<(std::ostream& out, const Optimum& optimum) {
        return out << optimum.circles << (optimum.is_disc ? "_in_a_disc" : "_in_a_square");
    }
};

inline std::vector<Optimum> proven_optima() {
    using std::numbers::pi;
    using std::numbers::sqrt2;
    using std::numbers::sqrt3;
    const auto ring_of = [](int circles) { return 1 + 1 / std::sin(pi / circles); };
    return {{false, 1, 2},
            {false, 2, 2 + sqrt2},
            {false, 3, 2 + sqrt2 / 2 + sqrt2 * sqrt3 / 2},
            {false, 4, 4},
            {false, 5, 2 + 2 * sqrt2},
            {false, 6, 2 + 12 / std::sqrt(13.0)},
            {false, 7, 4 + sqrt3},
            {false, 8, 2 + sqrt2 + sqrt2 * sqrt3},
            {false, 9, 6},
            {true, 1, 1},
            {true, 2, 2},
            {true, 3, ring_of(3)},
            {true, 4, ring_of(4)},
            {true, 5, ring_of(5)},
            {true, 7, 3},
            {true, 8, ring_of(7)},
            {true, 9, ring_of(8)}};
}

} // namespace rcpp
