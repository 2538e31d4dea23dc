#include "rcpp/heuristics/ring_by_ring.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {
namespace {

constexpr struct {
    std::int64_t most_rings = 100;
    double first_effort = 0.4; ///< For one pattern.
    double effort_growth = 4;
} tuning;
constexpr double work_per_visit = 2e-4;
constexpr double work_per_place = 3e-5;
constexpr double cost_noise = 1e-12;

/// Depth first, the largest ring first. So a ring's possible holders are all placed before it.
class RingSearch {
public:
    RingSearch(Oracle& oracle, double to_beat, double goal, Budget& budget)
        : oracle_(oracle), catalogue_(oracle.catalogue()), budget_(budget), to_beat_(to_beat), goal_(goal),
          uses_(catalogue_.containers().size()) {
        for (TypeId type{0}; type < catalogue_.types().size(); ++type)
            types_.insert(types_.end(), static_cast<std::size_t>(catalogue_.types()[type].demand), type);
        weights_from_.resize(types_.size() + 1);
        for (std::size_t ring = types_.size(); ring-- > 0;)
            weights_from_[ring] = weights_from_[ring + 1] + catalogue_.types()[types_[ring]].weight;
        holders_.resize(types_.size());
        places_.resize(types_.size());
    }

    /// Begins again with more effort for as long as some pattern stays undecided.
    std::optional<std::vector<Layout>> run() {
        for (effort_ = tuning.first_effort; has_doubts_ && !is_over(); effort_ *= tuning.effort_growth) {
            has_doubts_ = false;
            visit(0, 0, 0);
        }
        return std::move(best_);
    }

private:
    /// A ring's hole or a container.
    struct Place {
        RegionId region{0};
        Pattern pattern = {};
        std::size_t depth = 0;     ///< Of the rings in it.
        std::size_t container = 0; ///< The place that it lies in, or is.
        double payload_left = 0;   ///< Of a container.
    };

    [[nodiscard]] bool is_over() const { return to_beat_ <= goal_ * (1 + cost_noise) || budget_.exhausted(); }
    [[nodiscard]] bool is_cheaper(double cost) const { return cost < to_beat_ * (1 - cost_noise); }

    /// Rings of one type can change places with all their contents, so each needs to try only the places from
    /// that of the one before, which is `first`.
    void visit(std::size_t ring, std::size_t first, double cost) {
        if (ring == types_.size()) {
            to_beat_ = cost;
            best_ = layouts();
            return;
        }
        budget_.spend(work_per_visit + work_per_place * static_cast<double>(places_.size()));
        const double least_cost = cost + cost_of_weight(weights_from_[ring]);
        if (ring > 0 && types_[ring] != types_[ring - 1])
            first = 0;
        for (std::size_t place = first; place < places_.size() && is_cheaper(least_cost) && !is_over();
             ++place)
            if (may_take(place, ring) && !repeats_earlier(place, first))
                try_in(place, ring, cost);
        for (RegionId region{0}; region < uses_.size() && is_cheaper(least_cost) && !is_over(); ++region)
            try_new_container(region, ring, cost);
    }

    /// The least that further containers cost, if the present ones cannot carry this weight.
    [[nodiscard]] double cost_of_weight(double weight) const {
        weight *= 1 - limits::payload_tolerance; // outweighs the sums' rounding
        for (const Place& container : std::span(places_).subspan(types_.size()))
            weight -= container.payload_left;
        if (weight <= 0)
            return 0;
        double payload = 0;
        double least = bap::unlimited;
        for (RegionId region{0}; const Catalogue::ContainerType& container : catalogue_.containers()) {
            const std::int64_t left = container.available.value_or(tuning.most_rings) - uses_[region++];
            if (left == 0)
                continue;
            payload += static_cast<double>(left) * container.packing_payload();
            least = std::min(least, container.cost * std::max(weight / container.packing_payload(), 1.0));
        }
        return payload < weight ? bap::unlimited : least;
    }

    [[nodiscard]] bool may_take(std::size_t index, std::size_t ring) const {
        const Place& place = places_[index];
        const Catalogue::Type& type = catalogue_.types()[types_[ring]];
        return place.depth > 0 && place.depth <= catalogue_.depth_limit().value_or(place.depth) &&
               type.size >= catalogue_.first_size(place.region) &&
               type.weight <= places_[place.container].payload_left;
    }

    /// Whether a place that was tried before this one offers the same to every ring that is still to come.
    [[nodiscard]] bool repeats_earlier(std::size_t index, std::size_t first) const {
        const Place& place = places_[index];
        return std::ranges::any_of(std::span(places_).subspan(first, index - first), [&](const Place& other) {
            return other.depth == place.depth && other.region == place.region &&
                   other.pattern == place.pattern &&
                   (other.container == place.container || !catalogue_.may_overload());
        });
    }

    void try_new_container(RegionId region, std::size_t ring, double cost) {
        const Catalogue::ContainerType& container = catalogue_.containers()[region];
        if (container.available == uses_[region] || !is_cheaper(cost + container.cost))
            return;
        const std::size_t place = places_.size();
        places_.push_back(
            {region, Pattern::empty(catalogue_.sizes()), 1, place, container.packing_payload()});
        ++uses_[region];
        if (may_take(place, ring))
            try_in(place, ring, cost + container.cost);
        --uses_[region];
        places_.pop_back();
    }

    void try_in(std::size_t place, std::size_t ring, double cost) {
        const Catalogue::Type& type = catalogue_.types()[types_[ring]];
        places_[place].pattern.add(type.size, 1);
        if (fits(places_[place])) {
            const std::size_t container = places_[place].container;
            const double payload_left = places_[container].payload_left;
            places_[container].payload_left -= type.weight;
            holders_[ring] = place;
            places_[hole_place(ring)] = {catalogue_.hole_of(types_[ring]), Pattern::empty(catalogue_.sizes()),
                                         places_[place].depth + 1, container};
            visit(ring + 1, place, cost);
            places_[hole_place(ring)] = {};
            places_[container].payload_left = payload_left;
        }
        places_[place].pattern.add(type.size, -1);
    }

    bool fits(const Place& place) {
        Verdict verdict = oracle_.store().verdict(place.region, place.pattern, budget_);
        if (verdict == Verdict::unknown) {
            Budget share = budget_.part(effort_);
            verdict = oracle_.decide(place.region, place.pattern, share).verdict;
        }
        has_doubts_ = has_doubts_ || verdict == Verdict::unknown;
        return verdict == Verdict::fits;
    }

    [[nodiscard]] std::size_t hole_place(std::size_t ring) const { return types_.size() - 1 - ring; }

    /// The rings come to each place largest first, as do the centres of its packing.
    [[nodiscard]] std::vector<Layout> layouts() const {
        std::vector<Layout> layouts;
        for (const Place& container : std::span(places_).subspan(types_.size()))
            layouts.push_back({1, {}, container.region});
        std::vector<Packing> packings;
        for (const Place& place : places_)
            packings.push_back(oracle_.witness(place.region, place.pattern));
        std::vector<std::size_t> taken(places_.size());
        std::vector<Point> centres(places_.size());
        std::vector<std::optional<std::size_t>> parents(places_.size());
        for (std::size_t ring = 0; const std::size_t holder : holders_) {
            Layout& layout = layouts[places_[holder].container - types_.size()];
            const Point centre = centres[holder] + packings[holder].centres[taken[holder]++];
            centres[hole_place(ring)] = centre;
            parents[hole_place(ring)] = layout.rings.size();
            layout.rings.push_back({catalogue_.types()[types_[ring++]].input_index,
                                    catalogue_.containers()[layout.container].frame.to_user(centre),
                                    parents[holder]});
        }
        return layouts;
    }

    Oracle& oracle_;
    const Catalogue& catalogue_;
    Budget& budget_;
    double to_beat_;
    double goal_;
    double effort_ = 0;
    bool has_doubts_ = true;
    std::vector<TypeId> types_;        ///< By ring.
    std::vector<double> weights_from_; ///< By ring: of it and all later ones.
    std::vector<std::size_t> holders_; ///< By ring: its place.

    /// The holes, smallest first, and then the containers in use. A hole has depth 0 until its ring is
    /// placed.
    std::vector<Place> places_;
    std::vector<std::int64_t> uses_; ///< By type of container.
    std::optional<std::vector<Layout>> best_;
};

} // namespace

std::optional<std::vector<Layout>> plan_ring_by_ring(Oracle& oracle, ScaledCost to_beat, ScaledCost goal,
                                                     Budget& budget) {
    const std::vector<std::int64_t> demands = oracle.catalogue().demands();
    if (std::accumulate(demands.begin(), demands.end(), std::int64_t{0}) > tuning.most_rings)
        return std::nullopt;
    return RingSearch(oracle, to_beat.value, goal.value, budget).run();
}

} // namespace rcpp
