#pragma once

#include "rcpp/oracle/oracle.hpp"

#include <functional>
#include <span>
#include <vector>

namespace rcpp {

/// The paper's Algorithm 1 for one hole. It asks only about patterns that have no room for one more of the
/// smallest type, since their packings and cores settle all others.
class Enumeration {
public:
    using Counts = std::vector<int>; ///< By the catalogue's types.

    /// No pattern has more than `most` of a type. The oracle must outlive this.
    Enumeration(Oracle& oracle, RegionId hole, Counts most);

    /// Spends at most `effort` on each pattern. Returns whether all are decided.
    bool decide_all(double effort, Budget& budget);

    /// Adds the patterns with this verdict to which no circle can be added: for `fits` without leaving what
    /// is known to fit, and for `unknown` without being refuted. Returns false if the budget ended it.
    bool list(Verdict verdict, std::vector<Counts>& found, Budget& budget);

private:
    /// A set of patterns that, with each, has all lower ones.
    enum class Family { packed, unrefuted };

    bool walk(Family family, std::size_t type, const std::function<void()>& visit, Budget& budget);
    void fill_up(Family family, std::size_t type, Budget& budget);
    [[nodiscard]] bool admits(Family family, Budget& budget) const;
    [[nodiscard]] bool admits_more(Family family, std::size_t type, Budget& budget);
    void add(std::size_t type, int change);

    Oracle* oracle_;
    RegionId hole_;
    Counts most_;
    std::vector<CountingRule> rules_; ///< With a weight per size.
    Counts counts_;
    Pattern pattern_; ///< `counts_` by size.
};

/// Enumerates all holes, in rounds of growing effort. `on_decided` hears of each hole that has nothing
/// unknown left, and says whether it is done with it. Returns the other holes, smallest first.
std::vector<RegionId> enumerate_holes(Oracle& oracle, const Enumeration::Counts& most, Budget& budget,
                                      const std::function<bool(RegionId)>& on_decided);

} // namespace rcpp
