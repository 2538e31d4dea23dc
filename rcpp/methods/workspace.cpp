#include "rcpp/methods/workspace.hpp"

#include "rcpp/proof/refuters.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr double seeding_work = 60;
constexpr double work_on_a_lattice = 0.05;

/// Assembling, checking and writing a ring, which has to happen within the time limit too.
constexpr double seconds_per_written_ring = 3e-6;

} // namespace

Workspace::Workspace(const Instance& given, const Workers& threads, Random seed, RunLimits& limits,
                     const Plugins& chosen, RuleDetail detail)
    : instance(given), workers(threads), plugins(chosen), catalogue(instance, detail, plugins.refuters),
      random(seed), oracle(catalogue, workers, random.split(), plugins),
      lattices(sow_lattices(oracle, limits.part(seeding_work).budget())) {
    // A false refuter would otherwise show up far from the cause, as a plan below the bound.
    for (const auto& refuter : catalogue.users_refuters()) {
        for (const PatternUse& use : lattices) {
            Budget brief = limits.budget().part(work_on_a_lattice);
            if (is_refuted_by(*refuter, catalogue.region(use.region), use.pattern, catalogue.radii(),
                              catalogue.tolerance(), 0, brief))
                throw bap::PluginError("refuter " + refuter->name() + " refutes a lattice that fits");
        }
    }
}

double seconds_to_search(const Workspace& space, const RunLimits& limits) {
    double rings = 0;
    for (const PatternUse& use : space.lattices)
        rings += use.pattern.circles();
    const double seconds = limits.seconds_left();
    return std::max(seconds - seconds_per_written_ring * rings, seconds / 4);
}

bap::Result run_engine(const bap::Model& model, bap::Options options, const Workspace& space,
                       RunLimits& limits, double share, double most_work) {
    options.work_limit = std::min(share * limits.budget().left(), most_work);
    options.time_limit = share * seconds_to_search(space, limits);
    const auto from_beginning = [&limits, work = limits.work_spent()](bap::Progress progress) {
        progress.seconds = limits.seconds_spent();
        progress.work += work;
        return progress;
    };
    if (options.on_progress)
        options.on_progress = [&, report = options.on_progress](const bap::Progress& progress) {
            report(from_beginning(progress));
        };

    bap::Result result = bap::solve(model, options);
    limits.budget().spend(result.progress.work);
    result.progress = from_beginning(result.progress);
    return result;
}

} // namespace rcpp
