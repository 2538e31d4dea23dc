#pragma once

#include "rcpp/packing/inflation.hpp"
#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <cstddef>
#include <functional>
#include <span>
#include <vector>

namespace rcpp {

/// Beyond this many circles a descent is too slow to be worth its time, and only constructions are used.
inline constexpr std::size_t most_searched_circles = 3000;

/// Basin hopping: perturb the circles, descend, and keep the result unless it overlaps clearly more.
class BasinHopping {
public:
    /// Each circle must fit the site on its own.
    BasinHopping(const Site& site, std::vector<Circle> start, Random random);

    /// Hops until the circles fit or the budget is spent, and returns whether they fit. A later call goes on
    /// from there. Every call makes at least one descent.
    bool run(Budget& budget);

    /// Returns the radii of other circles, largest first, that would be worth as much as these. It may return
    /// none.
    using Variation = std::function<std::vector<double>(std::span<const Circle>, Random&)>;

    /// Lets hops change the circles too, so that the search drifts to those that are easiest to pack.
    void allow(Variation variation) { variation_ = std::move(variation); }

    /// For a start that is no more than a guess: many equal circles are better begun as a crystal.
    void try_crystals_first();

    /// A packing once `run` has returned true.
    [[nodiscard]] const std::vector<Circle>& circles() const { return circles_; }

private:
    bool hop(Budget& budget);
    void perturb(std::vector<Circle>& circles, Budget& budget);
    void crystallise(std::vector<Circle>& circles, Budget& budget);
    void restart();

    Site site_;
    Random random_;
    std::vector<Circle> circles_;
    Variation variation_;
    Inflation inflation_;
    double energy_ = bap::unlimited;
    double least_energy_ = bap::unlimited; ///< Since the last restart.
    double unfinishable_energy_ = bap::unlimited;
    int idle_hops_ = 0;
    int crystals_left_ = 0; ///< The next hops try new crystals instead of perturbing.
};

} // namespace rcpp
