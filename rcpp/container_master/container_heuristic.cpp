#include "rcpp/container_master/container_heuristic.hpp"

#include "rcpp/heuristics/greedy_plan.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {
namespace {

constexpr struct {
    int weight_bisections = 6;
    int greedy_tries = 4;
    double type_chance = 0.7; ///< That a type takes part in one of the later greedy tries.
    std::size_t favourite_tries = 12;
    double selection_work = 0.03;
    double preselection_work = 0.3; ///< For choosing the rings that the greedy gets.
    /// Of a container's cost, under a payload: the knapsack can gain crumbs for ever.
    double least_gain = 1e-5;
} tuning;

} // namespace

/// One call, at fixed prices.
class ContainerHeuristic::Call {
public:
    Call(ContainerHeuristic& heuristic, const bap::PricingProblem& problem, Budget& budget)
        : heuristic_(heuristic), formulation_(heuristic.formulation_),
          catalogue_(heuristic.oracle_.catalogue()), problem_(problem), budget_(budget),
          prices_(formulation_.ring_prices(problem.duals)), weights_(catalogue_.weights()) {}

    /// Searches for better packings only while the known ones give no column.
    std::vector<bap::Column> run() {
        for (bool has_news = true; has_news;) {
            std::optional<Prices> prices;
            for (RegionId container{0}; catalogue_.is_container(container) && !budget_.deadline().passed();
                 ++container) {
                if (!is_asked_for(container))
                    continue;
                if (auto own = try_pattern_trees(container);
                    own && (!prices || heuristic_.random_.chance(0.5)))
                    prices = std::move(own);
                if (catalogue_.couples_regions())
                    try_greedy(container);
            }
            try_favourites();
            if (!prices || !columns_.empty() || budget_.exhausted())
                break;
            heuristic_.patterns_.search(std::move(*prices), budget_);
            has_news = !heuristic_.oracle_.store().take_new_patterns().empty();
        }
        return std::move(columns_);
    }

private:
    [[nodiscard]] bool is_asked_for(RegionId container) const {
        return heuristic_.scope_ == Scope::all_containers || container == problem_.subproblem;
    }

    /// The best of these rings, if they improve the master.
    std::optional<Counts> choose(RegionId container, Counts counts) {
        Selection best = select_by_weight(catalogue_, container, prices_,
                                          ContainerFormulation::capped(std::move(counts), problem_),
                                          tuning.selection_work, budget_);
        const double gain = catalogue_.may_overload()
                                ? tuning.least_gain * catalogue_.containers()[container].cost
                                : least_gain;
        if (best.value > formulation_.break_even(container, problem_) + gain)
            return std::move(best.counts);
        return std::nullopt;
    }

    /// Bisects for the charge per weight at which the best pattern tree just reaches the payload. Returns the
    /// last prices.
    std::optional<Prices> try_pattern_trees(RegionId container) {
        const double payload = catalogue_.containers()[container].payload;
        double low = 0;
        double high = 0;
        for (TypeId type{0}; type < prices_.size(); ++type)
            high = weights_[type] > 0 ? std::max(high, prices_[type] / weights_[type]) : high;
        std::optional<Prices> last;
        for (int step = 0; step <= tuning.weight_bisections; ++step) {
            const double charge = step == 0 ? 0 : std::midpoint(low, high);
            std::vector<double> net = prices_;
            for (TypeId type{0}; type < net.size(); ++type)
                net[type] =
                    problem_.ranges[type].most > 0 ? std::max(net[type] - charge * weights_[type], 0.0) : 0;
            const auto best = BestPatterns::at(net, catalogue_, heuristic_.oracle_.store(),
                                               BestPatterns::Among::packed, budget_);
            if (!best)
                break;
            PatternTree tree(catalogue_, container, *best);
            const Counts counts = tree.counts(catalogue_);
            if (const auto chosen = choose(container, counts))
                columns_.push_back(formulation_.column(formulation_.add(std::move(tree)), *chosen));
            double weight = 0;
            for (TypeId type{0}; type < net.size(); ++type)
                weight += net[type] > 0 ? static_cast<double>(counts[type]) * weights_[type] : 0;
            last = search_prices(*best, container);
            if (step == 0 && weight <= payload)
                break;
            (weight > payload ? low : high) = charge;
        }
        return last;
    }

    /// At which any better packing is worth finding.
    [[nodiscard]] Prices search_prices(const BestPatterns& best, RegionId container) const {
        Prices prices = best.levels[0].prices;
        for (RegionId each{0}; catalogue_.is_container(each); ++each)
            prices.containers.push_back(each == container && catalogue_.couples_regions()
                                            ? best.levels[0].values[each]
                                            : formulation_.break_even(each, problem_));
        return prices;
    }

    /// First with the rings that are best by weight alone, then with random shares of those that are wanted.
    void try_greedy(RegionId container) {
        Random& random = heuristic_.random_;
        for (int tries = 0; tries < tuning.greedy_tries && (tries == 0 || columns_.empty()); ++tries) {
            Counts most;
            for (const Catalogue::Type& type : catalogue_.types())
                most.push_back(tries < 2 || random.chance(tuning.type_chance) ? type.demand : 0);
            most = ContainerFormulation::capped(std::move(most), problem_);
            if (tries % 2 == 0)
                most =
                    select_by_weight(catalogue_, container, prices_, most, tuning.preselection_work, budget_)
                        .counts;
            Budget filling = budget_.advance(bap::unlimited);
            Layout layout = fill_greedily(catalogue_, container, most, &random, filling);
            if (const auto chosen = choose(container, formulation_.counts_of(layout)))
                columns_.push_back(formulation_.column(formulation_.add(std::move(layout)), *chosen));
        }
    }

    void try_favourites() {
        const std::vector<std::size_t>& favourites = heuristic_.favourites_;
        const std::size_t first = favourites.empty() ? 0 : heuristic_.random_.below(favourites.size());
        for (std::size_t tries = 0;
             tries < favourites.size() && (tries < tuning.favourite_tries || columns_.empty()) &&
             !budget_.deadline().passed();
             ++tries) {
            const std::size_t index = favourites[(first + tries) % favourites.size()];
            if (!is_asked_for(formulation_.container_of(index)))
                continue;
            if (const auto chosen = choose(formulation_.container_of(index), formulation_.counts_of(index)))
                columns_.push_back(formulation_.column(index, *chosen));
        }
    }

    ContainerHeuristic& heuristic_;
    ContainerFormulation& formulation_;
    const Catalogue& catalogue_;
    const bap::PricingProblem& problem_;
    Budget& budget_;
    std::vector<double> prices_;
    std::vector<double> weights_;
    std::vector<bap::Column> columns_;
};

ContainerHeuristic::ContainerHeuristic(Oracle& oracle, ContainerFormulation& formulation, Random random,
                                       Scope scope)
    : oracle_(oracle), formulation_(formulation),
      patterns_(oracle, Formulation(oracle.catalogue()), random.split()), random_(random), scope_(scope),
      favourites_(formulation.templates()) {
    std::iota(favourites_.begin(), favourites_.end(), 0);
}

bap::Pricing ContainerHeuristic::price(const bap::PricingProblem& problem, Budget& budget) {
    return {.columns = Call(*this, problem, budget).run()};
}

} // namespace rcpp
