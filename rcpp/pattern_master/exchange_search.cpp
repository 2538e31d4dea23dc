#include "rcpp/pattern_master/exchange_search.hpp"

#include "rcpp/bounds/region_knapsack.hpp"
#include "rcpp/oracle/region_oracle.hpp"
#include "rcpp/packing/descent.hpp"
#include "rcpp/pattern_master/exchange.hpp"
#include "rcpp/pattern_master/formulation.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    std::size_t models = 32; ///< How many of a region's most valuable packings are started from.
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

/// Ours as a plug-in: a search of one region, which begins anew at each call.
class CircleExchange final : public PatternPricer {
public:
    [[nodiscard]] std::string name() const override { return "circle_exchange"; }

    [[nodiscard]] std::vector<PatternCounts> price(const PatternProblem& problem,
                                                   Budget& budget) const override {
        const auto* oracle = dynamic_cast<const RegionOracle*>(&problem.oracle);
        if (oracle == nullptr || problem.prices.size() != oracle->radii().size())
            throw std::invalid_argument(
                "circle_exchange needs an oracle of the library's, and a price for each radius");
        ExchangeSearch(oracle->whole(), Random(problem.seed))
            .run(std::array{ExchangeSearch::Target{oracle->id(), problem.prices, problem.to_beat}}, budget);
        return {};
    }
};

} // namespace

/// One call, at fixed prices.
class ExchangeSearch::Call {
public:
    Call(ExchangeSearch& search, std::span<const Target> targets, Budget& budget)
        : search_(search), catalogue_(search.oracle_.catalogue()), store_(search.oracle_.store()),
          finder_(search.oracle_.finder()), random_(search.random_), budget_(budget), targets_(targets) {}

    void run() {
        const double least_spent = budget_.spent() + tuning.least_work;
        bool improved = false;
        for (int empty_batches = 0; empty_batches < tuning.most_empty_batches && !budget_.exhausted() &&
                                    !(improved && budget_.spent() >= least_spent);) {
            const std::size_t target = next_target();
            const RegionId region = targets_[target].region;
            const double spent_before = budget_.spent();
            PricedRegion& priced = priced_region(target);
            const std::vector<Attempt> attempts = propose(region, priced);
            const bool is_walk = !attempts.empty() && attempts.front().vary;
            const double staleness = attempts.empty() ? tuning.stale_descents : descents_on(attempts.front());
            for (const std::optional<Pattern>& packed : finder_.attempt(attempts, budget_)) {
                if (packed && packed->total(priced.prices) > priced.to_beat) {
                    improved = true;
                    search_.fruitless_work_[region] /= 2;
                    take_over(region, priced, *packed);
                }
            }
            search_.fruitless_work_[region] += budget_.spent() - spent_before;
            search_.walk_credits_[region] +=
                (budget_.spent() - spent_before) * (is_walk ? tuning.walk_share - 1 : tuning.walk_share);
            const double cost =
                is_walk ? search_.costs_[region]
                        : (budget_.spent() - spent_before) * (1 + staleness / tuning.stale_descents);
            search_.costs_[region] =
                std::lerp(attempts.empty() ? 1 : cost, search_.costs_[region], tuning.cost_memory);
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

    std::size_t next_target() {
        std::vector<double> weights(targets_.size());
        for (std::size_t target = 0; target < weights.size(); ++target)
            weights[target] = targets_[target].share / search_.costs_[targets_[target].region];
        return random_.weighted(weights);
    }

    PricedRegion& priced_region(std::size_t target) {
        if (const auto known = priced_regions_.find(target); known != priced_regions_.end())
            return known->second;
        const RegionId region = targets_[target].region;
        const std::span<const double> prices = targets_[target].prices;
        const std::vector<Size> sizes = worthwhile_sizes(catalogue_, region, prices);
        PricedRegion priced{
            prices, Exchange(catalogue_, prices, sizes), targets_[target].to_beat + least_gain,
            sizes.empty() ? std::vector<SharedPacking>{} : most_valuable_packings(region, prices)};
        return priced_regions_.emplace(target, std::move(priced)).first->second;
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
            if (!refill && search_.walk_credits_[region] > 0 &&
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
        attempt.walk_work = std::min(std::clamp(tuning.walk_growth * search_.fruitless_work_[attempt.region],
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

    ExchangeSearch& search_;
    const Catalogue& catalogue_;
    DominanceStore& store_;
    Finder& finder_;
    Random& random_;
    Budget& budget_;
    std::span<const Target> targets_;
    std::map<std::size_t, PricedRegion> priced_regions_; ///< By target.
};

ExchangeSearch::ExchangeSearch(Oracle& oracle, Random random)
    : oracle_(oracle), random_(random), walk_credits_(oracle.catalogue().regions()),
      fruitless_work_(oracle.catalogue().regions()), costs_(oracle.catalogue().regions(), first_cost) {}

void ExchangeSearch::run(std::span<const Target> targets, Budget& budget) {
    Call(*this, targets, budget).run();
}

std::shared_ptr<const PatternPricer> circle_exchange() {
    return std::make_shared<CircleExchange>();
}

bool is_ours(const PatternPricer& pricer) {
    return dynamic_cast<const CircleExchange*>(&pricer) != nullptr;
}

} // namespace rcpp
