#include "rcpp/pattern_master/pattern_model.hpp"

#include "bap/branching.hpp"
#include "rcpp/pattern_master/assembly.hpp"
#include "rcpp/pattern_master/optimistic_pricer.hpp"
#include "rcpp/pattern_master/pattern_verifier.hpp"
#include "rcpp/heuristics/lattices.hpp"

namespace rcpp {
namespace {

constexpr double seeding_work = 60;

/// Assembling, checking and writing a ring, which has to happen within the time limit too.
constexpr double seconds_per_written_ring = 3e-6;

} // namespace

EngineRun::EngineRun(const Instance& instance, const Workers& workers, Random random, Budget& budget)
    : catalogue_(instance), random_(random), budget_(budget), oracle_(catalogue_, workers, random_.split()) {
    Budget seeding = budget.part(seeding_work);
    lattice_solution_ = sow_lattices(oracle_, seeding);
}

std::optional<bap::Solution> EngineRun::lattice_start() const {
    std::vector<std::int64_t> uses(catalogue_.regions());
    for (const auto& [column, count] : lattice_solution_.columns)
        uses[column.subproblem] += count;
    for (RegionId region = 0; catalogue_.is_container(region); ++region)
        if (uses[region] > catalogue_.containers()[region].available.value_or(uses[region]))
            return std::nullopt;
    return lattice_solution_;
}

bap::Model EngineRun::model_of(const Formulation& formulation, std::optional<bap::Solution> start,
                               SafePricer::Scope scope) {
    bap::Model model = formulation.skeleton();
    const auto pricer = std::make_shared<OptimisticPricer>(oracle_, formulation);
    model.heuristics = {std::make_shared<SafePricer>(oracle_, formulation, random_.split(), scope)};
    model.verifier = std::make_shared<PatternVerifier>(oracle_, formulation);
    model.branching = {bap::component_bounds()};
    model.start = std::move(start);
    (void)oracle_.store().take_new_patterns();
    for (std::size_t subproblem = 0; subproblem < formulation.subproblems(); ++subproblem) {
        model.columns.push_back(formulation.column(subproblem, Pattern::empty(catalogue_.sizes())));
        if (!formulation.inner_level(subproblem))
            continue;
        model.subproblems[subproblem].pricers = {pricer};
        for (const SharedPacking& packing : oracle_.store().packings(formulation.region_of(subproblem)))
            model.columns.push_back(formulation.column(subproblem, packing->pattern));
    }
    return model;
}

bap::Result EngineRun::solve(const bap::Model& model, const bap::Options& options, double share) {
    double circles = 0;
    for (const bap::ColumnUse& use : lattice_solution_.columns)
        circles += Formulation(catalogue_).pattern_of(use.column).circles();
    const auto from_beginning = [this, work = budget_.spent()](bap::Progress progress) {
        progress.seconds = budget_.deadline().elapsed_seconds();
        progress.work += work;
        return progress;
    };
    bap::Options rest = options;
    rest.work_limit = share * budget_.left();
    const double seconds = std::max(options.time_limit - budget_.deadline().elapsed_seconds(), 0.0);
    rest.time_limit = share * std::max(seconds - seconds_per_written_ring * circles, seconds / 4);
    if (options.on_progress)
        rest.on_progress = [&](const bap::Progress& progress) {
            options.on_progress(from_beginning(progress));
        };

    bap::Result result = bap::solve(model, rest);
    budget_.spend(result.progress.work);
    result.progress = from_beginning(result.progress);
    return result;
}

std::vector<Layout> EngineRun::layouts_of(const bap::Solution& solution,
                                          const Formulation& formulation) const {
    std::vector<PackingUse> uses;
    for (const auto& [column, count] : solution.columns) {
        const RegionId region = formulation.region_of(column.subproblem);
        uses.push_back({region, oracle_.witness(region, formulation.pattern_of(column)), count,
                        formulation.level_of(column.subproblem),
                        formulation.inner_level(column.subproblem).value_or(0)});
    }
    return assemble(catalogue_, uses);
}

} // namespace rcpp
