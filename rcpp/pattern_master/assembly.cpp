#include "rcpp/pattern_master/assembly.hpp"

#include "rcpp/pattern_master/slot_flow.hpp"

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
    RegionId region{0};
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

/// Fills regions from the smallest to the container. Each takes its contents from one queue per level and
/// slot size.
class Assembler {
public:
    Assembler(const Catalogue& catalogue, std::span<const PackingUse> uses) : catalogue_(catalogue) {
        std::vector<std::vector<const PackingUse*>> by_region(catalogue.regions());
        for (const PackingUse& use : uses) {
            by_region[use.region].push_back(&use);
            while (levels_.size() <= std::max(use.level, use.inner_level))
                levels_.emplace_back(catalogue.sizes());
        }
        for (RegionId hole = catalogue.first_hole(); hole < by_region.size(); ++hole)
            order_rings(catalogue.owner(hole), by_region[hole]);
        for (RegionId container{0}; catalogue.is_container(container); ++container)
            std::ranges::copy(by_region[container], std::back_inserter(containers_));
        std::ranges::stable_sort(containers_, std::greater{}, &PackingUse::count);
        for (std::size_t level = 0; level < levels_.size(); ++level)
            share_slots(level, uses);
    }

    Queue fill_containers() {
        for (Size size{catalogue_.sizes()}; size-- > 0;) {
            for (Level& level : levels_) {
                Queue filled;
                for (const Order& order : level.orders[size])
                    fill(order, filled);
                for (const SlotShare& share : level.shares[size])
                    take(filled, share.rings,
                         [&](Batch batch) { level.waiting[share.slot_size].push_back(std::move(batch)); });
            }
        }
        Queue containers;
        for (const PackingUse* use : containers_)
            fill({use, std::nullopt, use->count}, containers);
        return containers;
    }

private:
    struct Level {
        explicit Level(std::size_t sizes) : orders(sizes), waiting(sizes) {}

        std::vector<std::vector<Order>> orders;     ///< By the ring's size.
        std::vector<std::vector<SlotShare>> shares; ///< By the ring's size.
        std::vector<Queue> waiting;                 ///< By the slot's size.
    };

    void share_slots(std::size_t level, std::span<const PackingUse> uses) {
        std::vector<std::int64_t> rings(catalogue_.sizes());
        std::vector<std::int64_t> slots(catalogue_.sizes());
        for (Size size{0}; size < catalogue_.sizes(); ++size) {
            for (const Order& order : levels_[level].orders[size])
                rings[size] += order.count;
            for (const PackingUse& use : uses)
                slots[size] += use.inner_level == level ? use.count * use.packing.pattern.count(size) : 0;
        }
        levels_[level].shares = assign_slots(rings, slots);
    }

    /// The demand goes to the fullest holes. Surplus rings with nothing in them need no slot at all.
    void order_rings(const Catalogue::Type& type, std::vector<const PackingUse*> uses) {
        std::ranges::stable_sort(uses, std::greater{},
                                 [](const PackingUse* use) { return use->packing.pattern; });
        std::int64_t wanted = type.demand;
        for (const PackingUse* use : uses) {
            const std::int64_t delivered = std::min(wanted, use->count);
            wanted -= delivered;
            std::vector<Order>& orders = levels_[use->level].orders[type.size];
            orders.push_back({use, type.input_index, delivered});
            if (use->packing.pattern.circles() > 0)
                orders.push_back({use, std::nullopt, use->count - delivered});
        }
    }

    /// How many of the next copies get the same contents: all until a queue's first batch runs out.
    [[nodiscard]] static std::int64_t equal_copies(const Pattern& pattern, std::span<const Queue> waiting,
                                                   std::int64_t most) {
        for (Size size{0}; size < pattern.sizes(); ++size)
            if (pattern.count(size) > 0 && !waiting[size].empty())
                most = std::min(most, waiting[size].front().count / pattern.count(size));
        return std::max<std::int64_t>(most, 1);
    }

    void fill(const Order& order, Queue& filled) {
        const Packing& packing = order.use->packing;
        std::vector<Queue>& waiting = levels_[order.use->inner_level].waiting;
        for (std::int64_t left = order.count; left > 0;) {
            const std::int64_t copies = equal_copies(packing.pattern, waiting, left);
            Bundle bundle{order.input_type, order.use->region, {}};
            for (int slot = 0; slot < packing.pattern.circles(); ++slot)
                take(waiting[packing.pattern.size_of(slot)], copies, [&](const Batch& batch) {
                    bundle.contents.emplace_back(packing.centres[static_cast<std::size_t>(slot)],
                                                 batch.bundle);
                });
            filled.push_back({std::make_shared<const Bundle>(std::move(bundle)), copies});
            left -= copies;
        }
    }

    const Catalogue& catalogue_;
    std::vector<Level> levels_;
    std::vector<const PackingUse*> containers_;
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
