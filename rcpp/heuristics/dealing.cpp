#include "rcpp/heuristics/dealing.hpp"

#include "rcpp/packing/fullest.hpp"
#include "rcpp/packing/greedy.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace rcpp {
namespace {

constexpr struct {
    // A packing serves one part of the containers that are left. Smaller parts waste less room in the slots,
    // but leave each packing less work. That is worth the less, the more circles a container has.
    double least_parts = 3;
    double most_parts = 10;
    double circles_per_part = 35;
    double most_circles_in_all_parts = 20'000;

    double surplus = 1.08; ///< A container is offered this much more than its share.
    double first_fill = 0.85;
    double least_fill = 0.3;
    double thrift = 0.7; ///< Early packings serve more containers, but gain less from more work.
} tuning;
constexpr double work_per_size = 2e-5;

double parts_for(double circles) {
    return std::clamp(std::min(circles / tuning.circles_per_part, tuning.most_circles_in_all_parts / circles),
                      tuning.least_parts, tuning.most_parts);
}

class Dealer {
public:
    Dealer(const Catalogue& catalogue, std::vector<std::int64_t> circles, const Workers& workers,
           Random random, Budget& budget)
        : catalogue_(catalogue), left_(std::move(circles)), workers_(workers), random_(random),
          budget_(budget) {
        for (const Catalogue::ContainerType& container : catalogue.containers())
            available_.push_back(container.available.value_or(std::numeric_limits<std::int64_t>::max()));
    }

    std::optional<std::vector<PackingUse>> run(double effort) {
        std::vector<PackingUse> uses;
        for (const double last_work = budget_.spent() + effort; area_left() > 0;) {
            std::optional<Hand> hand = best_hand(effort > 0);
            if (!hand || budget_.exhausted())
                return std::nullopt;
            improve(*hand,
                    std::max(last_work - budget_.spent(), 0.0) *
                        std::min(tuning.thrift * static_cast<double>(hand->copies) / hand->containers, 1.0));
            fill_ = std::max(area_of(hand->circles) / room_in(hand->container), tuning.least_fill);
            uses.push_back(take(std::move(*hand)));
        }
        return uses;
    }

private:
    /// The next packing.
    struct Hand {
        RegionId container;
        double containers; ///< A guess of how many the circles that are left need.
        std::int64_t copies;
        std::vector<double> offered = {};
        std::vector<Circle> circles = {};
    };

    static double area_of(std::span<const Circle> circles) {
        double area = 0;
        for (const Circle& circle : circles)
            area += circle_area(circle.radius);
        return area;
    }

    [[nodiscard]] double area_left() const {
        double area = 0;
        for (Size size{0}; size < left_.size(); ++size)
            area += static_cast<double>(left_[size]) * circle_area(catalogue_.radii()[size]);
        return area;
    }

    [[nodiscard]] double room_in(RegionId container) const {
        return catalogue_.region(container).floor_area();
    }

    /// One radius for every `stride` circles that are left, in falling order: that of the first of them.
    [[nodiscard]] std::vector<double> sample(double stride) const {
        std::vector<double> radii;
        double circles = 0;
        for (Size size{0}; size < left_.size(); ++size) {
            circles += static_cast<double>(left_[size]);
            radii.resize(static_cast<std::size_t>(std::ceil(circles / stride)), catalogue_.radii()[size]);
        }
        return radii;
    }

    /// The greedy's packing of the container's share. The share grows for as long as all of it fits.
    [[nodiscard]] Hand greedy_hand(RegionId container, bool has_time) {
        const double containers = std::max(area_left() / (fill_ * room_in(container)), 1.0);
        const double circles_left = std::accumulate(left_.begin(), left_.end(), 0.0);
        const double parts = has_time ? parts_for(circles_left / containers) : tuning.least_parts;
        Hand hand{container, containers,
                  std::clamp<std::int64_t>(std::llround(containers / parts), 1, available_[container])};
        const auto copies = static_cast<double>(hand.copies);
        for (double stride = containers;
             hand.offered.empty() || (hand.circles.size() == hand.offered.size() && stride > copies);) {
            stride = std::max(stride / tuning.surplus, copies);
            hand.offered = sample(stride);
            hand.circles.clear();
            budget_.spend(work_per_size * static_cast<double>(left_.size()));
            for (auto first = hand.offered.begin(); first != hand.offered.end();) {
                const auto end = std::upper_bound(first, hand.offered.end(), *first, std::greater{});
                place_greedily(catalogue_.site(container), hand.circles, *first,
                               static_cast<int>(end - first), budget_, {.leftward = {0, -1}});
                first = end;
            }
        }
        return hand;
    }

    /// Only a container that takes the largest circle will do, so that scarce ones are not wasted.
    [[nodiscard]] std::optional<Hand> best_hand(bool has_time) {
        const Size largest(std::ranges::find_if(left_, [](std::int64_t count) { return count > 0; }) -
                           left_.begin());
        std::optional<Hand> best;
        double best_merit = 0;
        for (RegionId container{0}; catalogue_.is_container(container); ++container) {
            if (available_[container] == 0 ||
                !catalogue_.site(container).has_room_for(catalogue_.radii()[largest]))
                continue;
            Hand hand = greedy_hand(container, has_time);
            if (const double merit = area_of(hand.circles) / catalogue_.containers()[container].cost;
                merit > best_merit) {
                best_merit = merit;
                best = std::move(hand);
            }
        }
        return best;
    }

    void improve(Hand& hand, double work) {
        std::vector tries(workers_.count(), hand.circles);
        const std::uint64_t seed = random_.next();
        workers_.run(tries.size(), work / static_cast<double>(tries.size()), budget_,
                     [&](std::size_t index, Budget& own) {
                         make_fuller(catalogue_.site(hand.container), tries[index], hand.offered,
                                     Random(seed + index).split(), own);
                     });
        hand.circles = std::move(*std::ranges::max_element(tries, {}, area_of));
    }

    /// In each copy, a slot takes the largest circle that is left and no larger.
    PackingUse take(Hand hand) {
        PackingUse use{hand.container, Packing::of(std::move(hand.circles), catalogue_.radii()), hand.copies};
        std::int64_t slots = 0;
        for (Size size{0}; size < left_.size(); ++size) {
            slots += hand.copies * use.packing.pattern.count(size);
            const std::int64_t taken = std::min(slots, left_[size]);
            slots -= taken;
            left_[size] -= taken;
        }
        available_[hand.container] -= hand.copies;
        return use;
    }

    const Catalogue& catalogue_;
    std::vector<std::int64_t> left_;      ///< By size.
    std::vector<std::int64_t> available_; ///< By container.
    const Workers& workers_;
    Random random_;
    Budget& budget_;
    double fill_ = tuning.first_fill; ///< The share of its area that the last container has covered.
};

} // namespace

std::optional<std::vector<PackingUse>> deal(const Catalogue& catalogue, std::vector<std::int64_t> circles,
                                            double effort, const Workers& workers, Random random,
                                            Budget& budget) {
    return Dealer(catalogue, std::move(circles), workers, random, budget).run(effort);
}

} // namespace rcpp
