#include "rcpp/bounds/area.hpp"

#include "rcpp/proof/margin.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double area_rounding = 1e-14;
constexpr double load_rounding = 1e-12; ///< Of a thousand terms.

/// A stated value is this far above the area, so that a check has no pattern to search for.
constexpr double stated_area_margin = 1e-10;

/// In every plan that the check accepts, these discs are disjoint within their region.
double disc_area(const Catalogue& catalogue, Size size) {
    return circle_area(proof_radius(catalogue.radii()[size], catalogue.tolerance()));
}

/// For any rate ≥ 0, a load is worth at most the room at that rate, plus what each ring is worth beyond its
/// area at that rate. The best rate is 0 or that of some type.
double fractional_load(const Catalogue& catalogue, std::span<const double> values,
                       std::span<const double> areas, double room) {
    const auto bound_at = [&](double rate) {
        double bound = rate * room;
        for (TypeId type{0}; type < areas.size(); ++type)
            bound += static_cast<double>(catalogue.types()[type].demand) *
                     std::max(values[type] - rate * areas[type], 0.0);
        return bound * (1 + load_rounding);
    };
    double least = bound_at(0);
    for (TypeId type{0}; type < areas.size(); ++type)
        if (areas[type] > 0)
            least = std::min(least, bound_at(values[type] / areas[type]));
    return least;
}

} // namespace

double value_by_area(const Catalogue& catalogue, RegionId region, std::span<const double> prices) {
    double rate = 0;
    for (Size size = catalogue.first_size(region); size < catalogue.sizes(); ++size)
        rate = std::max(rate, prices[size] / disc_area(catalogue, size));
    return rate * catalogue.region(region).floor_area() * (1 + area_rounding);
}

/// A slot's price is its disc's area, and a region's value its own. So a ring counts with the difference.
Certificate area_certificate(const Instance& instance, const Catalogue& catalogue) {
    std::vector<double> prices;
    for (Size size{0}; size < catalogue.sizes(); ++size)
        prices.push_back(disc_area(catalogue, size));
    const auto stated_value = [&](RegionId region) {
        return value_by_area(catalogue, region, prices) * (1 + stated_area_margin);
    };
    const std::vector<double> zeros(instance.types.size());
    Certificate::Leaf leaf{zeros, zeros, {}, {}};
    for (RegionId container{0}; catalogue.is_container(container); ++container)
        leaf.container_values.push_back(stated_value(container));
    for (TypeId index{0}; const Catalogue::Type& type : catalogue.types()) {
        leaf.slot_prices[type.input_index] = prices[type.size];
        leaf.hole_values[type.input_index] = stated_value(catalogue.hole_of(index++));
    }
    Certificate certificate = Certificate::blank(instance);
    certificate.tree.emplace_back(std::move(leaf));
    return certificate;
}

double load_value_by_area(const Catalogue& catalogue, std::span<const double> values) {
    const auto area_of = [&](RegionId region) {
        const bool takes_rings = catalogue.first_size(region) < catalogue.sizes();
        return takes_rings ? catalogue.region(region).floor_area() * (1 + stated_area_margin) : 0;
    };
    double room = 0;
    for (RegionId container{0}; catalogue.is_container(container); ++container)
        room = catalogue.containers()[container].available == 0 ? room : std::max(room, area_of(container));
    std::vector<double> walls;
    for (const Catalogue::Type& type : catalogue.types())
        walls.push_back(disc_area(catalogue, type.size) - area_of(catalogue.hole_of(TypeId{walls.size()})));
    const double by_walls = fractional_load(catalogue, values, walls, room);
    if (!catalogue.depth_limit())
        return by_walls;
    // The discs of one depth are disjoint.
    std::vector<double> discs;
    for (const Catalogue::Type& type : catalogue.types())
        discs.push_back(disc_area(catalogue, type.size));
    return std::min(by_walls, fractional_load(catalogue, values, discs,
                                              room * static_cast<double>(*catalogue.depth_limit())));
}

} // namespace rcpp
