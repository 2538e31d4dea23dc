#include "rcpp/heuristics/greedy_plan.hpp"

#include "rcpp/packing/greedy.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

namespace rcpp {
namespace {

constexpr struct {
    double most_disorder = 2;
    std::size_t many_sizes = 50;
    double retry_ratio =
        0.98; ///< With many sizes, a full place is tried again only with a ring this much smaller.
    double holding_back = 0.15; ///< The chance that a container leaves out the last ring of a type.
} tuning;
constexpr double work_per_region = 1e-3;
constexpr std::array<Point, 2> directions{{{-1, 0}, {0, -1}}};

/// One try at one container.
class GreedyLayout {
public:
    GreedyLayout(const Catalogue& catalogue, RegionId container)
        : catalogue_(&catalogue), layout_{0, {}, container}, used_(catalogue.types().size()),
          payload_left_(catalogue.containers()[container].packing_payload()) {}

    /// Goes on until it has `left` of each type, or no room. Without `random` it is the plain greedy.
    void fill(const Counts& left, Random* random, Budget& budget) {
        GreedyOptions options{.leftward = {0, -1}}; // from the floor up
        if (random != nullptr)
            options = {directions[random->below(directions.size())], bap::unlimited,
                       tuning.most_disorder * squared(random->uniform())};
        if (places_.empty())
            places_.push_back(place_of(RegionId{layout_.container}, {}, std::nullopt, 1));
        for (TypeId type{0}; type < left.size(); ++type) {
            for (std::size_t place = places_.size();
                 place-- > 0 && used_[type] < left[type] && !budget.exhausted();) {
                options.random = random != nullptr ? random->split() : Random(0);
                const bool holds_back =
                    place == 0 && random != nullptr && random->chance(tuning.holding_back);
                put(type, left[type] - used_[type], holds_back, place, options, budget);
            }
        }
    }

    /// The area of the rings' discs for the cost.
    [[nodiscard]] double merit() const { return area_ / catalogue_->containers()[layout_.container].cost; }

    [[nodiscard]] const Layout& layout() const { return layout_; }

    /// Takes as many copies as are `left` and `available`.
    Layout take(Counts& left, Counts& available) {
        layout_.count = available[layout_.container];
        for (TypeId type{0}; type < left.size(); ++type)
            layout_.count =
                used_[type] > 0 ? std::min(layout_.count, left[type] / used_[type]) : layout_.count;
        for (TypeId type{0}; type < left.size(); ++type)
            left[type] -= layout_.count * used_[type];
        available[layout_.container] -= layout_.count;
        return std::move(layout_);
    }

private:
    /// The container, or the hole of a ring in it.
    struct Place {
        RegionId region;
        Point centre;
        std::optional<std::size_t> ring;
        std::size_t depth; ///< Of the rings in it.
        double free_area;
        std::vector<Circle> circles;
        double most_radius = bap::unlimited;
    };

    [[nodiscard]] Place place_of(RegionId region, Point centre, std::optional<std::size_t> ring,
                                 std::size_t depth) const {
        return {region, centre, ring, depth, catalogue_->region(region).floor_area() * (1 + 1e-6), {}};
    }

    void put(TypeId type, std::int64_t most, bool holds_back, std::size_t index, const GreedyOptions& options,
             Budget& budget) {
        const Catalogue::Type& ring = catalogue_->types()[type];
        const double radius = catalogue_->radii()[ring.size];
        const double room =
            std::min({places_[index].free_area / circle_area(radius), static_cast<double>(most),
                      ring.weight > 0 ? payload_left_ / ring.weight : bap::unlimited});
        if (ring.size < catalogue_->first_size(places_[index].region) || room < 1 ||
            radius > places_[index].most_radius)
            return;
        budget.spend(work_per_region);
        const std::size_t before = places_[index].circles.size();
        const int placed = place_greedily(catalogue_->site(places_[index].region), places_[index].circles,
                                          radius, static_cast<int>(room), budget, options);
        if (placed < static_cast<int>(room) && catalogue_->sizes() > tuning.many_sizes)
            places_[index].most_radius = tuning.retry_ratio * radius;
        if (placed > 1 && holds_back)
            places_[index].circles.pop_back();
        for (std::size_t circle = before; circle < places_[index].circles.size(); ++circle) {
            const Point centre = places_[index].centre + places_[index].circles[circle].centre;
            layout_.rings.push_back({ring.input_index,
                                     catalogue_->containers()[layout_.container].frame.to_user(centre),
                                     places_[index].ring});
            places_[index].free_area -= circle_area(radius);
            area_ += circle_area(radius);
            payload_left_ -= ring.weight;
            ++used_[type];
            if (const RegionId hole = catalogue_->hole_of(type);
                catalogue_->first_size(hole) < catalogue_->sizes() &&
                places_[index].depth != catalogue_->depth_limit())
                places_.push_back(place_of(hole, centre, layout_.rings.size() - 1, places_[index].depth + 1));
        }
    }

    const Catalogue* catalogue_;
    Layout layout_;
    std::vector<Place> places_;
    Counts used_;
    double payload_left_;
    double area_ = 0;
};

bool has_any(const Counts& left) {
    return std::ranges::any_of(left, [](std::int64_t count) { return count > 0; });
}

/// One container's share of what is left, if all were like this one and full by weight. More `shares` than 1
/// take the large rings sooner, as they are the hardest to be left with.
Counts share_by_weight(const Catalogue& catalogue, RegionId container, Counts left, double shares) {
    const double weight = std::inner_product(left.begin(), left.end(), catalogue.weights().begin(), 0.0);
    const double containers = std::max(weight / catalogue.containers()[container].payload / shares, 1.0);
    for (std::int64_t& count : left)
        count = std::llround(std::ceil(static_cast<double>(count) / containers));
    return left;
}

/// Only a container that takes the largest ring left will do, so that scarce ones are not wasted on small
/// rings.
std::optional<GreedyLayout> best_layout(const Catalogue& catalogue, const Counts& left,
                                        const Counts& available, const GreedyPlanOptions& options,
                                        const Workers& workers, Random& random, Budget& budget) {
    const auto largest =
        std::ranges::find_if(left, [](std::int64_t count) { return count > 0; }) - left.begin();
    std::optional<GreedyLayout> best;
    for (RegionId container{0}; container < available.size(); ++container) {
        if (available[container] == 0 ||
            catalogue.types()[static_cast<std::size_t>(largest)].weight >
                catalogue.containers()[container].payload ||
            catalogue.types()[static_cast<std::size_t>(largest)].size < catalogue.first_size(container))
            continue;
        const Counts most = options.weight_shares
                                ? share_by_weight(catalogue, container, left, *options.weight_shares)
                                : left;
        for (std::size_t tried = 0; tried < options.tries && !budget.exhausted();) {
            std::vector layouts(std::min(options.tries - tried, 4 * workers.count()),
                                GreedyLayout(catalogue, container));
            const std::uint64_t seed = random.next();
            workers.run(layouts.size(), budget.left(), budget, [&](std::size_t index, Budget& own) {
                Random own_random = Random(seed + index).split();
                Random* dice = tried + index == 0 ? nullptr : &own_random;
                layouts[index].fill(most, dice, own);
                if (options.weight_shares)
                    layouts[index].fill(left, dice, own);
            });
            tried += layouts.size();
            if (GreedyLayout& top = *std::ranges::max_element(layouts, {}, &GreedyLayout::merit);
                top.merit() > (best ? best->merit() : 0))
                best = std::move(top);
        }
    }
    return best;
}

} // namespace

Layout fill_greedily(const Catalogue& catalogue, RegionId container, const Counts& most, Random* random,
                     Budget& budget) {
    GreedyLayout filling(catalogue, container);
    filling.fill(most, random, budget);
    return filling.layout();
}

std::optional<std::vector<Layout>> repetitive_plan(const Catalogue& catalogue, RegionId container,
                                                   std::int64_t containers, double share, Budget& budget) {
    Counts left = catalogue.demands();
    Counts available(catalogue.containers().size(), containers);
    std::vector<Layout> layouts;
    while (has_any(left)) {
        if (available[container] == 0 || budget.exhausted())
            return std::nullopt;
        const std::int64_t copies =
            std::llround(std::ceil(share * static_cast<double>(available[container])));
        Counts even(left.size());
        Counts most(left.size());
        for (TypeId type{0}; type < left.size(); ++type) {
            most[type] = left[type] / copies;
            even[type] = std::min(most[type], (left[type] + available[container] - 1) / available[container]);
        }
        GreedyLayout filling(catalogue, container);
        filling.fill(even, nullptr, budget);
        filling.fill(most, nullptr, budget);
        if (filling.layout().rings.empty())
            return std::nullopt;
        layouts.push_back(filling.take(left, available));
    }
    return layouts;
}

std::optional<std::vector<Layout>> greedy_plan(const Catalogue& catalogue, const GreedyPlanOptions& options,
                                               const Workers& workers, Random random, Budget& budget) {
    Counts left = catalogue.demands();
    Counts available;
    for (const Catalogue::ContainerType& container : catalogue.containers())
        available.push_back(container.available.value_or(std::numeric_limits<std::int64_t>::max()));
    std::vector<Layout> layouts;
    while (has_any(left)) {
        std::optional<GreedyLayout> filling =
            best_layout(catalogue, left, available, options, workers, random, budget);
        if (!filling || budget.exhausted())
            return std::nullopt;
        layouts.push_back(filling->take(left, available));
    }
    return layouts;
}

} // namespace rcpp
