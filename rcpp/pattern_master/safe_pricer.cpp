#include "rcpp/pattern_master/safe_pricer.hpp"

#include "rcpp/bounds/region_knapsack.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/pattern_master/exchange.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double container_share = 0.65; ///< Of the work. The holes share the rest by what they contribute.
    std::size_t models = 32;       ///< How many of a region's most valuable packings are started from.
    double refill_chance = 0.1;
    double walk_share = 0.6; ///< Of a region's work.
    int least_walked_circles = 8;
    double walk_growth = 0.15; ///< A walk's work, as a share of that since the last success.
    double least_walk = 30;    ///< In descents.
    double most_walk = 3000;
    int walk_draws = 10; ///< Of so many changes to its pattern, a walk tries the one with the least area.
    int draws = 12;      ///< Candidates from which the most promising one is attempted.
    double growth_penalty = 6;
    double least_growth = -0.5;  ///< In circles. A pattern that shrinks by more is no more promising.
    double prior_descents = 3;   ///< Added to those on a pattern, so that its first failures count little.
    double stale_descents = 100; ///< A pattern that has withstood this many has half the prospect.
    double most_fill = 0.93;
    double cost_memory = 0.8;
    double least_work = 0.3; ///< Before returning with a success, so that the LP does not dominate.
    int most_empty_batches = 30;
} tuning;
constexpr double work_per_draw = 5e-4;
constexpr double work_per_valued_size = 2.5e-6;
constexpr double first_cost = 0.05;

} // namespace

/// One call, at fixed prices.
class SafePricer::Call {
public:
    /// `prices` go by level.
    Call(SafePricer& pricer, std::vector<Prices> prices, Budget& budget)
        : pricer_(pricer), catalogue_(pricer.oracle_.catalogue()), store_(pricer.oracle_.store()),
          finder_(pricer.oracle_.finder()), random_(pricer.random_), budget_(budget),
          prices_(std::move(prices)), shares_(subproblem_shares()) {}

    void run() {
        const double least_spent = budget_.spent() + tuning.least_work;
        bool improved = false;
        for (int empty_batches = 0; empty_batches < tuning.most_empty_batches && !budget_.exhausted() &&
                                    !(improved && budget_.spent() >= least_spent);) {
            const std::size_t subproblem = next_subproblem();
            const RegionId region = pricer_.formulation_.region_of(subproblem);
            const double spent_before = budget_.spent();
            PricedRegion& priced = priced_region(subproblem);
            const std::vector<Attempt> attempts = propose(region, priced);
            const bool is_walk = !attempts.empty() && attempts.front().vary;
            const double staleness = attempts.empty() ? tuning.stale_descents : descents_on(attempts.front());
            for (const std::optional<Pattern>& packed : finder_.attempt(attempts, budget_)) {
                if (packed && packed->total(priced.prices) > priced.to_beat) {
                    improved = true;
                    pricer_.fruitless_work_[region] /= 2;
                    take_over(region, priced, *packed);
                }
            }
            pricer_.fruitless_work_[region] += budget_.spent() - spent_before;
            pricer_.walk_credits_[region] +=
                (budget_.spent() - spent_before) * (is_walk ? tuning.walk_share - 1 : tuning.walk_share);
            const double cost =
                is_walk ? pricer_.costs_[region]
                        : (budget_.spent() - spent_before) * (1 + staleness / tuning.stale_descents);
            pricer_.costs_[region] =
                std::lerp(attempts.empty() ? 1 : cost, pricer_.costs_[region], tuning.cost_memory);
            empty_batches = attempts.empty() ? empty_batches + 1 : 0;
        }
    }

private:
    /// A region at the present prices.
    struct PricedRegion {
        std::span<const double> prices; ///< Of the slots that it supplies.
        Exchange exchange;
        double to_beat;
        std::vector<SharedPacking> models; ///< Most valuable first. Empty if no size is worth packing.
    };

    [[nodiscard]] double break_even(std::size_t subproblem) const {
        const Formulation& formulation = pricer_.formulation_;
        return formulation.break_even(formulation.region_of(subproblem),
                                      prices_[formulation.level_of(subproblem)]);
    }

    [[nodiscard]] std::vector<double> subproblem_shares() const {
        const Formulation& formulation = pricer_.formulation_;
        const std::size_t containers = catalogue_.containers().size();
        std::vector<double> shares(containers);
        for (std::size_t subproblem = containers; subproblem < formulation.subproblems(); ++subproblem) {
            const RegionId hole = formulation.region_of(subproblem);
            const Size first = catalogue_.first_size(hole);
            const std::optional<std::size_t> level = formulation.inner_level(subproblem);
            const double dearest = level && first < catalogue_.sizes() ? prices_[*level].slots[first] : 0;
            const double value = pricer_.scope_ == Scope::containers || dearest == 0
                                     ? 0
                                     : std::max(dearest, break_even(subproblem));
            shares.push_back(value * static_cast<double>(catalogue_.owner(hole).demand));
        }
        const double holes = std::accumulate(shares.begin(), shares.end(), 0.0);
        const double all = holes > 0 ? holes * tuning.container_share / (1 - tuning.container_share) : 1;
        std::fill_n(shares.begin(), containers, all / static_cast<double>(containers));
        return shares;
    }

    std::size_t next_subproblem() {
        std::vector<double> weights = shares_;
        for (std::size_t subproblem = 0; subproblem < weights.size(); ++subproblem)
            weights[subproblem] /= pricer_.costs_[pricer_.formulation_.region_of(subproblem)];
        return random_.weighted(weights);
    }

    PricedRegion& priced_region(std::size_t subproblem) {
        if (const auto known = priced_regions_.find(subproblem); known != priced_regions_.end())
            return known->second;
        const RegionId region = pricer_.formulation_.region_of(subproblem);
        const Prices& prices = prices_[pricer_.formulation_.inner_level(subproblem).value()];
        const std::vector<Size> sizes = worthwhile_sizes(catalogue_, region, prices.slots);
        PricedRegion priced{
            prices.slots, Exchange(catalogue_, prices.slots, sizes), break_even(subproblem) + least_gain,
            sizes.empty() ? std::vector<SharedPacking>{} : most_valuable_packings(region, prices.slots)};
        return priced_regions_.emplace(subproblem, std::move(priced)).first->second;
    }

    std::vector<SharedPacking> most_valuable_packings(RegionId region, std::span<const double> prices) {
        const std::span<const SharedPacking> packings = store_.packings(region);
        budget_.spend(work_per_valued_size *
                      static_cast<double>(packings.size() * (catalogue_.sizes() + 10)));
        std::vector<std::pair<double, std::size_t>> ranking;
        for (const SharedPacking& packing : packings)
            ranking.emplace_back(packing->pattern.total(prices), ranking.size());
        const std::size_t count = std::min(tuning.models, ranking.size());
        std::ranges::partial_sort(ranking, ranking.begin() + static_cast<std::ptrdiff_t>(count),
                                  std::greater{});
        std::vector<SharedPacking> models;
        for (std::size_t rank = 0; rank < count; ++rank)
            models.push_back(packings[ranking[rank].second]);
        return models;
    }

    /// Makes a new best pattern the one to start from and to beat.
    void take_over(RegionId region, PricedRegion& priced, const Pattern& best) {
        priced.to_beat = best.total(priced.prices) + least_gain;
        priced.models = {store_.closest_packing(region, best, budget_)};
    }

    [[nodiscard]] double descents_on(const Attempt& attempt) const {
        return finder_.effort_on(attempt.region, attempt.pattern) /
               descent_work(static_cast<std::size_t>(attempt.pattern.circles()));
    }

    /// A batch of attempts. They are all of one kind and for one region, so they take about equally long.
    std::vector<Attempt> propose(RegionId region, const PricedRegion& priced) {
        std::vector<Attempt> attempts;
        const bool refill = random_.chance(tuning.refill_chance);
        budget_.spend(work_per_draw);
        for (std::size_t thread = 0; thread < finder_.batch_size() && !priced.models.empty(); ++thread) {
            std::optional<Attempt> attempt =
                refill ? propose_refill(region, priced) : propose_exchange(region, priced);
            if (!attempt)
                break;
            if (!refill && pricer_.walk_credits_[region] > 0 &&
                attempt->pattern.circles() >= tuning.least_walked_circles)
                make_walk(*attempt, priced);
            attempt->top_up = priced.exchange.filling_order(random_);
            attempts.push_back(std::move(*attempt));
        }
        return attempts;
    }

    /// A walk looks for any pattern that improves the master, and is led by how little its circles overlap.
    void make_walk(Attempt& attempt, const PricedRegion& priced) const {
        const double descent = descent_work(static_cast<std::size_t>(attempt.pattern.circles()));
        attempt.walk_work = std::min(std::clamp(tuning.walk_growth * pricer_.fruitless_work_[attempt.region],
                                                tuning.least_walk * descent, tuning.most_walk * descent),
                                     budget_.left() / static_cast<double>(finder_.batch_size()));
        attempt.vary = [&priced](const Pattern& pattern, Random& random) {
            std::optional<Pattern> best;
            for (int draw = 0; draw < tuning.walk_draws; ++draw)
                if (auto next = priced.exchange.raised(pattern, priced.to_beat, random);
                    next && *next != pattern &&
                    (!best || priced.exchange.area(*next) < priced.exchange.area(*best)))
                    best = std::move(next);
            return best;
        };
    }

    const SharedPacking& draw_model(const PricedRegion& priced) {
        return priced.models[static_cast<std::size_t>(squared(random_.uniform()) *
                                                      static_cast<double>(priced.models.size()))];
    }

    std::optional<Attempt> propose_refill(RegionId region, const PricedRegion& priced) {
        const SharedPacking& model = draw_model(priced);
        return Attempt{region,
                       priced.exchange.thinned(priced.exchange.without_waste(model->pattern), random_),
                       model,
                       {}};
    }

    /// Prefers patterns that add little area to their model and have had little effort.
    std::optional<Attempt> propose_exchange(RegionId region, const PricedRegion& priced) {
        const double most_area = tuning.most_fill * catalogue_.region(region).floor_area();
        std::optional<Attempt> best;
        double least_penalty = bap::unlimited;
        for (int draw = 0; draw < tuning.draws; ++draw) {
            budget_.spend(work_per_draw +
                          10 * work_per_valued_size * static_cast<double>(catalogue_.sizes()));
            const SharedPacking& model = draw_model(priced);
            const Pattern base = priced.exchange.without_waste(model->pattern);
            std::optional<Pattern> pattern = priced.exchange.raised(base, priced.to_beat, random_);
            if (!pattern || (pattern->circles() > 1 && priced.exchange.area(*pattern) > most_area))
                continue;
            Attempt attempt{region, std::move(*pattern), model, {}};
            const double growth_in_circles =
                (1 - priced.exchange.area(base) / priced.exchange.area(attempt.pattern)) *
                attempt.pattern.circles();
            const double penalty = std::log(tuning.prior_descents + descents_on(attempt)) +
                                   tuning.growth_penalty * std::max(growth_in_circles, tuning.least_growth);
            if (penalty < least_penalty && store_.core_below(region, attempt.pattern, budget_) == nullptr) {
                least_penalty = penalty;
                best = std::move(attempt);
            }
        }
        return best;
    }

    SafePricer& pricer_;
    const Catalogue& catalogue_;
    DominanceStore& store_;
    Finder& finder_;
    Random& random_;
    Budget& budget_;
    std::vector<Prices> prices_;
    std::vector<double> shares_;                         ///< By subproblem: how the work should be divided.
    std::map<std::size_t, PricedRegion> priced_regions_; ///< By subproblem.
};

SafePricer::SafePricer(Oracle& oracle, Formulation formulation, Random random, Scope scope)
    : oracle_(oracle), formulation_(std::move(formulation)), random_(random), scope_(scope),
      walk_credits_(oracle.catalogue().regions()), fruitless_work_(oracle.catalogue().regions()),
      costs_(oracle.catalogue().regions(), first_cost) {}

void SafePricer::search(Prices prices, Budget& budget) {
    Call(*this, {std::move(prices)}, budget).run();
}

bap::Pricing SafePricer::price(const bap::PricingProblem& problem, Budget& budget) {
    std::vector<Prices> prices;
    for (std::size_t level = 0; level < formulation_.levels(); ++level)
        prices.push_back(formulation_.prices(problem.duals, problem.cost_weight, level));
    Call(*this, std::move(prices), budget).run();
    return {.columns = formulation_.columns(oracle_.store().take_new_patterns())};
}

} // namespace rcpp
