#pragma once

#include "vehicle_routing/network.hpp"

#include <bap/pricer.hpp>

#include <cstdint>

namespace vehicle_routing {

/// Finds ng-routes of least reduced cost, after Baldacci, Mingozzi and Roberti: a route may come back to a
/// customer only after a stop that does not count that customer among its nearest.
class RoutePricer final : public bap::Pricer {
public:
    /// How a heuristic cuts corners.
    struct Limits {
        std::size_t arcs;   ///< The cheapest that are tried from each customer.
        std::size_t labels; ///< That are extended at each customer.
        bool compares_memories;
    };

    /// It is exact with no limits.
    explicit RoutePricer(Network network, std::optional<Limits> limits = {});

    bap::Pricing price(const bap::PricingProblem& problem, bap::Budget& budget) override;

private:
    class Labelling;

    Network network_;
    std::optional<Limits> limits_;
    std::vector<std::vector<std::size_t>> nearest_; ///< By stop, itself first.
    std::vector<std::uint16_t> bits_; ///< By arc: its head's bit among its tail's nearest, or 0.
};

} // namespace vehicle_routing
