#include "rcpp/shipping/drafting.hpp"

#include "rcpp/model/shipment.hpp"

#include <array>
#include <map>
#include <utility>

namespace rcpp {
namespace {

constexpr double cost_steps = 100; ///< In the cheapest cross-section. Few, so that bounds can be rounded up.
constexpr double greatest_cost_ratio = 1e5;

} // namespace

std::vector<double> section_costs(std::span<const Container> containers, const Counts& sections) {
    std::vector<double> costs;
    for (const Container& container : containers)
        costs.push_back(container.cost);
    if (std::ranges::min(sections) == std::ranges::max(sections))
        return costs;
    for (std::size_t index = 0; index < costs.size(); ++index)
        costs[index] =
            sections[index] > 0 ? costs[index] / static_cast<double>(sections[index]) : bap::unlimited;
    return rounded_ratios(std::move(costs));
}

std::vector<double> rounded_ratios(std::vector<double> costs) {
    const double least = std::ranges::min(costs);
    for (double& cost : costs)
        cost = cost < bap::unlimited
                   ? std::round(cost_steps * std::min(cost / least, greatest_cost_ratio)) / cost_steps
                   : 1;
    return costs;
}

Instance stack_instance(const StackKind& kind, const Counts& pipes, const Yard& yard, bool weighs) {
    Instance instance{yard.instance().name, yard.instance().containers, yard.instance().types,
                      yard.instance().rules};
    std::map<std::array<double, 3>, std::size_t> firsts;
    double heaviest = 0;
    for (std::size_t index = 0; index < pipes.size(); ++index) {
        RingType& type = instance.types[index];
        type.demand = 0;
        type.weight =
            weighs ? std::min(static_cast<double>(kind.string[index]) * type.weight, limits::amount) : 0;
        if (pipes[index] == 0)
            continue;
        heaviest = std::max(heaviest, type.weight);
        const std::size_t first =
            firsts.try_emplace({type.outer_radius, type.inner_radius, type.weight}, index).first->second;
        std::int64_t& strings = instance.types[first].demand;
        strings = std::min(strings + (pipes[index] - 1) / kind.string[index] + 1, limits::demand);
    }
    Counts stacks;
    for (const Container& container : instance.containers)
        stacks.push_back(
            container.available == 0 ? 0 : static_cast<std::int64_t>(usable_length(container) / kind.length));
    const std::vector<double> costs = section_costs(instance.containers, stacks);
    for (std::size_t index = 0; index < stacks.size(); ++index) {
        Container& container = instance.containers[index];
        container.length.reset();
        container.cost = costs[index];
        if (container.payload && stacks[index] > 0)
            container.payload = std::min(*container.payload,
                                         std::max({*container.payload / static_cast<double>(stacks[index]),
                                                   heaviest, 1 / limits::amount}));
        // With one type, too many cross-sections are still of use to the master.
        if (stacks[index] == 0 || (container.available && stacks.size() > 1))
            container.available = std::min(container.available.value_or(0) * stacks[index], limits::demand);
        else
            container.available.reset();
    }
    return instance;
}

void Drafter::pour(std::size_t kind, Counts pipes, const Instance& sections,
                   std::span<const Layout> layouts) {
    const Yard& yard = depot_.yard();
    const auto is_meant = [&](const Depot::Slots& slots, std::size_t type) {
        const RingType& own = sections.types[type];
        const RingType& slot = sections.types[slots.type];
        return own.outer_radius == slot.outer_radius && own.inner_radius == slot.inner_radius &&
               own.weight == slot.weight;
    };
    for (const Layout& layout : layouts) {
        const std::size_t section = depot_.add(layout);
        for (std::int64_t left = layout.count; left > 0;) {
            Counts offered = pipes;
            Filling filling = depot_.fill(section, kind, yard.largest_first(), offered, is_meant);
            if (filling.seats.empty())
                break;
            Counts used(pipes.size());
            add_pipes(filling, 1, used);
            const std::int64_t copies = take_copies(used, left, pipes);
            left -= copies;
            items_.push_back(
                {filling, layout.container, copies, depot_.length_of(filling), depot_.weight_of(filling)});
        }
    }
    std::ranges::transform(loose_, pipes, loose_.begin(), std::plus{});
}

Draft Drafter::finish() {
    const Yard& yard = depot_.yard();
    std::ranges::stable_sort(items_, std::greater{},
                             [](const Item& item) { return std::pair(item.length, item.weight); });
    Counts available;
    for (const Container& container : yard.instance().containers)
        available.push_back(container.available.value_or(std::numeric_limits<std::int64_t>::max()));
    Draft draft{{}, loose_};
    for (Item& first : items_) {
        while (first.count > 0) {
            Lading lading{first.container, available[first.container]};
            double length = usable_length(yard.container(first.container));
            double weight = yard.payload(first.container);
            is_weight_bound_ = is_weight_bound_ || first.weight > weight;
            if (lading.count == 0 || first.length > length || first.weight > weight) {
                add_pipes(first.filling, std::exchange(first.count, 0), draft.loose);
                break;
            }
            std::vector<std::pair<Item*, std::int64_t>> taken;
            for (Item& item : std::span(&first, items_.data() + items_.size())) {
                std::int64_t copies = 0;
                for (; copies < item.count && item.length <= length &&
                       depot_.fits(item.filling.section, first.container);
                     ++copies) {
                    if (item.weight > weight) {
                        is_weight_bound_ = true;
                        break;
                    }
                    length -= item.length;
                    weight -= item.weight;
                    lading.stacks.push_back(item.filling);
                }
                if (copies > 0)
                    lading.count =
                        std::min(lading.count, item.count / taken.emplace_back(&item, copies).second);
            }
            for (const auto& [item, copies] : taken)
                item->count -= lading.count * copies;
            available[lading.container] -= lading.count;
            draft.ladings.push_back(std::move(lading));
        }
    }
    return draft;
}

} // namespace rcpp
