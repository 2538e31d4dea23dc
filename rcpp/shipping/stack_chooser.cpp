#include "rcpp/shipping/stack_chooser.hpp"

#include "rcpp/model/shipment.hpp"

namespace rcpp {
namespace {

constexpr struct {
    std::size_t most_favourites = 16; ///< Of each kind.
    std::size_t random_sections = 10;
    std::size_t sections_kept = 4; ///< For each kind's further stacks.
    int most_steps = 2000;
} tuning;
constexpr double work_per_try = 2e-6; ///< Of one type in one group of slots.

/// A kind of stack at the prices.
struct Offer {
    std::size_t kind;
    std::vector<std::size_t> types; ///< The most valuable strings first.
    std::vector<std::size_t> sections;
    Filling best = {};
    double value = 0;
    double length = 0;
};

/// The unbounded knapsack over the length.
class LengthSearch {
public:
    /// The offers come by falling value for their length.
    explicit LengthSearch(std::span<const Offer> offers)
        : offers_(offers), counts_(offers.size()), best_(counts_) {}

    Counts run(double length) {
        visit(0, length, 0);
        return best_;
    }

private:
    void visit(std::size_t first, double length, double value) {
        if (value > best_value_) {
            best_value_ = value;
            best_ = counts_;
        }
        if (first == offers_.size() ||
            value + length * offers_[first].value / offers_[first].length <= best_value_)
            return;
        const Offer& offer = offers_[first];
        for (auto count = static_cast<std::int64_t>(length / offer.length);
             count >= 0 && ++steps_ < tuning.most_steps; --count) {
            counts_[first] = count;
            visit(first + 1, length - static_cast<double>(count) * offer.length,
                  value + static_cast<double>(count) * offer.value);
        }
        counts_[first] = 0;
    }

    std::span<const Offer> offers_;
    Counts counts_;
    Counts best_;
    double best_value_ = 0;
    int steps_ = 0;
};

std::vector<std::size_t> most_valuable_first(const StackKind& kind, std::size_t container,
                                             std::span<const double> prices, const Yard& yard) {
    std::vector<std::size_t> types;
    std::ranges::copy_if(yard.largest_first(), std::back_inserter(types), [&](std::size_t type) {
        return kind.string[type] > 0 && prices[type] >= 0 && yard.takes(container, type);
    });
    std::ranges::stable_sort(types, std::greater{}, [&](std::size_t type) {
        return prices[type] * static_cast<double>(kind.string[type]);
    });
    return types;
}

/// Finds the offer's best filling, and keeps only its better sections.
void appraise(Offer& offer, const Depot& depot, std::span<const double> prices, Counts& pipes,
              Budget& budget) {
    std::vector<std::pair<double, std::size_t>> values;
    offer.value = 0;
    double tries = 0;
    for (const std::size_t section : offer.sections) {
        Filling filling = depot.fill(section, offer.kind, offer.types, pipes,
                                     [&](const Depot::Slots& slots, std::size_t type) {
                                         ++tries;
                                         return depot.has_room(slots, type);
                                     });
        add_pipes(filling, 1, pipes);
        double value = 0;
        for (const Filling::Seat& seat : filling.seats)
            value += static_cast<double>(seat.pipes) * prices[seat.type];
        values.emplace_back(value, section);
        tries += 20 * static_cast<double>(filling.seats.size() + 5);
        if (value > offer.value) {
            offer.value = value;
            offer.best = std::move(filling);
        }
    }
    budget.spend(work_per_try * tries);
    offer.length = depot.length_of(offer.best);
    std::ranges::sort(values, std::greater{});
    offer.sections.resize(std::min(values.size(), tuning.sections_kept));
    for (std::size_t rank = 0; rank < offer.sections.size(); ++rank)
        offer.sections[rank] = values[rank].second;
}

} // namespace

std::vector<std::size_t> StackChooser::sections_for(std::size_t kind, std::size_t container) {
    std::vector<std::size_t> sections = favourites_[kind];
    std::erase_if(sections, [&](std::size_t section) { return !depot_.fits(section, container); });
    std::vector<std::size_t> others;
    for (std::size_t section = 0; section < depot_.sections(); ++section)
        if (depot_.fits(section, container) && std::ranges::count(sections, section) == 0)
            others.push_back(section);
    for (std::size_t drawn = 0; drawn < tuning.random_sections && !others.empty(); ++drawn) {
        std::swap(others.back(), others[random_.below(others.size())]);
        sections.push_back(others.back());
        others.pop_back();
    }
    return sections;
}

void StackChooser::favour(const Filling& stack) {
    std::vector<std::size_t>& favourites = favourites_[stack.kind];
    if (std::erase(favourites, stack.section) == 0 && favourites.size() == tuning.most_favourites)
        favourites.erase(favourites.begin());
    favourites.push_back(stack.section);
}

std::vector<Filling> StackChooser::best(std::size_t container, std::span<const double> prices, Counts pipes,
                                        Budget& budget) {
    std::vector<Offer> offers;
    for (const StackKind& kind : depot_.kinds())
        offers.push_back({offers.size(), most_valuable_first(kind, container, prices, depot_.yard()),
                          sections_for(offers.size(), container)});
    std::vector<Filling> stacks;
    for (double free = usable_length(depot_.yard().container(container));;) {
        std::erase_if(offers, [&](const Offer& offer) { return depot_.kinds()[offer.kind].length > free; });
        for (Offer& offer : offers)
            appraise(offer, depot_, prices, pipes, budget);
        std::erase_if(offers, [](const Offer& offer) { return offer.value <= 0; });
        for (const Offer& offer : stacks.empty() ? std::span(offers) : std::span<Offer>())
            favour(offer.best);
        if (offers.empty())
            return stacks;
        std::ranges::stable_sort(offers, std::greater{},
                                 [](const Offer& offer) { return offer.value / offer.length; });
        const Counts counts = LengthSearch(offers).run(free);
        // The longest stack goes in first. The pipes that it takes may change what the others are worth.
        const Offer& longest = *std::ranges::max_element(offers, {}, [&](const Offer& offer) {
            return counts[&offer - offers.data()] > 0 ? offer.length : 0;
        });
        Counts used(pipes.size());
        add_pipes(longest.best, 1, used);
        const std::int64_t copies =
            take_copies(used, std::max<std::int64_t>(counts[&longest - offers.data()], 1), pipes);
        stacks.insert(stacks.end(), static_cast<std::size_t>(copies), longest.best);
        free -= static_cast<double>(copies) * longest.length;
    }
}

} // namespace rcpp
