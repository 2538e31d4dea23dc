#include "rcpp/certificate/leaves.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

// In a plan, each ring takes one slot and has one hole. So, summed over all the patterns that the plan uses,
//
//     Σ demand · slot price + Σ branch price · its limit
//         ≤ Σ value
//         ≤ Σ containers used · container value + Σ demand · hole value.
//
// With prices by depth, a ring is worth the least, over the depths, of its slot's price less its hole's
// value.

namespace rcpp {
namespace {

using Step = PlacedLeaf::Step;

constexpr long double sum_rounding = 4e-15;

/// Well above what the knapsack search adds to a value when `check` derives it again.
constexpr double derived_rounding = 1e-11;

/// Margins are relative, so they hold only while nothing underflows. A lower slot price counts as 0.
constexpr double least_slot_price = 1e-100;

long double lowered(long double term) {
    return term - sum_rounding * std::abs(term);
}

bool is_sane(double value) {
    return std::abs(value) <= 1e100;
}

bool are_prices(std::span<const double> prices, const Certificate& certificate) {
    return prices.size() == certificate.types.size() &&
           std::ranges::all_of(prices, [](double price) { return price >= 0 && is_sane(price); });
}

void require_usable_depths(const Certificate::Leaf& leaf, const Certificate& certificate) {
    if (certificate.rules.max_nesting != 1 + std::ssize(leaf.deeper) || certificate.tree.size() > 1)
        throw CertificateFault(
            "deeper prices in the certificate must reach the limit on nesting, in a tree without branches");
    for (const Certificate::Depth& depth : leaf.deeper)
        if (!are_prices(depth.slot_prices, certificate) || !are_prices(depth.hole_values, certificate))
            throw CertificateFault(
                "each depth of the certificate needs a slot price and a hole value per type, none of them "
                "negative");
}

void require_usable(const Certificate::Leaf& leaf, std::span<const Step> path,
                    const Certificate& certificate) {
    const std::size_t types = certificate.types.size();
    if (leaf.slot_prices.size() != types || leaf.hole_values.size() != types ||
        leaf.container_values.size() != certificate.containers.size() ||
        leaf.branch_prices.size() != path.size())
        throw CertificateFault(
            "a leaf of the certificate needs a slot price and a hole value per type, a value per "
            "container, and a price per branch");
    if (!std::ranges::all_of(leaf.container_values, is_sane) ||
        !std::ranges::all_of(leaf.slot_prices, is_sane) || !std::ranges::all_of(leaf.hole_values, is_sane) ||
        !std::ranges::all_of(leaf.branch_prices, is_sane))
        throw CertificateFault("a price or value in the certificate is out of range");
    if (std::ranges::any_of(leaf.slot_prices, [](double price) { return price < 0; }))
        throw CertificateFault("a slot price in the certificate is negative");
    if (!leaf.deeper.empty())
        require_usable_depths(leaf, certificate);
    for (std::size_t depth = 0; depth < path.size(); ++depth)
        if (path[depth].is_more ? leaf.branch_prices[depth] < 0 : leaf.branch_prices[depth] > 0)
            throw CertificateFault("a branch price in the certificate has the wrong sign");
}

} // namespace

std::vector<PlacedLeaf> leaves_of(const Certificate& certificate) {
    std::vector<PlacedLeaf> leaves;
    std::vector<Step> path;
    bool is_complete = false;
    for (const auto& node : certificate.tree) {
        if (is_complete)
            throw CertificateFault("the certificate's tree has nodes beyond its last leaf");
        if (const auto* branch = std::get_if<Certificate::Branch>(&node)) {
            path.push_back({branch, false});
            continue;
        }
        leaves.push_back({&std::get<Certificate::Leaf>(node), path});
        require_usable(*leaves.back().leaf, path, certificate);
        while (!path.empty() && path.back().is_more)
            path.pop_back();
        is_complete = path.empty();
        if (!is_complete)
            path.back().is_more = true;
    }
    if (!is_complete)
        throw CertificateFault("the certificate's tree lacks a subtree");
    return leaves;
}

/// Any prices give a true bound, so of types with one outer radius any one may count.
std::vector<double> PlacedLeaf::slot_prices(const Catalogue& catalogue, std::size_t depth) const {
    std::vector<double> prices(catalogue.sizes());
    for (const Catalogue::Type& type : catalogue.types()) {
        const double price =
            (depth == 0 ? leaf->slot_prices : leaf->deeper[depth - 1].slot_prices)[type.input_index];
        prices[type.size] = price < least_slot_price ? 0 : price;
    }
    return prices;
}

std::vector<double> PlacedLeaf::stated_values(const Catalogue& catalogue) const {
    std::vector<double> values = leaf->container_values;
    for (std::size_t depth = 0; depth < std::max<std::size_t>(leaf->deeper.size(), 1); ++depth)
        for (const Catalogue::Type& type : catalogue.types())
            values.push_back((leaf->deeper.empty() ? leaf->hole_values
                                                   : leaf->deeper[depth].hole_values)[type.input_index]);
    return values;
}

std::vector<long double> PlacedLeaf::ring_worths(const Catalogue& catalogue,
                                                 std::span<const double> values) const {
    const std::span types = catalogue.types();
    std::vector<long double> worths(types.size(), std::numeric_limits<long double>::infinity());
    for (std::size_t depth = 0; depth <= leaf->deeper.size(); ++depth) {
        const std::vector<double> prices = slot_prices(catalogue, depth);
        const bool holds_nothing = depth > 0 && depth == leaf->deeper.size();
        for (TypeId type{0}; type < types.size(); ++type) {
            const double hole = holds_nothing ? 0 : values[catalogue.hole_of(type) + depth * types.size()];
            worths[type] = std::min(worths[type], lowered(prices[types[type].size]) + lowered(-hole));
        }
    }
    return worths;
}

double PlacedLeaf::least_cost(const Catalogue& catalogue, const Costs& costs,
                              std::span<const double> values) const {
    long double worth = 0;
    for (TypeId type{0}; const long double each : ring_worths(catalogue, values))
        worth += static_cast<long double>(catalogue.types()[type++].demand) * each;
    for (std::size_t depth = 0; depth < path.size(); ++depth)
        worth += lowered(static_cast<long double>(leaf->branch_prices[depth]) * path[depth].limit());
    return worth > 0 ? costs.least_cost(values, worth) : 0;
}

/// The sum at the head of this file holds for each container on its own. Rings of negative worth add to the
/// room.
RoomLimit PlacedLeaf::room(const Catalogue& catalogue, std::span<const double> values) const {
    RoomLimit room;
    double given = 0;
    for (TypeId type{0}; const long double worth : ring_worths(catalogue, values)) {
        room.needs.push_back(static_cast<double>(std::max(worth, 0.0L)));
        given += static_cast<double>(catalogue.types()[type++].demand) *
                 static_cast<double>(std::max(-worth, 0.0L));
    }
    for (const double value : values.first(catalogue.containers().size()))
        room.capacities.push_back(std::max(value, 0.0) + given);
    return room;
}

std::vector<double> PlacedLeaf::padded_values(const Catalogue& catalogue) const {
    std::vector<double> values = stated_values(catalogue);
    double largest_bonus = 0;
    for (const double price : leaf->branch_prices)
        largest_bonus += std::abs(price);
    for (double& value : values)
        value += derived_rounding * (std::abs(value) + largest_bonus);
    return values;
}

double PlacedLeaf::claimable_cost(const Catalogue& catalogue, const Costs& costs) const {
    return least_cost(catalogue, costs, padded_values(catalogue));
}

double claimable_bound(const Certificate& certificate, const Catalogue& catalogue) {
    if (!certificate.weight_prices.empty()) {
        if (!are_prices(certificate.weight_prices, certificate))
            throw CertificateFault("the certificate needs a weight price per type, none of them negative");
        std::optional<RoomLimit> room;
        if (certificate.tree.size() == 1) {
            const PlacedLeaf placed = leaves_of(certificate).front();
            room = placed.room(catalogue, placed.padded_values(catalogue));
        }
        return weight_bound(catalogue, certificate.containers, certificate.weight_prices, room);
    }
    if (certificate.tree.empty())
        return 0;
    const Costs costs(certificate.containers);
    double bound = std::numeric_limits<double>::infinity();
    for (const PlacedLeaf& placed : leaves_of(certificate))
        bound = std::min(bound, placed.claimable_cost(catalogue, costs));
    return bound;
}

} // namespace rcpp
