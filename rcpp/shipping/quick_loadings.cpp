#include "rcpp/shipping/quick_loadings.hpp"

#include "rcpp/stowing/even_shares.hpp"
#include "rcpp/stowing/settle.hpp"
#include "rcpp/stowing/top_up.hpp"

#include <set>

namespace rcpp {
namespace {

constexpr int most_merged = 8;
constexpr double topping_work = 500; ///< After this, loose pipes get containers of their own.

std::int64_t most_available(const Yard& yard, std::size_t container) {
    return yard.container(container).available.value_or(limits::demand);
}

class FleetSearch {
public:
    FleetSearch(const Yard& yard, Consignment& best, double effort, const Workers& workers, Budget& budget)
        : yard_(yard), best_(best), effort_(effort), workers_(workers), budget_(budget) {}

    void run() {
        if (best_.cost() == bap::unlimited)
            try_all_available();
        for (std::size_t container = 0; container < yard_.containers() && best_.cost() < bap::unlimited;
             ++container)
            bisect(container);
        for (bool has_gained = yard_.containers() > 1; has_gained && best_.stowages();)
            has_gained = try_exchanges(fleet_of(*best_.stowages(), yard_));
    }

private:
    bool succeeds(const Counts& fleet) {
        const double cost = best_.cost_of(fleet);
        if (cost >= best_.cost() || cost < best_.lower_bound() || best_.is_settled() || budget_.exhausted() ||
            !tried_.insert(fleet).second)
            return false;
        std::optional<std::vector<Stowed>> all =
            stow_evenly(fleet, yard_.demands(), effort_, yard_, workers_, budget_);
        if (!all)
            return false;
        std::vector<Stowage> stowages;
        for (Stowed& each : *all)
            stowages.push_back(std::move(each.stowage));
        return best_.offer(std::move(stowages), true);
    }

    void try_all_available() {
        Counts fleet;
        for (const Container& container : yard_.instance().containers)
            fleet.push_back(container.available.value_or(0));
        succeeds(fleet);
    }

    /// Over fleets of this one type. Failures are quick, so it begins at the bound.
    void bisect(std::size_t container) {
        const double cost = yard_.container(container).cost;
        Counts fleet(yard_.containers());
        std::int64_t least = std::llround(std::ceil(best_.lower_bound() / cost - 1e-6));
        std::int64_t most = std::min<std::int64_t>(std::llround(std::ceil(best_.cost() / cost - 1e-6)) - 1,
                                                   most_available(yard_, container));
        for (fleet[container] = least; least <= most; fleet[container] = (least + most) / 2) {
            if (succeeds(fleet))
                most = fleet[container] - 1;
            else
                least = fleet[container] + 1;
        }
    }

    /// Takes out one or two containers of a type, and puts in at most one of another.
    bool try_exchanges(const Counts& fleet) {
        for (std::size_t out = 0; out < fleet.size(); ++out) {
            for (std::size_t in = 0; in < fleet.size(); ++in) {
                for (const std::int64_t fewer : {1, 2}) {
                    Counts changed = fleet;
                    changed[out] -= fewer;
                    changed[in] += in == out ? 0 : 1;
                    if (changed[out] >= 0 && changed[in] <= most_available(yard_, in) && succeeds(changed))
                        return true;
                }
            }
        }
        return false;
    }

    const Yard& yard_;
    Consignment& best_;
    double effort_;
    const Workers& workers_;
    Budget& budget_;
    std::set<Counts> tried_;
};

bool dissolve_emptiest(std::vector<Stowage> stowages, const Yard& yard, Consignment& best, Budget& budget) {
    const auto emptiest =
        std::ranges::min_element(stowages, {}, [&](const Stowage& each) { return yard.fill_of(each); });
    Counts loose = yard.pipes_in(*emptiest);
    if (--emptiest->count == 0)
        stowages.erase(emptiest);
    return top_up(stowages, loose, yard, budget) && best.offer(std::move(stowages));
}

/// The pipes of the emptiest few, shared evenly among all but one of them.
bool merge_emptiest(std::vector<Stowage> stowages, const Yard& yard, Consignment& best,
                    const Workers& workers, Budget& budget) {
    std::ranges::stable_sort(stowages, std::greater{},
                             [&](const Stowage& each) { return yard.fill_of(each); });
    Counts fleet(yard.containers());
    Counts pipes(yard.types());
    for (int taken = 0; taken < most_merged && !stowages.empty() && !budget.exhausted(); ++taken) {
        Stowage& emptiest = stowages.back();
        for (const Stack& stack : emptiest.stacks)
            add_pipes(stack.strings, 1, pipes);
        fleet[emptiest.container] += taken > 0 ? 1 : 0;
        if (--emptiest.count == 0)
            stowages.pop_back();
        if (std::optional<std::vector<Stowed>> merged =
                taken > 0 ? stow_evenly(fleet, pipes, 0, yard, workers, budget) : std::nullopt) {
            for (Stowed& each : *merged)
                stowages.push_back(std::move(each.stowage));
            return best.offer(std::move(stowages));
        }
    }
    return false;
}

bool downsize(std::vector<Stowage> stowages, const Yard& yard, Consignment& best, Budget& budget) {
    const Counts fleet = fleet_of(stowages, yard);
    for (std::size_t index = 0; index < stowages.size(); ++index) {
        for (std::size_t cheaper = 0; cheaper < yard.containers(); ++cheaper) {
            Stowage& own = stowages[index];
            const std::int64_t count = std::min(own.count, most_available(yard, cheaper) - fleet[cheaper]);
            if (count <= 0 || yard.container(cheaper).cost >= yard.container(own.container).cost)
                continue;
            if (std::optional<Stowed> moved = stow(cheaper, yard.pipes_in(own), 0, yard, budget)) {
                own.count -= moved->stowage.count = count;
                stowages.push_back(std::move(moved->stowage));
                std::erase_if(stowages, [](const Stowage& each) { return each.count == 0; });
                return best.offer(std::move(stowages));
            }
        }
    }
    return false;
}

} // namespace

void offer_settled(const Draft& draft, const Depot& depot, Consignment& best, double effort, Budget& budget) {
    const Yard& yard = depot.yard();
    if (best.cost_of(fleet_of(draft.ladings, yard)) >= best.cost())
        return;
    Counts loose = draft.loose;
    effort /= static_cast<double>(draft.ladings.size() + 1);
    std::vector<Stowage> stowages;
    for (const auto& [container, count, fillings] : draft.ladings) {
        Stowage stowage{container, count};
        for (auto first = fillings.begin(); first != fillings.end();) {
            const auto end =
                std::find_if(first, fillings.end(), [&](const Filling& each) { return each != *first; });
            Stowage alike{container, count * (end - first), {depot.stack_of(*first)}};
            settle(alike, yard, effort, loose, budget);
            for (; first != end; ++first)
                stowage.stacks.insert(stowage.stacks.end(), alike.stacks.begin(), alike.stacks.end());
        }
        if (!stowage.stacks.empty())
            stowages.push_back(std::move(stowage));
    }
    Budget topping(topping_work);
    const bool is_complete = top_up(stowages, loose, yard, topping);
    budget.spend(topping.spent());
    if (is_complete || add_containers(stowages, loose, yard, budget))
        best.offer(std::move(stowages));
}

void offer_even_fleets(const Yard& yard, Consignment& best, double effort, const Workers& workers,
                       Budget& budget) {
    FleetSearch(yard, best, effort, workers, budget).run();
}

void offer_without_a_container(const Yard& yard, Consignment& best, const Workers& workers, Budget& budget) {
    for (bool has_gained = true; has_gained && best.stowages() && !best.is_settled() && !budget.exhausted();)
        has_gained = merge_emptiest(*best.stowages(), yard, best, workers, budget) ||
                     dissolve_emptiest(*best.stowages(), yard, best, budget) ||
                     downsize(*best.stowages(), yard, best, budget);
}

} // namespace rcpp
