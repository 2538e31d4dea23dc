#include "rcpp/planner/planner.hpp"

#include "rcpp/bounds/best_patterns.hpp"
#include "rcpp/certificate/cores.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace rcpp {
namespace {

constexpr struct {
    double first_allowance = 2;
    double allowance_growth = 1.5;
    double cheap_share = 0.1;  ///< Of the allowance. A dearer obstacle is presumed only if the LP needs that.
    double overrun = 2;        ///< In allowances. A proof stops if the forecast for its rest exceeds that.
    double holes_share = 0.02; ///< Of the LP's surplus over the target. The containers get the rest.
    double stride = 0.3;       ///< Of the way from the bound to the LP's value.
    double least_stride = 1e-3; ///< Of the bound.
    double least_target = 0.01; ///< Of the LP's value. It keeps the limits finite.
    double margin = 1e-7;       ///< Of the target, against rounding.
} tuning;

} // namespace

Planner::Planner(const Instance& instance, Oracle& oracle)
    : instance_(instance), oracle_(oracle), catalogue_(oracle.catalogue()), appraiser_(oracle),
      lp_(catalogue_, oracle.store()), allowance_(tuning.first_allowance) {}

std::optional<Certificate> Planner::exceed(ScaledCost bound, Budget& budget) {
    while (!budget.exhausted() && !has_given_up_) {
        const std::optional<PatternLp::Solution> solution = lp_.solve(budget);
        if (!solution) {
            has_given_up_ = !budget.exhausted();
            break;
        }
        const double target = target_above(bound.value, solution->value);
        if (solution->value <= target * (1 + tuning.margin)) {
            afford_more(solution->unpacked, budget);
            continue;
        }
        const Aim aim = aim_at(target, *solution);
        bool holds = true;
        for (const auto step : {&Planner::presume_all, &Planner::prove_all})
            for (RegionId region{catalogue_.regions()}; holds && region-- > 0;)
                holds = (this->*step)(aim, region, budget);
        if (holds)
            return certify(aim);
    }
    return std::nullopt;
}

/// With whole costs, any value above a whole number proves the next one.
double Planner::target_above(double bound, double value) const {
    const double target = bound + std::max(tuning.least_stride * bound, tuning.stride * (value - bound));
    return (catalogue_.has_integer_costs() ? std::floor(target + tuning.margin) : target) *
           (1 + tuning.margin);
}

/// The prices prove the LP's value if no pattern beats its break-even value. The target is less, so each
/// limit may be higher.
Planner::Aim Planner::aim_at(double target, const PatternLp::Solution& solution) const {
    const Formulation formulation(catalogue_);
    const double surplus = solution.value - target;
    const double per_hole = tuning.holes_share * surplus / static_cast<double>(catalogue_.types().size());
    const double per_cost =
        (1 - tuning.holes_share) * surplus / std::max(target, tuning.least_target * solution.value);
    Aim aim{solution.prices, {}};
    for (RegionId region{0}; region < catalogue_.regions(); ++region)
        aim.limits.push_back(formulation.break_even(region, solution.prices) +
                             (catalogue_.is_container(region)
                                  ? per_cost * catalogue_.containers()[region].cost
                                  : per_hole / static_cast<double>(catalogue_.owner(region).demand)));
    return aim;
}

/// It states the limits and not the values, so `check` need not refute the patterns in between.
Certificate Planner::certify(const Aim& aim) const {
    const BestPatterns limited{{{.prices = aim.prices, .values = aim.limits}}};
    Certificate certificate = certify_cores(instance_, catalogue_, oracle_.store());
    certificate.tree.emplace_back(limited.leaf(catalogue_, instance_.types.size()));
    return certificate;
}

/// One of these columns has to go, so the allowance grows until one is cheap.
void Planner::afford_more(std::span<const PatternLp::Use> columns, Budget& budget) {
    for (;; allowance_ *= tuning.allowance_growth) {
        bool has_hope = false;
        for (const PatternLp::Use& use : columns) {
            const Quote quote = appraiser_.quote(use.key, allowance_, budget);
            if (budget.exhausted())
                return;
            if (quote.work <= allowance_) {
                accept(quote, {}, budget);
                return;
            }
            has_hope = has_hope || quote.work < bap::unlimited;
        }
        if (!has_hope) {
            give_up();
            return;
        }
    }
}

/// Returns whether all the region's obstacles are cheap.
bool Planner::presume_all(const Aim& aim, RegionId region, Budget& budget) {
    Obstacles obstacles(catalogue_, region, aim.prices.slots, aim.limits[region], budget);
    while (const auto found = obstacles.find(cores_with(presumed_, region), budget)) {
        const std::optional<Quote> quote = cheap_quote({region, *found}, budget);
        if (!quote)
            return false;
        accept(*quote, obstacles.sizes(), budget);
    }
    return obstacles.are_gone();
}

/// Returns whether all the region's obstacles are refuted. Each worker has a proof of its own.
bool Planner::prove_all(const Aim& aim, RegionId region, Budget& budget) {
    Obstacles obstacles(catalogue_, region, aim.prices.slots, aim.limits[region], budget);
    const auto is_surprise = [&](const Quote& quote) { return quote.work > tuning.overrun * allowance_; };
    std::vector<Quote> running;
    while (!budget.exhausted()) {
        while (running.size() < oracle_.proofs().workers()) {
            const auto found = obstacles.find(cores_with(running, region), budget);
            if (!found)
                break;
            const std::optional<Quote> quote = cheap_quote({region, *found}, budget);
            if (!quote)
                return false;
            running.push_back(*quote);
        }
        if (running.empty())
            return obstacles.are_gone();
        while (!budget.exhausted() && std::ranges::none_of(running, &Quote::is_proven) &&
               std::ranges::none_of(running, is_surprise))
            appraiser_.advance(running, budget);
        for (const Quote& quote : running) {
            std::erase_if(presumed_, [&](const Quote& other) { return other.core == quote.core; });
            if (!is_surprise(quote))
                accept(quote, obstacles.sizes(), budget);
        }
        if (std::ranges::any_of(running, is_surprise))
            return false;
        std::erase_if(running, std::mem_fn(&Quote::is_proven));
    }
    return false;
}

/// Returns nothing if the obstacle is not cheap. It is then a column, and the prices have to change.
std::optional<Quote> Planner::cheap_quote(const RegionPattern& obstacle, Budget& budget) {
    const double cheap = std::max(tuning.first_allowance, tuning.cheap_share * allowance_);
    std::optional<Quote> best;
    if (const Quote fresh = appraiser_.quote(obstacle, cheap, budget); fresh.work <= cheap)
        best = fresh;
    for (const Quote& quote : presumed_)
        if (catalogue_.encloses(quote.core.region, obstacle.region) &&
            quote.core.pattern.is_below(obstacle.pattern) && (!best || quote.work < best->work))
            best = quote;
    if (budget.exhausted())
        return std::nullopt;
    // Only the LP's noise can make one of its own columns an obstacle.
    if (!best && !lp_.add(obstacle))
        give_up();
    return best;
}

void Planner::accept(const Quote& quote, std::span<const Size> sizes, Budget& budget) {
    if (quote.is_proven()) {
        const RegionPattern core = appraiser_.widen(quote.core, sizes, budget);
        oracle_.store().add_core(core.region, core.pattern, budget);
        lp_.remove_above(core);
    } else {
        presumed_.push_back(quote);
        lp_.remove_above(quote.core);
    }
}

std::vector<Pattern> Planner::cores_with(std::span<const Quote> unproven, RegionId region) const {
    const std::span proven = oracle_.store().cores(region);
    std::vector<Pattern> cores(proven.begin(), proven.end());
    for (const Quote& quote : unproven)
        if (catalogue_.encloses(quote.core.region, region))
            cores.push_back(quote.core.pattern);
    return cores;
}

} // namespace rcpp
