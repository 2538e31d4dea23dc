#include "rcpp/heuristics/regrouping.hpp"

#include <algorithm>
#include <numeric>

// The slots and the rings of each size are as many, and a layout takes as many of both. So whatever is left
// can always be put together, one container at a time.

namespace rcpp {
namespace {

constexpr double work_per_ring = 4e-4; ///< To take it apart.
constexpr double work_per_look = 1e-5;

class Regrouper {
public:
    Regrouper(std::vector<PackingUse> uses, const Catalogue& catalogue, Budget& budget)
        : catalogue_(catalogue), uses_(std::move(uses)), budget_(budget),
          stocks_(catalogue.sizes() * (catalogue.depth_limit().value_or(0) + 1)) {
        for (std::size_t use = 0; use < uses_.size(); ++use) {
            const RegionId region = uses_[use].region;
            (catalogue.is_container(region) ? containers_
                                            : stock_of(uses_[use].level, catalogue.owner(region).size))
                .push_back(use);
        }
    }

    std::optional<std::vector<Layout>> run() {
        std::vector<Layout> layouts;
        for (std::int64_t copies = std::numeric_limits<std::int64_t>::max(); !containers_.empty();) {
            const auto [container, most] = most_repeatable(copies);
            if (!try_layout(container, copies = most))
                return std::nullopt;
            layouts.push_back(finished_layout(container, copies));
            uses_[container].count -= copies;
            std::erase_if(containers_, [&](std::size_t use) { return uses_[use].count == 0; });
        }
        return layouts;
    }

private:
    /// A ring of the layout that is being tried.
    struct Pick {
        std::size_t use;
        Point centre;
        std::optional<std::size_t> parent;
    };

    std::vector<std::size_t>& stock_of(std::size_t level, Size size) {
        return stocks_[level * catalogue_.sizes() + size];
    }

    /// The container whose layout can be loaded most often, and how often, which is at most `limit`.
    std::pair<std::size_t, std::int64_t> most_repeatable(std::int64_t limit) {
        std::pair<std::size_t, std::int64_t> best{containers_.front(), 1};
        for (const std::size_t container : containers_) {
            std::int64_t most = std::min(uses_[container].count, limit);
            for (std::int64_t copies = best.second + 1; copies <= most;
                 copies = std::midpoint(best.second + 1, most)) {
                if (try_layout(container, copies)) {
                    undo(0, copies);
                    best = {container, copies};
                } else {
                    most = copies - 1;
                }
                if (best.second >= most)
                    break;
            }
        }
        return best;
    }

    bool try_layout(std::size_t container, std::int64_t copies) {
        return !budget_.exhausted() && fill(container, {}, std::nullopt, copies);
    }

    /// Picks a ring with its contents for each slot. If that fails, it picks nothing.
    bool fill(std::size_t use, Point centre, std::optional<std::size_t> ring, std::int64_t copies) {
        const Packing& packing = uses_[use].packing;
        const std::size_t before = picks_.size();
        for (int slot = 0; slot < packing.pattern.circles(); ++slot) {
            const Point place = centre + packing.centres[static_cast<std::size_t>(slot)];
            const auto pick = [&](std::size_t other) { return take({other, place, ring}, copies); };
            if (std::ranges::none_of(stock_of(uses_[use].inner_level, packing.pattern.size_of(slot)), pick)) {
                undo(before, copies);
                return false;
            }
        }
        return true;
    }

    bool take(const Pick& pick, std::int64_t copies) {
        budget_.spend(work_per_look);
        if (uses_[pick.use].count < copies || budget_.left() == 0)
            return false;
        const std::size_t ring = picks_.size();
        picks_.push_back(pick);
        uses_[pick.use].count -= copies;
        if (fill(pick.use, pick.centre, ring, copies))
            return true;
        undo(ring, copies);
        return false;
    }

    void undo(std::size_t kept, std::int64_t copies) {
        for (; picks_.size() > kept; picks_.pop_back())
            uses_[picks_.back().use].count += copies;
    }

    Layout finished_layout(std::size_t container, std::int64_t copies) {
        Layout layout{copies, {}, uses_[container].region};
        for (const auto& [use, centre, parent] : picks_)
            layout.rings.push_back({catalogue_.owner(uses_[use].region).input_index,
                                    catalogue_.containers()[layout.container].frame.to_user(centre), parent});
        picks_.clear();
        return layout;
    }

    const Catalogue& catalogue_;
    std::vector<PackingUse> uses_; ///< Their counts are what is left.
    Budget& budget_;
    std::vector<std::vector<std::size_t>> stocks_; ///< The uses of holes, by their rings' level and size.
    std::vector<std::size_t> containers_;          ///< The uses of containers that are left.
    std::vector<Pick> picks_;
};

} // namespace

std::optional<std::vector<Layout>> regroup(std::span<const Layout> layouts, const Catalogue& catalogue,
                                           Budget& budget) {
    double work = 0;
    for (const Layout& layout : layouts)
        work += work_per_ring * static_cast<double>(layout.rings.size());
    if (work >= budget.left())
        return std::nullopt;
    budget.spend(work);
    std::vector<PackingUse> uses = take_apart(layouts, catalogue, catalogue.depth_limit().has_value());
    // The user's own plan may lean on the tolerance, in a way that holds only as it is put together.
    if (!std::ranges::all_of(uses, [&](const PackingUse& use) {
            return catalogue.site(use.region).accepts(use.packing.circles(catalogue.radii()));
        }))
        return std::nullopt;
    std::ranges::stable_sort(uses, std::greater{}, &PackingUse::count);
    return Regrouper(std::move(uses), catalogue, budget).run();
}

} // namespace rcpp
