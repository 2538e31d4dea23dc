#include "rcpp/master/assembly.hpp"

#include "rcpp/master/slot_flow.hpp"

#include <algorithm>
#include <deque>
#include <memory>
#include <optional>
#include <utility>

namespace rcpp {
namespace {

/// A region with everything in it.
struct Bundle {
    /// The ring around it. A container has none; nor has a ring beyond the demand, which is left out while
    /// its contents stay where they are.
    std::optional<std::size_t> input_type;
    RegionId region = 0;
    std::vector<std::pair<Point, std::shared_ptr<const Bundle>>> contents;
};

struct Batch {
    std::shared_ptr<const Bundle> bundle;
    std::int64_t count = 0;
};

using Queue = std::deque<Batch>;

/// Copies of one packing that are still to be filled.
struct Order {
    const PackingUse* use;
    std::optional<std::size_t> input_type;
    std::int64_t count;
};

/// Removes the first `count` bundles, or all. `receive` gets them batch by batch.
template <class Receive>
void take(Queue& queue, std::int64_t count, Receive receive) {
    while (count > 0 && !queue.empty()) {
        const std::int64_t taken = std::min(count, queue.front().count);
        receive(Batch{queue.front().bundle, taken});
        count -= taken;
        if ((queue.front().count -= taken) == 0)
            queue.pop_front();
    }
}

/// Fills regions from the smallest to the container. Each takes its contents from one queue per slot size.
class Assembler {
public:
    Assembler(const Catalogue& catalogue, std::span<const PackingUse> uses)
        : catalogue_(catalogue), orders_(catalogue.sizes()), waiting_(catalogue.sizes()) {
        std::vector<std::vector<const PackingUse*>> by_region(catalogue.regions());
        for (const PackingUse& use : uses)
            by_region[use.region].push_back(&use);
        for (RegionId hole = catalogue.hole_of(0); hole < by_region.size(); ++hole)
            order_rings(catalogue.owner(hole), by_region[hole]);
        for (RegionId container = 0; catalogue.is_container(container); ++container)
            std::ranges::copy(by_region[container], std::back_inserter(containers_));
        std::ranges::stable_sort(containers_, std::greater{}, &PackingUse::count);

        std::vector<std::int64_t> rings(catalogue.sizes());
        std::vector<std::int64_t> slots(catalogue.sizes());
        for (Size size = 0; size < catalogue.sizes(); ++size) {
            for (const Order& order : orders_[size])
                rings[size] += order.count;
            for (const PackingUse& use : uses)
                slots[size] += use.count * use.packing.pattern.count(size);
        }
        shares_ = assign_slots(rings, slots);
    }

    Queue fill_containers() {
        for (Size size = catalogue_.sizes(); size-- > 0;) {
            Queue filled;
            for (const Order& order : orders_[size])
                fill(order, filled);
            for (const SlotShare& share : shares_[size])
                take(filled, share.rings,
                     [&](Batch batch) { waiting_[share.slot_size].push_back(std::move(batch)); });
        }
        Queue containers;
        for (const PackingUse* use : containers_)
            fill({use, std::nullopt, use->count}, containers);
        return containers;
    }

private:
    /// The demand goes to the fullest holes. Surplus rings with nothing in them need no slot at all.
    void order_rings(const Catalogue::Type& type, std::vector<const PackingUse*> uses) {
        std::ranges::stable_sort(uses, std::greater{},
                                 [](const PackingUse* use) { return use->packing.pattern; });
        std::int64_t wanted = type.demand;
        for (const PackingUse* use : uses) {
            const std::int64_t delivered = std::min(wanted, use->count);
            wanted -= delivered;
            orders_[type.size].push_back({use, type.input_index, delivered});
            if (use->packing.pattern.circles() > 0)
                orders_[type.size].push_back({use, std::nullopt, use->count - delivered});
        }
    }

    /// How many of the next copies get the same contents: all until a queue's first batch runs out.
    [[nodiscard]] std::int64_t equal_copies(const Pattern& pattern, std::int64_t most) const {
        for (Size size = 0; size < pattern.sizes(); ++size)
            if (pattern.count(size) > 0 && !waiting_[size].empty())
                most = std::min(most, waiting_[size].front().count / pattern.count(size));
        return std::max<std::int64_t>(most, 1);
    }

    void fill(const Order& order, Queue& filled) {
        const Packing& packing = order.use->packing;
        for (std::int64_t left = order.count; left > 0;) {
            const std::int64_t copies = equal_copies(packing.pattern, left);
            Bundle bundle{order.input_type, order.use->region, {}};
            for (int slot = 0; slot < packing.pattern.circles(); ++slot)
                take(waiting_[packing.pattern.size_of(slot)], copies, [&](const Batch& batch) {
                    bundle.contents.emplace_back(packing.centres[static_cast<std::size_t>(slot)],
                                                 batch.bundle);
                });
            filled.push_back({std::make_shared<const Bundle>(std::move(bundle)), copies});
            left -= copies;
        }
    }

    const Catalogue& catalogue_;
    std::vector<std::vector<Order>> orders_; ///< By the ring's size.
    std::vector<const PackingUse*> containers_;
    std::vector<std::vector<SlotShare>> shares_; ///< By the ring's size.
    std::vector<Queue> waiting_;                 ///< By the slot's size.
};

void unfold(const Bundle& bundle, Point centre, std::optional<std::size_t> parent, const Frame& frame,
            std::vector<Ring>& rings) {
    if (bundle.input_type) {
        rings.push_back({*bundle.input_type, frame.to_user(centre), parent});
        parent = rings.size() - 1;
    }
    for (const auto& [offset, inner] : bundle.contents)
        unfold(*inner, centre + offset, parent, frame, rings);
}

} // namespace

std::vector<Layout> assemble(const Catalogue& catalogue, std::span<const PackingUse> uses) {
    std::vector<Layout> layouts;
    for (const Batch& batch : Assembler(catalogue, uses).fill_containers()) {
        Layout layout{batch.count, {}, batch.bundle->region};
        unfold(*batch.bundle, {}, std::nullopt, catalogue.containers()[layout.container].frame, layout.rings);
        if (!layout.rings.empty())
            layouts.push_back(std::move(layout));
    }
    return layouts;
}

} // namespace rcpp
