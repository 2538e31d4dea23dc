#pragma once

#include "rcpp/packing/inflation.hpp"
#include "rcpp/packing/site.hpp"
#include "rcpp/support/budget.hpp"
#include "rcpp/support/random.hpp"

#include <span>
#include <vector>

namespace rcpp {

/// A site with circles, among others that it may trade circles with.
struct Bin {
    Site site;
    double most_radius; ///< A circle up to this radius may enter, and fits on its own.
    std::vector<Circle> circles;
};

/// Basin hopping on several bins at once. A hop moves circles within one bin or between two, and is kept
/// unless the bins then overlap clearly more in sum.
class JointSearch {
public:
    /// The bins hold packings. Each of the `extra` radii, which are to go in too, must be able to enter one.
    JointSearch(std::vector<Bin> bins, std::vector<double> extra, Random random);

    /// Hops until every bin holds a packing or the budget is spent, and returns whether they all do. A later
    /// call goes on from there.
    bool run(Budget& budget);

    [[nodiscard]] std::span<const Bin> bins() const { return bins_; }

private:
    void insert(double radius, Budget& budget);
    void hop_within(std::size_t bin, Budget& budget);
    void hop_between(std::size_t from, std::size_t to, Budget& budget);

    /// Descends, and returns the energy. That is 0 exactly if the circles are then a packing.
    double settle(std::size_t bin, std::vector<Circle>& circles, double rival, Budget& budget);

    std::vector<Bin> bins_;
    std::vector<double> extra_; ///< Those that are in no bin yet, the largest last.
    Random random_;
    Inflation inflation_;
    std::vector<double> energies_;              ///< By bin.
    std::vector<double> unfinishable_energies_; ///< By bin.
};

} // namespace rcpp
