#include "rcpp/heuristics/nesting.hpp"

#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/greedy.hpp"
#include "rcpp/packing/search.hpp"
#include "rcpp/packing/vacancy.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double retry_ratio = 0.97; ///< A full hole is tried again with a ring this much smaller.
    double most_fill = 0.87;   ///< No search aims at more, unless for a second circle.
    double most_descents = 30; ///< For each circle in the hole.
} tuning;
constexpr double work_per_try = 1e-3;

/// Holes of one type with the same contents.
struct Holes {
    RegionId region;
    std::int64_t count;
    std::size_t level; ///< Of their rings.
    std::vector<Circle> circles = {};
};

class Nester {
public:
    Nester(const Catalogue& catalogue, double effort, Random random, Budget& budget)
        : catalogue_(catalogue), random_(random), budget_(budget), waiting_(catalogue.sizes() + 1),
          work_per_area_(effort / catalogue.region(RegionId{0}).floor_area()) {}

    std::optional<Nesting> run() {
        Nesting nesting{{}, std::vector<std::int64_t>(catalogue_.sizes())};
        for (TypeId type{0}; type < catalogue_.types().size(); ++type) {
            const Size size = catalogue_.types()[type].size;
            std::ranges::move(std::exchange(waiting_[size], {}), std::back_inserter(open_));
            std::int64_t left = catalogue_.types()[type].demand;
            while (left > 0 && !open_.empty() && !budget_.exhausted())
                left -= fill_tightest(type, left);
            if (budget_.exhausted())
                return std::nullopt;
            nesting.outermost[size] += left;
            open_holes_of(type, left, 0);
        }
        for (std::vector<Holes>* rest : {&open_, &waiting_.back()})
            for (Holes& holes : *rest)
                nesting.holes.push_back({holes.region,
                                         Packing::of(std::move(holes.circles), catalogue_.radii()),
                                         holes.count, holes.level, inner_level(holes)});
        return nesting;
    }

private:
    [[nodiscard]] std::size_t inner_level(const Holes& holes) const {
        return catalogue_.depth_limit() ? holes.level + 1 : 0;
    }

    void open_holes_of(TypeId type, std::int64_t count, std::size_t level) {
        const RegionId region = catalogue_.hole_of(type);
        const bool is_deepest = level + 1 == catalogue_.depth_limit();
        if (count > 0)
            waiting_[is_deepest ? catalogue_.sizes() : catalogue_.first_size(region)].push_back(
                {region, count, level});
    }

    /// Puts at most `left` rings into the holes that were opened last, and returns how many.
    std::int64_t fill_tightest(TypeId type, std::int64_t left) {
        const Size size = catalogue_.types()[type].size;
        Holes filled = open_.back();
        const std::int64_t each = add_circles(filled, catalogue_.radii()[size], left);
        filled.count = each > 0 ? std::min(filled.count, left / each) : filled.count;
        if ((open_.back().count -= filled.count) == 0)
            open_.pop_back();
        const std::int64_t placed = each * filled.count;
        open_holes_of(type, placed, inner_level(filled));
        const Size next = next_size_for(filled, size, each < left);
        (next == size ? open_ : waiting_[next]).push_back(std::move(filled));
        return placed;
    }

    [[nodiscard]] double free_area(const Holes& holes, double fill) const {
        double area = fill * circle_area(catalogue_.owner(holes.region).inner_radius);
        for (const Circle& circle : holes.circles)
            area -= circle_area(circle.radius);
        return area;
    }

    /// The largest radius that area and the largest circle leave room for.
    [[nodiscard]] double most_radius(const Holes& holes) const {
        const double largest =
            holes.circles.empty() ? 0 : std::ranges::max(holes.circles, {}, &Circle::radius).radius;
        return catalogue_.site(holes.region).tolerance +
               std::min(catalogue_.owner(holes.region).inner_radius - largest,
                        std::sqrt(std::max(free_area(holes, 1), 0.0) / circle_area(1)));
    }

    /// Holes that are full for one size wait for a clearly smaller one.
    [[nodiscard]] Size next_size_for(const Holes& holes, Size size, bool is_full) const {
        const std::span radii = catalogue_.radii();
        // An empty hole is full only if the ring needs more of the tolerance than a packing may.
        const double ratio = is_full && !holes.circles.empty() ? tuning.retry_ratio : 1;
        const double most = std::min(most_radius(holes), ratio * radii[size]);
        const Size next(std::ranges::lower_bound(radii, most, std::greater{}) - radii.begin());
        return std::max(next, is_full ? size + 1 : size);
    }

    /// Adds at most `most` circles, and returns how many.
    std::int64_t add_circles(Holes& holes, double radius, std::int64_t most) {
        const Site site = catalogue_.site(holes.region);
        const std::size_t before = holes.circles.size();
        const auto wanted = [&] { return most - static_cast<std::int64_t>(holes.circles.size() - before); };
        budget_.spend(work_per_try);
        do {
            const double room =
                std::min(static_cast<double>(wanted()), free_area(holes, 1) / circle_area(radius) + 1);
            place_greedily(site, holes.circles, radius, static_cast<int>(room), budget_,
                           {.leftward = {0, -1}});
        } while (wanted() > 0 && squeeze_in(holes, radius, std::min(holes.count, wanted())));
        return most - wanted();
    }

    /// Searches for a packing with one more circle, for as long as its use in so many `copies` is worth.
    bool squeeze_in(Holes& holes, double radius, std::int64_t copies) {
        const std::size_t circles = holes.circles.size() + 1;
        const double descent = descent_work(circles);
        const double work = std::min(work_per_area_ * circle_area(radius) * static_cast<double>(copies),
                                     tuning.most_descents * static_cast<double>(circles) * descent);
        // The greedy is exact for two circles.
        if (circles <= 2 || circles > most_searched_circles || work < descent * random_.uniform() ||
            radius > most_radius(holes) || circle_area(radius) > free_area(holes, tuning.most_fill))
            return false;
        const Site site = catalogue_.site(holes.region);
        std::vector<Circle> start = holes.circles;
        start.push_back({find_vacancy(site, start, radius, random_, budget_), radius});
        BasinHopping search(site, std::move(start), random_.split());
        if (Budget part = budget_.part(work); !search.run(part))
            return false;
        holes.circles = search.circles();
        return true;
    }

    const Catalogue& catalogue_;
    Random random_;
    Budget& budget_;
    std::vector<Holes> open_;                 ///< Those that may take the present size, the tightest last.
    std::vector<std::vector<Holes>> waiting_; ///< By the first size that they may take. The last take none.
    double work_per_area_;
};

} // namespace

std::optional<Nesting> nest(const Catalogue& catalogue, double effort, Random random, Budget& budget) {
    return Nester(catalogue, effort, random, budget).run();
}

} // namespace rcpp
