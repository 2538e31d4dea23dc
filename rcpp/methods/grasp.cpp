#include "rcpp/methods/incumbent.hpp"
#include "rcpp/heuristics/greedy_plan.hpp"
#include "rcpp/bounds/best_patterns.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double bound_work = 20; ///< For each set of prices.
    double growth = 1.3;    ///< Of the tries per container.
    double most_tries = 1000;
    double most_lead = 1.3;
    int most_plans = 100'000;
    double work_per_plan = 0.01;
} tuning;

/// The method has no bound of its own. This one prices a ring by its wall's area, its disc's, or its being
/// the largest, and knows the counting rules alone.
void bound_by_counting(Job& job) {
    const Catalogue& catalogue = job.run.catalogue();
    std::vector<std::vector<double>> prices(3);
    for (const Catalogue::Type& type : catalogue.types()) {
        const double radius = catalogue.radii()[type.size];
        prices[0].push_back(squared(radius) - squared(type.inner_radius));
        prices[1].push_back(squared(radius));
        prices[2].push_back(type.size == 0 ? 1 : 0);
    }
    for (const std::vector<double>& each : prices) {
        Budget budget = job.budget.part(tuning.bound_work);
        if (const auto nesting = BestPatterns::best(catalogue, job.run.oracle().store(), each,
                                               BestPatterns::Patterns::unrefuted, budget)) {
            Certificate certificate = Certificate::blank(job.instance);
            certificate.tree.emplace_back(nesting->leaf(catalogue, job.instance.types.size()));
            job.offer(std::move(certificate));
        }
    }
}

} // namespace

/// After Pedroso, Cunha and Tavares: whole plans from a randomised greedy, again and again.
void grasp(Job& job) {
    double tries = 1;
    for (int plans = 0; plans < tuning.most_plans && !job.is_over(); ++plans) {
        if (auto layouts = greedy_plan(
                job.run.catalogue(),
                {static_cast<std::size_t>(tries), job.run.catalogue().may_overload() && plans % 2 == 1
                                                      ? std::optional(job.random.uniform(1, tuning.most_lead))
                                                      : std::nullopt},
                job.workers, job.random.split(), job.budget))
            job.offer(std::move(*layouts));
        if (plans == 0)
            bound_by_counting(job);
        job.report({.work = job.budget.spent(), .rounds = plans + 1});
        job.budget.spend(tuning.work_per_plan);
        // Few tries give plans that differ more, so the growth begins anew.
        tries = tries < tuning.most_tries ? std::max(tries + 1, tuning.growth * tries) : 2;
    }
}

} // namespace rcpp
