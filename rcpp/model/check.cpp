#include "rcpp/check.hpp"

#include "rcpp/geometry/close_pairs.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/shipment_check.hpp"
#include "rcpp/model/type_label.hpp"

#include <fmt/format.h>

#include <vector>

namespace rcpp {
namespace {

using Fault = std::optional<std::string>;

class LayoutCheck {
public:
    LayoutCheck(const Layout& layout, const Instance& instance)
        : layout_(layout), rings_(layout.rings), instance_(instance),
          container_(*instance.containers[layout.container].shape), tolerance_(container_.tolerance()) {}

    [[nodiscard]] Fault find_fault() const {
        for (const auto step : {&LayoutCheck::placement_fault, &LayoutCheck::parent_fault})
            for (std::size_t ring = 0; ring < rings_.size(); ++ring)
                if (const Fault fault = (this->*step)(ring))
                    return fmt::format("ring {} {}", ring, *fault);
        if (is_shipment(instance_.containers))
            return find_shipment_fault(layout_, instance_);
        const Fault fault = overlap_fault();
        return fault ? fault : find_overload(layout_, instance_);
    }

private:
    [[nodiscard]] const RingType& type_of(std::size_t ring) const {
        return instance_.types[rings_[ring].type];
    }

    [[nodiscard]] double distance(std::size_t a, std::size_t b) const {
        return length(rings_[a].centre - rings_[b].centre);
    }

    [[nodiscard]] bool holds(std::size_t outer, std::size_t inner, const Rules& rules = {}) const {
        return type_of(outer).outer_radius > type_of(inner).outer_radius &&
               distance(outer, inner) <=
                   hole_radius(type_of(outer), rules) - type_of(inner).outer_radius + tolerance_;
    }

    [[nodiscard]] Fault placement_fault(std::size_t ring) const {
        if (rings_[ring].type >= instance_.types.size())
            return fmt::format("has type {}, but the instance has {} types", rings_[ring].type,
                               instance_.types.size());
        const Point centre = rings_[ring].centre;
        if (!std::isfinite(centre.x + centre.y) ||
            !(container_.nearest_wall(centre).distance >= type_of(ring).outer_radius - tolerance_))
            return fmt::format("at ({}, {}) crosses the container's wall", centre.x, centre.y);
        return std::nullopt;
    }

    /// A parent is strictly larger, which also rules out cycles.
    [[nodiscard]] Fault parent_fault(std::size_t ring) const {
        const std::optional<std::size_t> parent = rings_[ring].parent;
        if (parent && *parent >= rings_.size())
            return fmt::format("names ring {} as its parent, but the layout has {} rings", *parent,
                               rings_.size());
        if (parent && !holds(*parent, ring))
            return fmt::format("does not lie in the hole of its parent, ring {}", *parent);
        if (parent && !is_shipment(instance_.containers) && !holds(*parent, ring, instance_.rules))
            return fmt::format("does not keep the nesting clearance in its parent, ring {}", *parent);
        return std::nullopt;
    }

    [[nodiscard]] bool is_ancestor(std::size_t outer, std::size_t inner) const {
        std::optional<std::size_t> above = rings_[inner].parent;
        while (above && *above != outer)
            above = rings_[*above].parent;
        return above.has_value();
    }

    [[nodiscard]] Fault pair_fault(std::size_t large, std::size_t small) const {
        const double overlap =
            type_of(large).outer_radius + type_of(small).outer_radius - distance(large, small);
        if (overlap <= tolerance_) {
            if (rings_[large].parent != rings_[small].parent ||
                overlap + instance_.rules.clearance <= tolerance_)
                return std::nullopt;
            return fmt::format("rings {} and {} do not keep the clearance", std::min(large, small),
                               std::max(large, small));
        }
        if (!holds(large, small))
            return fmt::format("rings {} and {} overlap", std::min(large, small), std::max(large, small));
        if (!is_ancestor(large, small))
            return fmt::format("ring {} lies inside ring {}, but its parents do not say so", small, large);
        return std::nullopt;
    }

    [[nodiscard]] Fault overlap_fault() const {
        std::vector<Circle> outlines;
        for (std::size_t ring = 0; ring < rings_.size(); ++ring)
            outlines.push_back({rings_[ring].centre, type_of(ring).outer_radius});
        Fault fault;
        for_each_close_pair(outlines, instance_.rules.clearance, [&](std::size_t a, std::size_t b) {
            fault = outlines[a].radius >= outlines[b].radius ? pair_fault(a, b) : pair_fault(b, a);
            return !fault;
        });
        return fault;
    }

    const Layout& layout_;
    const std::vector<Ring>& rings_;
    const Instance& instance_;
    const Region& container_;
    double tolerance_;
};

Fault demand_fault(const Plan& plan, const Instance& instance) {
    std::vector<double> packed(instance.types.size()); // exact up to any demand, and cannot overflow
    for (const Layout& layout : plan.layouts)
        for (const Ring& ring : layout.rings)
            packed[ring.type] += static_cast<double>(layout.count);
    for (std::size_t type = 0; type < packed.size(); ++type)
        if (packed[type] != static_cast<double>(instance.types[type].demand))
            return fmt::format("the plan packs {:.0f} rings of {}, but the demand is {}", packed[type],
                               label_of(instance.types[type], type), instance.types[type].demand);
    return std::nullopt;
}

} // namespace

std::optional<std::string> find_fault(const Plan& plan, const Instance& instance) {
    if (const Fault fault = find_fault(instance))
        return "the instance is faulty: " + *fault;
    if (plan.containers != instance.containers)
        return fmt::format("the plan was made for the container {}, but the instance has {}",
                           names_of(plan.containers), names_of(instance.containers));
    if (plan.rules != instance.rules)
        return fmt::format("the plan was made under other rules ({}) than these ({})", plan.rules.name(),
                           instance.rules.name());
    for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
        const Layout& layout = plan.layouts[index];
        if (layout.count < 1 || layout.count > limits::demand)
            return fmt::format("layout {} has a count of {}, which is not between 1 and {}", index,
                               layout.count, limits::demand);
        if (layout.container >= plan.containers.size())
            return fmt::format("layout {} names container {}, but there are {} types of container", index,
                               layout.container, plan.containers.size());
        if (const Fault fault = LayoutCheck(layout, instance).find_fault())
            return fmt::format("layout {}: {}", index, *fault);
    }
    if (Fault fault = demand_fault(plan, instance))
        return fault;
    for (std::size_t index = 0; const std::int64_t used : plan.uses())
        if (const Container& container = plan.containers[index++]; used > container.available.value_or(used))
            return fmt::format("the plan uses {} of the container {}", used, container.name());
    if (!(plan.lower_bound <= plan.cost()))
        return fmt::format("the lower bound {} exceeds the plan's own cost of {}", plan.lower_bound,
                           plan.cost());
    return std::nullopt;
}

} // namespace rcpp
