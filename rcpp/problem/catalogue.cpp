#include "rcpp/problem/catalogue.hpp"

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/enlarged.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/model/costs.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/proof/counting.hpp"
#include "rcpp/proof/margin.hpp"
#include "rcpp/proof/refuters.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>

namespace rcpp {
namespace {

// How many radii a region's cell rules are made for.
constexpr std::size_t least_anchors = 3;
constexpr std::size_t most_anchors = 16;
constexpr std::size_t anchors_in_all_holes = 300;
constexpr std::size_t most_fine_anchors = 24;

constexpr double greatest_integer_cost = 1000;

/// The order depends on the types alone, so shuffling the input's rows changes no result.
std::vector<std::size_t> demanded_types_largest_first(const Instance& instance) {
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < instance.types.size(); ++index)
        if (instance.types[index].demand > 0)
            order.push_back(index);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) {
        const RingType& type = instance.types[index];
        return std::tuple(type.outer_radius, type.inner_radius, type.demand, type.weight, type.value);
    });
    return order;
}

} // namespace

Catalogue::Catalogue(const Instance& instance, RuleDetail detail,
                     std::span<const std::shared_ptr<const Refuter>> refuters)
    : unit_(std::ldexp(1.0, std::ilogb(longest_side(instance.containers)))), detail_(detail) {
    take_on(refuters);
    for (const Container& container : instance.containers)
        packing_tolerances_.push_back(container.shape->tolerance() / unit_);
    tolerance_ = std::ranges::max(packing_tolerances_);
    const Rules& rules = instance.rules;
    const double growth = rules.clearance / 2;
    int thin_walls = 0;
    double least_given = 0; // the outer radius of the type before
    double widest_hole = 0; // of the last size
    for (const std::size_t index : demanded_types_largest_first(instance)) {
        const RingType& type = instance.types[index];
        const double outer = (type.outer_radius + growth) / unit_;
        const double hole = rules.max_nesting == 1 ? 0 : hole_radius(type, rules) + growth;
        // Growing may round two radii to one. Rings of one size never nest, so if the smaller ring may go
        // into the larger, it gets the next radius below. That takes off far less than any tolerance.
        const bool may_nest =
            type.outer_radius < least_given && proof_radius(outer, tolerance_) <= widest_hole;
        if (radii_.empty() || outer < radii_.back() || may_nest) {
            radii_.push_back(radii_.empty() ? outer : std::min(outer, std::nextafter(radii_.back(), 0.0)));
            most_wanted_.push_back(0);
            widest_hole = 0;
        }
        types_.push_back(
            {index, Size{radii_.size() - 1}, type.demand, std::max(hole, 0.0) / unit_, type.weight});
        last_types_.resize(radii_.size());
        last_types_.back() = types_.size() - 1;
        least_given = type.outer_radius;
        widest_hole = std::max(widest_hole, types_.back().inner_radius);
        most_wanted_.back() = static_cast<int>(
            std::min(static_cast<double>(most_wanted_.back() + type.demand), 2 * limits::rings_in_layouts));
        thin_walls += radii_.back() - types_.back().inner_radius < tolerance_ ? 1 : 0;
    }
    // An overlap inside a hole shows outside the ring only if its wall is thinner than that. Two rings can
    // then collect one overlap for each such wall around either of them.
    for (double& tolerance : packing_tolerances_)
        tolerance /= 2 + 2 * thin_walls;
    // A hole may end up in any container.
    packing_tolerances_.resize(instance.containers.size() + types_.size(),
                               std::ranges::min(packing_tolerances_));

    add_containers(instance.containers, growth / unit_);
    for (const Type& type : types_) // a ring nests only in one with a larger outer radius
        add_region(std::make_shared<Disc>(type.inner_radius), type.size + 1);
    cell_rules_.resize(regions_.size());
    find_couplings(rules);
}

void Catalogue::find_couplings(const Rules& rules) {
    std::vector<std::int64_t> depths(sizes() +
                                     1); // of the longest chain that begins at this size or a smaller one
    for (TypeId type{types_.size()}; type-- > 0;) {
        const Size size = types_[type].size;
        depths[size] = std::max({depths[size], depths[size + 1], 1 + depths[first_size(hole_of(type))]});
    }
    if (rules.max_nesting && *rules.max_nesting < depths[0])
        depth_limit_ = static_cast<std::size_t>(*rules.max_nesting);

    for (RegionId container{0}; is_container(container); ++container) {
        const double area = region(container).floor_area();
        double weight = 0; // rings of one type never nest, so their discs are disjoint
        for (const Type& type : types_)
            weight += type.weight * std::min(static_cast<double>(type.demand),
                                             area / circle_area(proof_radius(radii_[type.size], tolerance_)));
        may_overload_ = may_overload_ || weight > containers_[container].payload;
    }
}

std::vector<std::int64_t> Catalogue::demands() const {
    std::vector<std::int64_t> demands;
    for (const Type& type : types_)
        demands.push_back(type.demand);
    return demands;
}

std::vector<double> Catalogue::weights() const {
    std::vector<double> weights;
    for (const Type& type : types_)
        weights.push_back(type.weight);
    return weights;
}

void Catalogue::take_on(std::span<const std::shared_ptr<const Refuter>> refuters) {
    for (const auto& refuter : refuters) {
        if (is_ours(*refuter))
            has_our_refuter_ = true;
        else
            users_refuters_.push_back(refuter);
    }
}

void Catalogue::add_containers(std::span<const Container> containers, double growth) {
    const Costs costs(containers);
    std::vector<double> steps;
    for (std::size_t index = 0; index < containers.size(); ++index)
        steps.push_back(costs.steps(index));
    has_integer_costs_ = std::ranges::max(steps) <= greatest_integer_cost;
    const double unit_steps = has_integer_costs_ ? 1 : std::ranges::min(steps);
    cost_unit_ = costs.cost_of(unit_steps);
    for (std::size_t index = 0; index < containers.size(); ++index) {
        auto [region, frame] = grown(framed(containers[index].shape, unit_), growth);
        containers_.push_back({frame, steps[index] / unit_steps, containers[index].available,
                               containers[index].payload.value_or(std::numeric_limits<double>::infinity())});
        add_region(std::move(region), Size{0});
        shapes_.push_back(growth == 0 ? containers[index].shape : nullptr);
    }
}

void Catalogue::add_region(SharedRegion region, Size first) {
    // Bisection, since a domain is slow to make where there are many walls.
    for (Size with_room{sizes()}; first < with_room;) {
        const Size middle{std::midpoint<std::size_t>(first, with_room)};
        if (region->centre_domain(proof_radius(radii_[middle], tolerance_)).empty())
            first = middle + 1;
        else
            with_room = middle;
    }
    regions_.push_back(std::move(region));
    first_sizes_.push_back(first);
}

/// Stored certificates rest on these numbers.
std::size_t Catalogue::anchors_in(RegionId id) const {
    if (detail_ == RuleDetail::fine)
        return most_fine_anchors;
    return is_container(id) ? most_anchors
                            : std::clamp(anchors_in_all_holes / regions(), least_anchors, most_anchors);
}

std::vector<CountingRule> Catalogue::rules(RegionId id, std::span<const double> radii) const {
    std::vector<CountingRule> rules = counting_rules(region(id), radii, tolerance_);
    if (has_our_refuter_) {
        std::optional<CellRules>& cells = cell_rules_[id];
        if (!cells)
            cells.emplace(region(id), std::span(radii_).subspan(first_size(id)), tolerance_, anchors_in(id));
        cells->add_to(rules, radii);
    } else {
        rules.resize(1); // the rule by area, without which patterns would have no end
    }
    for (const auto& refuter : users_refuters_)
        std::ranges::move(rules_of(*refuter, region(id), radii, tolerance_), std::back_inserter(rules));
    drop_implied(rules);
    return rules;
}

SharedRegion Catalogue::shape_of(RegionId id) const {
    if (is_rectangle_or_disc(region(id)))
        return enlarged(regions_[id], unit_);
    return shapes_[id];
}

bool Catalogue::encloses(RegionId outer, RegionId inner) const {
    if (is_container(outer) || is_container(inner))
        return outer == inner;
    return owner(outer).inner_radius >= owner(inner).inner_radius;
}

} // namespace rcpp
