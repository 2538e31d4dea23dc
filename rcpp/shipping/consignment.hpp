#pragma once

#include "rcpp/methods/logbook.hpp"
#include "rcpp/stowing/yard.hpp"

namespace rcpp {

/// The best loading and the best bound of a shipment so far: what `Incumbent` is to cross-sections.
class Consignment {
public:
    /// Begins with no loading, and with the cost of one container as the bound. The arguments must outlive
    /// this.
    Consignment(const Yard& yard, Logbook& log);

    /// Keeps the stowages if they cost less. Every pipe must rest, and the demand must be met.
    bool offer(std::vector<Stowage> stowages, bool is_even = false);

    /// Takes a bound that is proven, if it is greater.
    void raise_bound(double lower_bound, std::optional<Certificate> certificate);

    /// From now on only loadings that cost less than this one count.
    void set_cost(double cost);

    /// Of so many containers, by type.
    [[nodiscard]] double cost_of(const Counts& fleet) const;

    [[nodiscard]] double cost() const { return cost_; } ///< Infinite with no loading and no start.
    [[nodiscard]] double lower_bound() const { return plan_.lower_bound; }
    [[nodiscard]] bool is_settled() const { return log_.accepts_gap(); }

    /// Nothing while the start is the best.
    [[nodiscard]] const std::optional<std::vector<Stowage>>& stowages() const { return stowages_; }

    /// Whether the stowages have even shares, and are as simple as they can be made.
    [[nodiscard]] bool is_even() const { return is_even_; }

    /// With the bound, and these layouts.
    [[nodiscard]] Plan plan_with(std::vector<Layout> layouts) const;

private:
    const Yard& yard_;
    Logbook& log_;
    Plan plan_;
    std::optional<std::vector<Stowage>> stowages_;
    double cost_ = bap::unlimited;
    bool is_even_ = false;
};

/// The containers by type, of stowages or of ladings.
template <class Loads>
[[nodiscard]] Counts fleet_of(const Loads& loads, const Yard& yard) {
    Counts fleet(yard.containers());
    for (const auto& load : loads)
        fleet[load.container] += load.count;
    return fleet;
}

} // namespace rcpp
