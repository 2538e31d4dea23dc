#pragma once

#include "rcpp/bounds/weight.hpp"
#include "rcpp/certificate.hpp"
#include "rcpp/model/costs.hpp"
#include "rcpp/problem/catalogue.hpp"

#include <stdexcept>

// The arithmetic of a certificate: which bound follows if its values are true.

namespace rcpp {

class CertificateFault : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A leaf with the branches above it. It points into its certificate.
struct PlacedLeaf {
    /// A branch, as seen from one of its subtrees.
    struct Step {
        const Certificate::Branch* branch;
        bool is_more;

        [[nodiscard]] double limit() const { return static_cast<double>(branch->uses) + (is_more ? 1 : 0); }
    };

    const Certificate::Leaf* leaf;
    std::vector<Step> path;

    /// The slot prices by size. Depth 0 is directly in a container, and the others are the leaf's `deeper`
    /// ones.
    [[nodiscard]] std::vector<double> slot_prices(const Catalogue& catalogue, std::size_t depth = 0) const;

    /// The values by region. With deeper prices, the holes come once for each depth from 1 on.
    [[nodiscard]] std::vector<double> stated_values(const Catalogue& catalogue) const;

    /// By type: its slot's price less its hole's entry in `values`.
    [[nodiscard]] std::vector<long double> ring_worths(const Catalogue& catalogue,
                                                       std::span<const double> values) const;

    /// What those worths say of a single container. The leaf must be the entire tree.
    [[nodiscard]] RoomLimit room(const Catalogue& catalogue, std::span<const double> values) const;

    /// No plan of this leaf costs less, if no region's patterns are worth more than its entry in `values`.
    [[nodiscard]] double least_cost(const Catalogue& catalogue, const Costs& costs,
                                    std::span<const double> values) const;

    /// The stated values, with room for the rounding of a check.
    [[nodiscard]] std::vector<double> padded_values(const Catalogue& catalogue) const;

    /// The least cost for the padded values.
    [[nodiscard]] double claimable_cost(const Catalogue& catalogue, const Costs& costs) const;
};

/// The leaves of the tree, to one of which every plan belongs. Throws `CertificateFault` unless the tree is
/// complete and its numbers are usable.
[[nodiscard]] std::vector<PlacedLeaf> leaves_of(const Certificate& certificate);

/// What the weight prices prove, with the room of a single leaf if there is one. Without weight prices, the
/// least of the leaves' claimable costs, or 0.
[[nodiscard]] double claimable_bound(const Certificate& certificate, const Catalogue& catalogue);

} // namespace rcpp
