#include "rcpp/stowing/stow.hpp"

#include "rcpp/stowing/divisions.hpp"
#include "rcpp/stowing/drop.hpp"
#include "rcpp/stowing/repack.hpp"
#include "rcpp/stowing/settle.hpp"

#include <array>

namespace rcpp {
namespace {

struct Style {
    NestStyle nests;
    bool fills_gaps = false;
    double enough_cover = 0; ///< Of a cross-section. Nesting stops there.
};

constexpr NestStyle pairs{.depth = 2, .mixes = false, .threads = false};
constexpr NestStyle triples{.depth = 3, .mixes = false, .threads = false};
constexpr NestStyle chains{.mixes = false, .threads = false};
constexpr NestStyle tidy_nests{.threads = false};
constexpr double easy_cover = 0.66;

/// The simplest first.
constexpr std::array<Style, 11> styles{{{{.depth = 1}},
                                        {pairs, false, easy_cover},
                                        {pairs},
                                        {triples, false, easy_cover},
                                        {triples},
                                        {chains, false, easy_cover},
                                        {chains},
                                        {tidy_nests, false, easy_cover},
                                        {tidy_nests},
                                        {tidy_nests, true},
                                        {{}, true}}};

// Of a cross-section.
constexpr double most_dropped_cover = 0.91; ///< No lattice is denser.
constexpr double most_searched_cover = 0.87;

constexpr std::size_t most_searched_strings = 400;

/// Each nest goes to the stack with the least area, and of those to the lightest.
std::vector<Stack> deal_nests(std::vector<Lot> nests, std::int64_t stacks, const Yard& yard) {
    const auto mass_of = [&](const Lot& lot) { return yard.mass_of({&lot.string, 1}).amount; };
    std::ranges::stable_sort(nests, std::greater{}, [&](const Lot& lot) {
        return std::pair(yard.disc_of(lot.string.type), mass_of(lot));
    });
    std::vector<Stack> dealt(static_cast<std::size_t>(stacks));
    std::vector<std::pair<double, double>> loads(dealt.size());
    for (const Lot& lot : nests) {
        const double mass = mass_of(lot);
        for (std::int64_t copy = 0; copy < lot.count; ++copy) {
            const auto least = std::ranges::min_element(loads);
            *least = {least->first + yard.disc_of(lot.string.type), least->second + mass};
            dealt[least - loads.begin()].strings.push_back(lot.string);
        }
    }
    std::erase_if(dealt, [](const Stack& stack) { return stack.strings.empty(); });
    return dealt;
}

class Stower {
public:
    Stower(std::size_t container, const Yard& yard, Budget& budget)
        : container_(container), yard_(yard), budget_(budget) {}

    /// The densest style goes first, since all others are in vain if it fails.
    std::optional<Stowed> run(std::span<const Division> divisions, double effort) {
        const auto succeeds_in = [&](const Style& style) {
            return std::ranges::any_of(divisions,
                                       [&](const Division& division) { return attempt(division, style); });
        };
        succeeds_in(styles.back());
        if (best_)
            std::ranges::any_of(styles.begin(), styles.end() - 1, succeeds_in);
        if (effort > 0 && !(best_ && is_safely_kept(best_->balance)))
            std::ranges::any_of(divisions,
                                [&](const Division& division) { return search(division, effort); });
        return std::move(best_);
    }

private:
    /// The nests in their stacks, with no places yet. Nothing if they cover too much.
    std::optional<Stowage> dealt(const Division& division, Style style, double most_covered) {
        if (budget_.exhausted())
            return std::nullopt;
        Stowage stowage{container_};
        for (const Bays& bays : division) {
            style.nests.enough_area =
                static_cast<double>(bays.stacks) * style.enough_cover * yard_.area(container_);
            std::vector<Lot> nests = make_nests(bays.lots, yard_, style.nests, budget_);
            double area = 0;
            for (const Lot& lot : nests)
                area +=
                    static_cast<double>(lot.count) * circle_area(yard_.type(lot.string.type).outer_radius);
            if (area > static_cast<double>(bays.stacks) * most_covered * yard_.area(container_) &&
                !(nests.size() == 1 && nests[0].count <= bays.stacks))
                return std::nullopt;
            std::ranges::move(deal_nests(std::move(nests), bays.stacks, yard_),
                              std::back_inserter(stowage.stacks));
        }
        return stowage;
    }

    // These return whether the load fits and is balanced.

    bool attempt(const Division& division, const Style& style) {
        std::optional<Stowage> stowage = dealt(
            division, style, style.enough_cover > 0 ? style.enough_cover * (1 + 1e-9) : most_dropped_cover);
        const auto drops = [&](bool from_middle) {
            return std::ranges::all_of(stowage->stacks,
                                       [&](Stack& stack) {
                                           return !budget_.exhausted() &&
                                                  drop_all(stack.strings, yard_.bed_of(container_), yard_,
                                                           {from_middle, style.fills_gaps}, budget_);
                                       }) &&
                   keep(*stowage);
        };
        return stowage && (drops(true) || drops(false));
    }

    bool search(const Division& division, double effort) {
        std::optional<Stowage> stowage = dealt(division, styles.back(), most_searched_cover);
        const Bed bed = yard_.bed_of(container_);
        return stowage &&
               std::ranges::all_of(stowage->stacks,
                                   [&](Stack& stack) {
                                       std::vector<PipeString>& strings = stack.strings;
                                       return drop_all(strings, bed, yard_, {}, budget_) ||
                                              (!budget_.exhausted() &&
                                               strings.size() <= most_searched_strings &&
                                               repack(strings, container_, {strings.size(), effort}, yard_,
                                                      random_, budget_) &&
                                               let_fall(strings, bed, yard_, budget_).empty());
                                   }) &&
               keep(*stowage);
    }

    bool keep(Stowage& stowage) {
        const Balance reached = balance(stowage, yard_, budget_);
        if (!best_ || is_safely_kept(reached) || reached.worst() < best_->balance.worst())
            best_ = {stowage, reached};
        return is_safely_kept(reached);
    }

    std::size_t container_;
    const Yard& yard_;
    Budget& budget_;
    Random random_{0};
    std::optional<Stowed> best_;
};

} // namespace

std::optional<Stowed> stow(std::size_t container, const Counts& pipes, double effort, const Yard& yard,
                           Budget& budget) {
    long double weight = 0;
    for (std::size_t type = 0; type < pipes.size(); ++type) {
        if (pipes[type] > 0 && !yard.takes(container, type))
            return std::nullopt;
        weight += static_cast<double>(pipes[type]) * yard.type(type).weight;
    }
    if (weight > yard.payload(container))
        return std::nullopt;
    return Stower(container, yard, budget).run(promising_divisions(container, pipes, yard), effort);
}

} // namespace rcpp
