#include "rcpp/methods/residual.hpp"

#include "rcpp/methods/pattern_search.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/problem/largest_ring.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    double first_work = 10;
    double work_growth = 1.3;
    std::size_t most_others = 5;
    int most_tries = 60;
} tuning;

/// Moves containers from the plan into an instance: the emptiest, then others, the emptier the likelier.
Instance take_containers(Plan& plan, const Instance& instance, std::size_t containers, Random& random) {
    Instance residual = instance;
    for (RingType& type : residual.types)
        type.demand = 0;
    std::ranges::stable_sort(plan.layouts, {},
                             [&](const Layout& layout) { return covered_area(layout, instance.types); });
    for (std::size_t taken = 0; taken < containers && !plan.layouts.empty(); ++taken) {
        const double rank =
            taken == 0 ? 0 : squared(random.uniform()) * static_cast<double>(plan.layouts.size());
        const auto layout = plan.layouts.begin() + static_cast<std::ptrdiff_t>(rank);
        for (const Ring& ring : layout->rings)
            ++residual.types[ring.type].demand;
        if (--layout->count == 0)
            plan.layouts.erase(layout);
    }
    for (std::size_t index = 0; const std::int64_t used : plan.uses())
        if (std::optional<std::int64_t>& available = residual.containers[index++].available)
            *available -= used;
    return residual;
}

} // namespace

void repack_residuals(const Workspace& space, Incumbent& best, RunLimits& limits, Random random) {
    bap::Options quiet = best.log().engine_options({});
    quiet.on_progress = {};
    quiet.accepts_gap = {};
    Plan plan{best.plan().containers, best.plan().layouts};
    double work = tuning.first_work;
    for (int tries = 0;
         tries < tuning.most_tries && plan.cost() > best.lower_bound() && !limits.are_reached();
         ++tries, work *= tuning.work_growth) {
        Plan changed = plan;
        const Instance residual = take_containers(
            changed, space.instance, 2 + static_cast<std::size_t>(tries) % tuning.most_others, random);
        const auto is_too_large = [largest = largest_radius(residual)](const RingType& type) {
            return type.demand > 0 && type.outer_radius > largest;
        };
        if (std::ranges::any_of(residual.types, is_too_large)) // its container took it within the tolerance
            continue;
        RunLimits part = limits.part(work);
        Workspace own(residual, space.workers, random.split(), part, space.plugins);
        const Formulation formulation(own.catalogue);
        bap::Model model = pattern_model(formulation, own.oracle, own.random.split());
        model.start = lattice_start(own);
        const bap::Result result = run_engine(model, quiet, own, part);
        if (!result.solution)
            continue;
        std::ranges::move(layouts_of(*result.solution, formulation, own.oracle),
                          std::back_inserter(changed.layouts));
        if (changed.cost() < plan.cost())
            plan = std::move(changed);
    }
    best.offer(std::move(plan.layouts));
}

} // namespace rcpp
