#include "rcpp/shipping/finish.hpp"

#include "rcpp/model/shipment.hpp"
#include "rcpp/shipping/consignment.hpp"
#include "rcpp/stowing/even_shares.hpp"
#include "rcpp/stowing/reshuffle.hpp"

#include <array>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    // Of the limits that are left.
    double whole_share = 0.6;
    double group_share = 0.5;
    double reshuffling_share = 0.8;

    std::array<std::int64_t, 4> group_sizes{8, 5, 3, 2};
    double least_gain = 1e-3;  ///< In balance, for two containers to exchange stacks.
    double effort = 40;        ///< Of a search for one stack, where the balance needs it.
    double nearly_empty = 0.6; ///< Of the next container's fill.
} tuning;

struct Entry {
    Stowed stowed;
    bool is_simple = false;

    [[nodiscard]] bool is_balanced() const { return is_safely_kept(stowed.balance); }
};

class Finisher {
public:
    Finisher(std::vector<Stowage> stowages, bool is_even, const Yard& yard, const Workers& workers,
             RunLimits& limits)
        : yard_(yard), workers_(workers), limits_(limits) {
        for (Stowage& stowage : stowages) {
            const Balance reached =
                is_even ? arrange(stowage, yard) : balance(stowage, yard, limits.budget());
            entries_.push_back({{std::move(stowage), reached}, is_even});
        }
    }

    std::vector<Stowage> run() {
        sort_by_fill();
        if (!entries_.empty() && !entries_.front().is_simple &&
            !share_out(limits::demand, tuning.whole_share) && has_nearly_empty())
            std::ranges::any_of(tuning.group_sizes, [&](std::int64_t size) {
                return size < containers() && share_out(size, tuning.group_share);
            });
        for (Entry& entry : entries_)
            if (!entry.is_balanced())
                stow_alone(entry);
        for (std::size_t index = 0; index < entries_.size();) // an exchange may add entries
            index += entries_[index].is_balanced() || !exchange_stacks(index) ? 1 : 0;
        reshuffle_unbalanced();
        for (Entry& entry : entries_)
            if (entry.is_balanced() && !entry.is_simple && containers() > 1)
                stow_alone(entry);
        std::vector<Stowage> stowages;
        sort_by_fill();
        stowages.reserve(entries_.size());
        for (Entry& entry : entries_)
            stowages.push_back(std::move(entry.stowed.stowage));
        std::ranges::reverse(stowages);
        return stowages;
    }

private:
    void sort_by_fill() {
        std::ranges::stable_sort(entries_, {},
                                 [&](const Entry& entry) { return yard_.fill_of(entry.stowed.stowage); });
    }

    [[nodiscard]] std::int64_t containers() const {
        std::int64_t count = 0;
        for (const Entry& entry : entries_)
            count += entry.stowed.stowage.count;
        return count;
    }

    [[nodiscard]] bool has_nearly_empty() const {
        return yard_.fill_of(entries_.front().stowed.stowage) <
               tuning.nearly_empty * yard_.fill_of(entries_.back().stowed.stowage);
    }

    /// Gives the emptiest containers even shares, unless that worsens the balance.
    bool share_out(std::int64_t most, double share) {
        Counts fleet(yard_.containers());
        Counts pipes(yard_.types());
        Counts taken;
        double worst = 0;
        for (auto entry = entries_.begin(); entry != entries_.end() && most > 0; ++entry) {
            const Stowage& stowage = entry->stowed.stowage;
            most -= taken.emplace_back(std::min(most, stowage.count));
            fleet[stowage.container] += taken.back();
            for (const Stack& stack : stowage.stacks)
                add_pipes(stack.strings, taken.back(), pipes);
            worst = std::max(worst, entry->stowed.balance.worst());
        }
        RunLimits own = limits_.share(share, share * limits_.work_in_reach());
        std::optional<std::vector<Stowed>> even = stow_evenly(
            fleet, pipes, worst > Balance::limit ? tuning.effort : 0, yard_, workers_, own.budget());
        if (!even || std::ranges::any_of(*even, [&](const Stowed& each) {
                return !is_safely_kept(each.balance) && each.balance.worst() > worst;
            }))
            return false;
        for (std::size_t index = 0; index < taken.size(); ++index)
            entries_[index].stowed.stowage.count -= taken[index];
        std::erase_if(entries_, [](const Entry& entry) { return entry.stowed.stowage.count == 0; });
        for (Stowed& each : *even)
            entries_.push_back({std::move(each), true});
        return true;
    }

    void stow_alone(Entry& entry) {
        const Stowage& own = entry.stowed.stowage;
        std::optional<Stowed> simple =
            limits_.are_reached() ? std::nullopt
                                  : stow(own.container, yard_.pipes_in(own),
                                         entry.is_balanced() ? 0 : tuning.effort, yard_, limits_.budget());
        if (simple &&
            (is_safely_kept(simple->balance) || simple->balance.worst() < entry.stowed.balance.worst())) {
            simple->stowage.count = own.count;
            entry = {std::move(*simple), true};
        }
    }

    [[nodiscard]] bool is_within_limits(const Stowage& stowage) const {
        double length = 0;
        for (const Stack& stack : stowage.stacks)
            length += yard_.length_of(stack.strings);
        return length <= usable_length(yard_.container(stowage.container)) &&
               yard_.weight_of(stowage) <= yard_.payload(stowage.container);
    }

    /// The two with these stacks exchanged, if both are then better than the first was.
    [[nodiscard]] std::optional<std::array<Stowed, 2>>
    exchanged(std::array<Stowed, 2> pair, std::size_t first, std::size_t second) const {
        const double worst = pair[0].balance.worst();
        const bool was_kept = is_safely_kept(pair[1].balance);
        std::swap(pair[0].stowage.stacks[first], pair[1].stowage.stacks[second]);
        for (Stowed& each : pair) {
            if (!is_within_limits(each.stowage))
                return std::nullopt;
            each.balance = balance(each.stowage, yard_, limits_.budget());
            each.stowage.count = std::min(pair[0].stowage.count, pair[1].stowage.count);
            if (each.balance.worst() > worst - tuning.least_gain && !is_safely_kept(each.balance))
                return std::nullopt;
        }
        return was_kept && !is_safely_kept(pair[1].balance) ? std::nullopt : std::optional(std::move(pair));
    }

    /// With another container of the same type. Returns whether that has helped.
    bool exchange_stacks(std::size_t index) {
        for (std::size_t other = 0; other < entries_.size(); ++other) {
            const Stowed& own = entries_[index].stowed;
            const Stowed& others = entries_[other].stowed;
            const std::size_t stacks = own.stowage.stacks.size();
            const bool may_exchange =
                other != index && own.stowage.container == others.stowage.container && stacks > 1;
            for (std::size_t tried = 0;
                 may_exchange && tried < stacks * others.stowage.stacks.size() && !limits_.are_reached();
                 ++tried) {
                std::optional<std::array<Stowed, 2>> pair =
                    exchanged({own, others}, tried % stacks, tried / stacks);
                if (!pair)
                    continue;
                replace(other, std::move((*pair)[1]));
                replace(index, std::move((*pair)[0]));
                return true;
            }
        }
        return false;
    }

    /// The containers that this does not replace go to the end.
    void replace(std::size_t index, Stowed stowed) {
        Entry rest = std::exchange(entries_[index], {std::move(stowed), entries_[index].is_simple});
        if ((rest.stowed.stowage.count -= entries_[index].stowed.stowage.count) > 0)
            entries_.push_back(std::move(rest));
    }

    void reshuffle_unbalanced() {
        RunLimits all = limits_.share(tuning.reshuffling_share);
        auto left = static_cast<double>(std::ranges::count(entries_, false, &Entry::is_balanced));
        for (Entry& entry : entries_)
            if (!entry.is_balanced())
                reshuffle(entry.stowed, yard_, all.share(1 / left--).budget());
    }

    const Yard& yard_;
    const Workers& workers_;
    RunLimits& limits_;
    std::vector<Entry> entries_;
};

} // namespace

std::vector<Stowage> finished(std::vector<Stowage> stowages, bool is_even, const Yard& yard,
                              const Workers& workers, RunLimits& limits) {
    return Finisher(std::move(stowages), is_even, yard, workers, limits).run();
}

} // namespace rcpp
