#pragma once

#include "rcpp/oracle/dominance_store.hpp"
#include "rcpp/support/random.hpp"

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

namespace rcpp {

/// One try at packing a pattern.
struct Attempt {
    RegionId region{0};
    Pattern pattern;
    SharedPacking model;      ///< The packing to start from.
    std::vector<Size> top_up; ///< After a success, these sizes are added greedily, in this order.

    /// If set, the attempt is a walk of `walk_work`: it may move on to any pattern that this gives.
    std::function<std::optional<Pattern>(const Pattern&, Random&)> vary = {};
    double walk_work = 0;
};

/// Searches for packings, on all workers, and puts what it finds into the store. It remembers the effort that
/// each pattern has had, and gives longer tries to those that have withstood more.
class Finder {
public:
    Finder(const Catalogue& catalogue, DominanceStore& store, const Workers& workers, Random random,
           std::vector<std::shared_ptr<const Packer>> packers)
        : catalogue_(catalogue), store_(store), workers_(workers), random_(random),
          packers_(std::move(packers)) {}

    /// Runs the attempts side by side. Returns for each the pattern that it packed, top-up included.
    std::vector<std::optional<Pattern>> attempt(std::span<const Attempt> attempts, Budget& budget);

    /// Tries until the pattern fits, which it returns, or has had this much effort in all.
    bool search(RegionId region, const Pattern& pattern, double effort, Budget& budget);

    /// The length of the longest prefix that is known to fit, after extending it greedily.
    int packable_prefix(RegionId region, const Pattern& pattern, Budget& budget);

    /// The work that has been spent in vain on this pattern.
    [[nodiscard]] double effort_on(RegionId region, const Pattern& pattern) const;

    /// Attempts differ in length, so each thread needs several to keep all of them busy.
    [[nodiscard]] std::size_t batch_size() const { return workers_.count() == 1 ? 1 : 3 * workers_.count(); }

private:
    [[nodiscard]] std::optional<Packing> ask_packers(const Attempt& attempt, PackingProblem problem,
                                                     Budget& budget) const;
    [[nodiscard]] std::optional<Packing> run(const Attempt& attempt, Random random, Budget& budget) const;

    const Catalogue& catalogue_;
    DominanceStore& store_;
    const Workers& workers_;
    Random random_;
    std::vector<std::shared_ptr<const Packer>> packers_;
    std::unordered_map<std::uint64_t, double> efforts_; ///< By hash: a collision only misdirects effort.
};

} // namespace rcpp
