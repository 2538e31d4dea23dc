#include "rcpp/load.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/bounds/area.hpp"
#include "rcpp/check.hpp"
#include "rcpp/heuristics/greedy_plan.hpp"
#include "rcpp/methods/workspace.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/model/load_value.hpp"
#include "rcpp/pattern_master/adoption.hpp"
#include "rcpp/pattern_master/pattern_model.hpp"
#include "rcpp/problem/largest_ring.hpp"
#include "rcpp/proof/margin.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {
namespace {

constexpr double greedy_work = 100;
constexpr double greedy_share = 0.2; ///< Of the work that is left, for a first load.

/// In one container, by type. Rings of one type never nest, so their discs are disjoint.
std::vector<double> most_rings(const Instance& instance) {
    const std::vector<RingType>& types = instance.types;
    std::vector<std::size_t> order(types.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater{}, [&](std::size_t type) { return types[type].outer_radius; });
    std::vector<double> most(types.size());
    for (const Container& container : instance.containers) {
        if (container.available == 0)
            continue;
        const Region& shape = *container.shape;
        const double area = shape.floor_area();
        const auto radius_of = [&, tolerance = shape.tolerance()](std::size_t type) {
            return proof_radius(types[type].outer_radius, tolerance);
        };
        const auto with_room = std::ranges::partition_point(
            order, [&](std::size_t type) { return shape.centre_domain(radius_of(type)).empty(); });
        const double payload = container.payload.value_or(bap::unlimited) * (1 + limits::payload_tolerance);
        for (const std::size_t type : std::span(with_room, order.end()))
            most[type] = std::max(
                most[type], std::floor(std::min(
                                {static_cast<double>(types[type].demand), area / circle_area(radius_of(type)),
                                 types[type].weight > 0 ? payload / types[type].weight : bap::unlimited})));
    }
    return most;
}

/// Without the rings that have no room, and with no more of a type than the `most` for one container.
Instance loadable(Instance instance, std::span<const double> most) {
    const double largest = largest_radius(instance);
    for (std::size_t index = 0; RingType & type : instance.types) {
        type.demand = type.outer_radius <= largest ? static_cast<std::int64_t>(most[index]) : 0;
        ++index;
    }
    return instance;
}

/// The container of the lattice solution that is worth most, filled with the best type of its size.
bap::Solution best_lattice_load(const Workspace& space, const Formulation& formulation) {
    const Catalogue& catalogue = space.catalogue;
    const Pattern empty = Pattern::empty(catalogue.sizes());
    bap::Solution best{{}, std::vector<double>(formulation.downgrades())};
    double least_cost = 0;
    for (const auto& [region, pattern, uses] : space.lattices) {
        for (TypeId type{0}; catalogue.is_container(region) && type < catalogue.types().size(); ++type) {
            const Catalogue::Type& own = catalogue.types()[type];
            const double carried =
                own.weight > 0 ? catalogue.containers()[region].payload / own.weight : bap::unlimited;
            const auto count = static_cast<std::int64_t>(
                std::min<double>({1.0 * pattern.count(own.size), static_cast<double>(own.demand), carried}));
            if (count == 0)
                continue;
            const bap::Column ring = formulation.column(catalogue.hole_of(type), empty);
            if (const double cost = ring.cost * static_cast<double>(count); cost < least_cost) {
                least_cost = cost;
                best.columns = {{formulation.column(region, pattern), 1}, {ring, count}};
            }
        }
    }
    return best;
}

double value_of(const Layout& layout, std::span<const RingType> types, LoadValue measure) {
    double value = 0;
    for (const Ring& ring : layout.rings)
        value += value_of(types[ring.type], measure);
    return value;
}

double cost_of(const bap::Solution& solution) {
    double cost = 0;
    for (const auto& [column, uses] : solution.columns)
        cost += column.cost * static_cast<double>(uses);
    return cost;
}

/// The best lattice. The master by depth is slower to solve, so there the greedy's loads compete with it.
bap::Solution first_load(Workspace& space, const Formulation& formulation, Budget& budget) {
    const Catalogue& catalogue = space.catalogue;
    bap::Solution best = best_lattice_load(space, formulation);
    for (RegionId container{0}; formulation.levels() > 1 && catalogue.is_container(container); ++container) {
        if (catalogue.containers()[container].available == 0)
            continue;
        Budget share = budget.part(std::min(greedy_work, greedy_share * budget.left()));
        Layout greedy = fill_greedily(catalogue, container, catalogue.demands(), nullptr, share);
        greedy.count = 1;
        if (auto adopted = adopt({&greedy, 1}, formulation, space.oracle, budget);
            adopted && cost_of(*adopted) < cost_of(best))
            best = std::move(*adopted);
    }
    return best;
}

/// A master of one level knows no limit on nesting. Its load is cut to that, or the greedy's is taken if that
/// is worth more.
Layout within_rules(const Layout& relaxed, const Instance& instance, const Catalogue& catalogue,
                    LoadValue measure) {
    const Counts demands = catalogue.demands();
    Budget budget(greedy_work);
    Layout greedy = fill_greedily(catalogue, RegionId{relaxed.container}, demands, nullptr, budget);
    greedy.count = 1;
    Layout cut = cut_to_depth(relaxed, instance.rules);
    const bool is_cut_better =
        value_of(cut, instance.types, measure) >= value_of(greedy, instance.types, measure);
    return is_cut_better && !find_overload(cut, instance) ? cut : greedy;
}

/// A load is a plan for the rings that it has.
void check(const Load& load, Instance instance) {
    const std::vector<std::int64_t> counts = counts_of(load.layout, instance.types.size());
    for (std::size_t type = 0; type < counts.size(); ++type)
        instance.types[type].demand = std::min(instance.types[type].demand, counts[type]);
    if (const auto fault = find_fault(Plan{load.containers, {load.layout}, 0, {}, load.rules}, instance))
        throw std::logic_error("the load failed its check: " + *fault);
}

} // namespace

LoadResult load(const Instance& given, LoadValue measure, const Options& options) {
    require_valid(given, options);
    require_cross_sections(given);
    RunLimits limits(options.search);
    const std::vector<double> most = most_rings(given);
    const Instance instance = loadable(given, most);
    const Workers workers(threads_of(options));
    Workspace space(instance, workers, Random(options.search.seed), limits, options.plugins);

    // The engine's tolerances suit costs of about 1.
    std::vector<double> values;
    for (const Catalogue::Type& type : space.catalogue.types())
        values.push_back(value_of(instance.types[type.input_index], measure));
    const double unit = values.empty() || std::ranges::max(values) == 0 ? 1 : std::ranges::max(values);
    for (double& value : values)
        value /= unit;
    const Formulation of_one_level(space.catalogue, most_valuable_load(space.catalogue, values));
    const Formulation formulation = of_one_level.by_depth().value_or(of_one_level);

    const auto in_values = [unit](bap::Progress progress) {
        for (double* cost : {&progress.objective, &progress.lower_bound, &progress.safe_value})
            *cost = *cost < bap::unlimited ? 0 - unit * *cost : *cost;
        return progress;
    };
    bap::Options search = options.search;
    if (search.on_progress)
        search.on_progress = [&](const bap::Progress& progress) {
            options.search.on_progress(in_values(progress));
        };
    if (search.accepts_gap)
        search.accepts_gap = [&](const bap::Progress& progress) {
            return options.search.accepts_gap(in_values(progress));
        };
    bap::Solution start = first_load(space, formulation, limits.budget());
    bap::Model model = pattern_model(formulation, space.oracle, space.random.split());
    model.start = std::move(start);
    model.known_bound = -load_value_by_area(space.catalogue, values);
    const bap::Result result = run_engine(model, search, space, limits);

    const std::vector<Layout> layouts = layouts_of(result.solution.value(), formulation, space.oracle);
    Load best{instance.containers, instance.rules, layouts.empty() ? Layout{1, {}} : layouts.front()};
    const double relaxed_value = value_of(best.layout, instance.types, measure);
    if (find_overload(best.layout, instance))
        best.layout = within_rules(best.layout, instance, space.catalogue, measure);
    if (!layouts.empty())
        check(best, given);
    best.value = value_of(best.layout, instance.types, measure);
    best.upper_bound = std::max(best.value, -unit * std::max(result.lower_bound, model.known_bound));
    // The check may accept a ring for which the solver has no room, so the bound has to allow for it.
    double doubtful = 0;
    for (std::size_t type = 0; type < most.size(); ++type)
        if (instance.types[type].demand == 0)
            doubtful += most[type] * value_of(given.types[type], measure);
    best.upper_bound += doubtful;
    best.is_optimal = result.status == bap::Status::optimal && doubtful == 0 && best.value >= relaxed_value;
    const bool has_lost_proof = result.stopped_by == bap::StopReason::proof && !best.is_optimal;
    return {best, has_lost_proof ? bap::StopReason::exhausted : result.stopped_by,
            in_values(result.progress)};
}

} // namespace rcpp
