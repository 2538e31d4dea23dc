#include "vehicle_routing/labelling.hpp"

#include "vehicle_routing/subset_rows.hpp"

#include <bap/branching.hpp>

#include <algorithm>
#include <bit>
#include <numeric>
#include <queue>
#include <utility>

namespace vehicle_routing {
namespace {

constexpr std::size_t remembered_neighbours = 10;
constexpr std::size_t most_routes = 60;
constexpr std::size_t most_labels = 10'000'000;
constexpr double work_per_extension = 3e-5;
constexpr double work_per_comparison = 2e-6;

constexpr std::size_t word_bits = 64;
using CutSet = std::array<std::uint64_t, 4>;

} // namespace

/// A path from the depot.
struct Label {
    double cost = 0; ///< Reduced.
    int time = 0;
    int load = 0;
    std::uint32_t parent = 0;
    std::uint16_t stop = 0;
    std::uint16_t memory = 0; ///< The stop's nearest that it may not visit next.
    CutSet halves{};          ///< The cuts of which it remembers one visit.
};

struct Arc {
    std::size_t to;
    double cost;
    int duration; ///< With the service before it.
};

/// One call. Labels are taken by rising time, so a label can be dominated only by one that was taken before.
class RoutePricer::Labelling {
public:
    Labelling(const RoutePricer& pricer, const bap::PricingProblem& problem)
        : pricer_(pricer), network_(pricer.network_), stops_(network_.stops), arcs_(stops_.size()),
          members_(stops_.size()), memories_(stops_.size()), taken_(stops_.size()) {
        std::vector<double> costs(stops_.size() * stops_.size());
        // A bound has to hold for routes on forbidden arcs too, so only the heuristics leave those out.
        for (const auto& [cut, dual] : problem.cuts) {
            if (const auto* flow = std::any_cast<bap::OriginalVariable>(&cut->description))
                costs[flow->index] += pricer.limits_ && cut->sum.upper == 0 ? bap::unlimited : -dual;
            else if (dual < 0)
                add_cut(std::any_cast<const SubsetRow&>(cut->description), -dual);
        }
        for (std::size_t from = 0; from < stops_.size(); ++from)
            add_arcs(from, costs, problem);
        labels_.push_back({-problem.bonus, stops_[0].ready});
        waiting_.push({0, 0, 0});
    }

    /// Returns whether it has seen every route.
    bool run(bap::Budget& budget) {
        for (std::size_t steps = 1; !waiting_.empty(); ++steps) {
            const std::uint32_t index = std::get<2>(waiting_.top());
            waiting_.pop();
            const Label label = labels_[index];
            std::vector<Label>& rivals = taken_[label.stop];
            if (is_dominated(label))
                continue;
            rivals.insert(std::ranges::upper_bound(rivals, label.cost, {}, &Label::cost), label);
            for (const Arc& arc : arcs_[label.stop])
                extend(label, index, arc);
            budget.spend(std::exchange(work_, 0));
            // A search that is cut short begins anew, so only the deadline ends it.
            if (labels_.size() > most_labels || (steps % 256 == 0 && budget.deadline().passed()))
                return false;
        }
        return true;
    }

    [[nodiscard]] double least_cost() const { return least_cost_; }

    [[nodiscard]] std::vector<bap::Column> routes() {
        std::ranges::sort(ends_);
        ends_.resize(std::min(ends_.size(), most_routes));
        std::vector<bap::Column> routes;
        for (auto [cost, index] : ends_) {
            std::vector<std::size_t> customers;
            for (; index != 0; index = labels_[index].parent)
                customers.insert(customers.begin(), labels_[index].stop);
            routes.push_back(network_.column(customers));
        }
        return routes;
    }

private:
    /// Leaving out a cut only makes routes seem cheaper, so the least cost stays a bound.
    void add_cut(const SubsetRow& cut, double penalty) {
        const std::size_t index = penalties_.size();
        if (index == word_bits * CutSet().size())
            return;
        penalties_.push_back(penalty);
        for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
            members_[stop][index / word_bits] |= std::uint64_t{cut.has(stop)} << index % word_bits;
            memories_[stop][index / word_bits] |= std::uint64_t{cut.memory[stop]} << index % word_bits;
        }
    }

    void add_arcs(std::size_t from, std::span<const double> costs, const bap::PricingProblem& problem) {
        std::vector<Arc>& arcs = arcs_[from];
        for (std::size_t to = 0; to < stops_.size(); ++to) {
            const int distance = network_.distance(from, to);
            const Arc arc{to,
                          problem.cost_weight * distance + costs[network_.arc(from, to)] -
                              (to > 0 ? problem.duals[to - 1] : 0),
                          stops_[from].service + distance};
            if (to != from && arc.cost < bap::unlimited &&
                stops_[from].ready + arc.duration <= stops_[to].due &&
                (to == 0 || problem.ranges[to - 1].most > 0))
                arcs.push_back(arc);
        }
        if (!pricer_.limits_ || from == 0)
            return;
        std::ranges::sort(arcs, {}, [](const Arc& arc) { return arc.to == 0 ? -bap::unlimited : arc.cost; });
        arcs.resize(std::min(arcs.size(), pricer_.limits_->arcs + 1));
    }

    [[nodiscard]] double penalty_of(const CutSet& cuts, const CutSet& but_not = {},
                                    double enough = bap::unlimited) const {
        double penalty = 0;
        for (std::size_t word = 0; word * word_bits < penalties_.size(); ++word)
            for (std::uint64_t bits = cuts[word] & ~but_not[word]; bits != 0 && penalty <= enough;
                 bits &= bits - 1)
                penalty += penalties_[word * word_bits + std::countr_zero(bits)];
        return penalty;
    }

    /// A rival has to be cheaper by all that its halves may still cost it more.
    bool is_dominated(const Label& label) {
        const std::optional<Limits>& limits = pricer_.limits_;
        const bool is_careful = !limits || limits->compares_memories;
        std::size_t cheaper = 0;
        for (const Label& rival : taken_[label.stop]) {
            if (rival.cost > label.cost)
                break;
            work_ += work_per_comparison;
            const double lead = label.cost - rival.cost;
            if ((limits && ++cheaper == limits->labels) ||
                (rival.load <= label.load && rival.time <= label.time &&
                 (!is_careful || ((rival.memory & ~label.memory) == 0 &&
                                  penalty_of(rival.halves, label.halves, lead) <= lead))))
                return true;
        }
        return false;
    }

    void extend(const Label& label, std::uint32_t index, const Arc& arc) {
        const Stop& stop = stops_[arc.to];
        Label next{label.cost + arc.cost,
                   std::max(stop.ready, label.time + arc.duration),
                   label.load + (arc.to > 0 ? stop.demand : 0),
                   index,
                   static_cast<std::uint16_t>(arc.to),
                   1};
        if (next.time > stop.due || next.load > network_.capacity ||
            (label.memory & pricer_.bits_[network_.arc(label.stop, arc.to)]) != 0)
            return;
        if (arc.to == 0) {
            least_cost_ = std::min(least_cost_, next.cost);
            if (next.cost < 0)
                ends_.emplace_back(next.cost, index);
            return;
        }
        work_ += work_per_extension;
        for (unsigned bits = label.memory; bits != 0; bits &= bits - 1)
            next.memory |=
                pricer_.bits_[network_.arc(arc.to, pricer_.nearest_[label.stop][std::countr_zero(bits)])];
        CutSet completed;
        for (std::size_t word = 0; word < completed.size(); ++word) {
            completed[word] = label.halves[word] & members_[arc.to][word];
            next.halves[word] = (label.halves[word] & memories_[arc.to][word]) ^ members_[arc.to][word];
        }
        next.cost += penalty_of(completed);
        if (is_dominated(next))
            return;
        waiting_.push({next.time, next.cost, static_cast<std::uint32_t>(labels_.size())});
        labels_.push_back(next);
    }

    using Turn = std::tuple<int, double, std::uint32_t>; ///< A label's time, cost and index.

    const RoutePricer& pricer_;
    const Network& network_;
    const std::vector<Stop>& stops_;
    std::vector<std::vector<Arc>> arcs_;
    std::vector<double> penalties_; ///< By cut.
    std::vector<CutSet> members_;   ///< By stop: the cuts that it is one of the three of.
    std::vector<CutSet> memories_;  ///< By stop: the cuts that remember across it.
    std::vector<Label> labels_;
    std::vector<std::vector<Label>> taken_; ///< By stop, the cheapest first.
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> waiting_;
    std::vector<std::pair<double, std::uint32_t>> ends_;
    double least_cost_ = 0;
    double work_ = 0;
};

RoutePricer::RoutePricer(Network network, std::optional<Limits> limits)
    : network_(std::move(network)), limits_(limits), nearest_(network_.stops.size()),
      bits_(nearest_.size() * nearest_.size()) {
    for (std::size_t stop = 1; stop < nearest_.size(); ++stop) {
        std::vector<std::size_t>& nearest = nearest_[stop];
        nearest.resize(nearest_.size() - 1);
        std::iota(nearest.begin(), nearest.end(), 1);
        std::ranges::stable_sort(nearest, {}, [&](std::size_t other) {
            return other == stop ? -1 : network_.distance(stop, other);
        });
        nearest.resize(std::min(nearest.size(), remembered_neighbours));
        for (std::size_t rank = 0; rank < nearest.size(); ++rank)
            bits_[network_.arc(stop, nearest[rank])] = static_cast<std::uint16_t>(1U << rank);
    }
}

bap::Pricing RoutePricer::price(const bap::PricingProblem& problem, bap::Budget& budget) {
    Labelling labelling(*this, problem);
    budget.spend(2e-5 * static_cast<double>(bits_.size()));
    const bool is_complete = labelling.run(budget);
    bap::Pricing pricing{labelling.routes()};
    if (is_complete && !limits_)
        pricing.least_reduced_cost = labelling.least_cost();
    return pricing;
}

} // namespace vehicle_routing
