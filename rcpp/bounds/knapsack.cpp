#include "rcpp/bounds/knapsack.hpp"

#include "rcpp/bounds/blend.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

namespace rcpp {
namespace {

/// Added before a count is rounded down, so that rounding never excludes a pattern.
constexpr double count_rounding = 1e-9;

/// A pass skips what cannot beat the best pattern by this share.
constexpr std::array pass_gaps{3e-2, 5e-3, 1e-3, 1e-4, 0.0};
constexpr std::size_t most_patterns = 3;
constexpr int most_open_siblings = 64; ///< Beyond this, an unfinished node's own bound stands for them.
constexpr double rounding = 4e-13;

// With many items, no single rule bounds the search well, so a long search gets a blend of all.
constexpr std::size_t least_blended_items = 11;
constexpr std::size_t most_blended_items = 64;
constexpr double work_before_blending = 0.05;

constexpr double work_per_node = 2.5e-5;
constexpr double work_per_rule = 2.5e-6;
constexpr double work_per_core = 7.5e-6;
constexpr std::size_t nodes_between_clock_checks = 256;

class Search {
public:
    Search(const Knapsack& knapsack, Budget& budget)
        : knapsack_(knapsack), budget_(budget), levels_(knapsack.items.size() + 1), counts_(knapsack.sizes),
          best_(knapsack.break_even) {
        for (const CountingRule& rule : knapsack.rules)
            add_rule(rule);
        for (Level& level : levels_)
            level.room.resize(knapsack.rules.size());
        std::ranges::transform(knapsack.rules, levels_[0].room.begin(), &CountingRule::capacity);
        for (const Pattern& core : knapsack.cores)
            levels_[0].cores.push_back(&core);
        budget.spend(work_per_rule * 10 * static_cast<double>(knapsack.rules.size() * levels_.size()));
    }

    KnapsackResult run() {
        double upper_bound = relaxation(0, levels_[0].room, nullptr, 0);
        for (const double gap : pass_gaps) {
            if (upper_bound <= best_ * (1 + gap))
                continue;
            gap_ = gap;
            skipped_ = best_;
            visit(0, 0, 0, upper_bound);
            upper_bound = std::min(upper_bound, std::max(best_, skipped_));
            // With a good gain in hand, the prices are about to change, and a tighter bound is of little use.
            if (out_of_budget_ || best_ > knapsack_.break_even * (1 + gap))
                break;
        }
        if (patterns_.size() > most_patterns)
            patterns_.erase(patterns_.begin(), patterns_.end() - most_patterns);
        const double bound = std::max(upper_bound, best_);
        return {std::move(patterns_), bound + rounding * std::abs(bound)};
    }

private:
    struct Term {
        std::size_t rule;
        double weight;
        double best_rate; ///< The most that a unit of the rule's room earns from this item on.
    };

    /// The rules that weigh an item, and the state of the search on reaching it.
    struct Level {
        std::vector<Term> terms;
        std::vector<Term> covering;        ///< The terms whose rule also weighs every later item.
        std::vector<double> room;          ///< By rule.
        std::vector<const Pattern*> cores; ///< Those that the counts so far may still rise above.
    };

    void add_rule(const CountingRule& rule) {
        const auto index = static_cast<std::size_t>(&rule - knapsack_.rules.data());
        bool covers = true;
        double best_rate = 0;
        for (std::size_t item = knapsack_.items.size(); item-- > 0;) {
            covers = covers && rule.weights[item] > 0;
            if (rule.weights[item] == 0)
                continue;
            best_rate = std::max(best_rate, knapsack_.items[item].price / rule.weights[item]);
            levels_[item].terms.push_back({index, rule.weights[item], best_rate});
            if (covers)
                levels_[item].covering.push_back(levels_[item].terms.back());
        }
    }

    /// The fractional knapsack: what the items from `item` on can add, after `count` of the item before.
    [[nodiscard]] double relaxation(std::size_t item, std::span<const double> room,
                                    const Knapsack::Item* before, int count) const {
        double bound = item == knapsack_.items.size() ? 0 : std::numeric_limits<double>::infinity();
        for (const Term& term : levels_[item].covering) {
            const double used = before != nullptr ? count * knapsack_.rules[term.rule].weights[item - 1] : 0;
            bound = std::min(bound, (room[term.rule] - used) * term.best_rate);
        }
        return bound;
    }

    /// Keeps the cores that the `circles` chosen so far still cover, and returns the item's greatest count.
    int greatest_count(std::size_t item, int circles) {
        Level& level = levels_[item];
        const Knapsack::Item& chosen = knapsack_.items[item];
        double most = chosen.most;
        for (const Term& term : level.terms)
            most = std::min(most, level.room[term.rule] / term.weight);
        int count = static_cast<int>(most + count_rounding);

        // Circles of this size or smaller cannot stand in for a core's larger circles.
        const auto is_alive = [&](const Pattern* core) {
            return chosen.size == 0 || core->up_to(chosen.size - 1) <= circles;
        };
        if (item == 0) {
            std::erase_if(level.cores, std::not_fn(is_alive));
        } else {
            level.cores.clear();
            std::ranges::copy_if(levels_[item - 1].cores, std::back_inserter(level.cores), is_alive);
            work_ += work_per_core * static_cast<double>(levels_[item - 1].cores.size());
        }
        // A core that is alive is below the pattern as soon as that has as many circles.
        for (const Pattern* core : level.cores)
            count = std::min(count, core->circles() - 1 - circles);
        work_ += work_per_rule * 3 * static_cast<double>(level.terms.size());
        return count;
    }

    void visit(std::size_t item, int circles, double value, double own_bound) {
        if (item == knapsack_.items.size()) {
            record(value);
            return;
        }
        const Level& level = levels_[item];
        const Knapsack::Item& chosen = knapsack_.items[item];
        const int most = greatest_count(item, circles);
        const int least = item + 1 == knapsack_.items.size() ? std::max(most, chosen.least) : chosen.least;
        for (int count = most; count >= least; --count) {
            const double gained = value + count * chosen.price;
            const double bound =
                std::min(own_bound, gained + relaxation(item + 1, level.room, &chosen, count));
            tick(levels_[item + 1].covering.size());
            if (out_of_budget_ && count - least > most_open_siblings) {
                skipped_ = std::max(skipped_, own_bound);
                break;
            }
            if (out_of_budget_ || bound <= best_ * (1 + (least == most ? 0 : gap_))) {
                skipped_ = std::max(skipped_, bound);
                continue;
            }
            for (const Term& term : levels_[item + 1].terms)
                levels_[item + 1].room[term.rule] =
                    level.room[term.rule] - count * knapsack_.rules[term.rule].weights[item];
            counts_[chosen.size] = count;
            visit(item + 1, circles + count, gained, bound);
        }
    }

    void record(double value) {
        if (value > best_ + knapsack_.least_gain)
            patterns_.emplace_back(counts_);
        best_ = std::max(best_, value);
    }

    void tick(std::size_t rules) {
        work_ += work_per_node + work_per_rule * static_cast<double>(rules);
        if (++nodes_ % nodes_between_clock_checks == 0) {
            budget_.spend(std::exchange(work_, 0));
            out_of_budget_ = budget_.exhausted();
        }
    }

    const Knapsack& knapsack_;
    Budget& budget_;
    std::vector<Level> levels_;
    std::vector<int> counts_; ///< By size.
    std::vector<Pattern> patterns_;
    double best_;
    double gap_ = 0;
    double skipped_ = 0; ///< The greatest bound of a node that this pass has not searched.
    double work_ = 0;    ///< Not yet charged.
    std::size_t nodes_ = 0;
    bool out_of_budget_ = false;
};

} // namespace

KnapsackResult solve_knapsack(const Knapsack& knapsack, Budget& budget) {
    if (knapsack.items.size() < least_blended_items || knapsack.items.size() > most_blended_items)
        return Search(knapsack, budget).run();
    Budget glance = budget.advance(work_before_blending);
    if (KnapsackResult result = Search(knapsack, glance).run(); !glance.exhausted())
        return result;
    std::vector<double> prices;
    for (const Knapsack::Item& item : knapsack.items)
        prices.push_back(item.price);
    Knapsack blended = knapsack;
    blended.rules.push_back(blend_of(knapsack.rules, prices, budget));
    return Search(blended, budget).run();
}

} // namespace rcpp
