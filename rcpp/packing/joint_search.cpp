#include "rcpp/packing/joint_search.hpp"

#include "rcpp/packing/finish.hpp"
#include "rcpp/packing/moves.hpp"
#include "rcpp/packing/vacancy.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    int insertion_draws = 4;
    double trade_chance = 0.5;
    double acceptance = 1.1;
    double move_chance = 0.08; ///< This and the next are of the trades that are left.
    double cluster_chance = 0.1;
    double swap_back_chance = 0.4; ///< That a second swap, the other way, makes up for the first.
    int partner_draws = 15;
    double cluster_reach = 0.2;
} tuning;
constexpr double work_per_hop = 5e-4;

double free_area(const Bin& bin) {
    double area = bin.site.region.floor_area();
    for (const Circle& circle : bin.circles)
        area -= circle_area(circle.radius);
    return std::max(area, 0.0);
}

/// Swaps a circle of `from` with a smaller one of `to`, the closest in size of a few.
bool swap_for_smaller(Bin& from, Bin& to, Random& random) {
    if (from.circles.empty() || to.circles.empty())
        return false;
    Circle& large = from.circles[random.below(from.circles.size())];
    Circle* small = nullptr;
    for (int draw = 0; draw < tuning.partner_draws; ++draw)
        if (Circle& other = to.circles[random.below(to.circles.size())];
            other.radius < large.radius && (small == nullptr || other.radius > small->radius))
            small = &other;
    if (small == nullptr || large.radius > to.most_radius || small->radius > from.most_radius)
        return false;
    std::swap(large.radius, small->radius);
    return true;
}

/// Moves a circle to a vacancy. If it `displaces`, it goes anywhere, and the smaller circles there take its
/// old place.
bool send_circle(Bin& from, Bin& to, bool displaces, Random& random, Budget& budget) {
    std::swap(from.circles[random.below(from.circles.size())], from.circles.back());
    const Circle sent = from.circles.back();
    if (sent.radius > to.most_radius)
        return false;
    from.circles.pop_back();
    const Point place = displaces
                            ? random_centre(to.site, to.site.centre_box(sent.radius), sent.radius, random)
                            : find_vacancy(to.site, to.circles, sent.radius, random, budget);
    const auto is_displaced = [&](const Circle& other) {
        return displaces && squared_length(other.centre - place) <
                                squared(sent.radius + tuning.cluster_reach * other.radius);
    };
    for (const Circle& other : to.circles) {
        if (!is_displaced(other))
            continue;
        if (other.radius >= sent.radius)
            return false;
        from.circles.push_back({sent.centre + other.centre - place, other.radius});
    }
    std::erase_if(to.circles, is_displaced);
    to.circles.push_back({place, sent.radius});
    return true;
}

/// Returns false if it has found no trade. The bins are then spoilt.
bool trade(Bin& from, Bin& to, Random& random, Budget& budget) {
    if (to.circles.empty() || random.chance(tuning.move_chance))
        return send_circle(from, to, false, random, budget);
    if (random.chance(tuning.cluster_chance))
        return send_circle(from, to, true, random, budget);
    // NOLINTNEXTLINE(readability-suspicious-call-argument): the second swap goes the other way
    return swap_for_smaller(from, to, random) &&
           (!random.chance(tuning.swap_back_chance) || swap_for_smaller(to, from, random));
}

} // namespace

JointSearch::JointSearch(std::vector<Bin> bins, std::vector<double> extra, Random random)
    : bins_(std::move(bins)), extra_(std::move(extra)), random_(random), energies_(bins_.size()),
      unfinishable_energies_(bins_.size(), bap::unlimited) {
    std::ranges::sort(extra_);
    double smallest = extra_.empty() ? 0 : extra_.front();
    for (const Bin& bin : bins_)
        for (const Circle& circle : bin.circles)
            smallest = std::min(smallest, circle.radius);
    inflation_ = Inflation(smallest);
}

bool JointSearch::run(Budget& budget) {
    for (; !extra_.empty() && !budget.exhausted(); extra_.pop_back())
        insert(extra_.back(), budget);
    while (extra_.empty() && std::ranges::any_of(energies_, [](double energy) { return energy > 0; })) {
        if (budget.exhausted())
            return false;
        budget.spend(work_per_hop);
        std::size_t bin = random_.below(bins_.size());
        while (energies_[bin] == 0)
            bin = random_.below(bins_.size());
        if (bins_.size() > 1 && random_.chance(tuning.trade_chance))
            hop_between(bin, (bin + 1 + random_.below(bins_.size() - 1)) % bins_.size(), budget);
        else
            hop_within(bin, budget);
    }
    return extra_.empty();
}

/// Of a few bins, the emptier the likelier, it takes the one whose energy rises least.
void JointSearch::insert(double radius, Budget& budget) {
    std::vector<double> chances;
    for (const Bin& bin : bins_)
        chances.push_back(radius <= bin.most_radius ? free_area(bin) + squared(radius) : 0);
    std::size_t best = 0;
    std::vector<Circle> best_circles;
    double least_rise = bap::unlimited;
    for (int draw = 0; draw < tuning.insertion_draws && least_rise > 0; ++draw) {
        const std::size_t bin = random_.weighted(chances);
        std::vector<Circle> trial = bins_[bin].circles;
        trial.push_back({find_vacancy(bins_[bin].site, trial, radius, random_, budget), radius});
        if (const double rise = settle(bin, trial, energies_[bin] + least_rise, budget) - energies_[bin];
            rise < least_rise) {
            least_rise = rise;
            best = bin;
            best_circles = std::move(trial);
        }
    }
    bins_[best].circles = std::move(best_circles);
    energies_[best] = settle(best, bins_[best].circles, bap::unlimited, budget);
}

void JointSearch::hop_within(std::size_t bin, Budget& budget) {
    std::vector<Circle> trial = bins_[bin].circles;
    move_at_random(bins_[bin].site, trial, random_, budget);
    const double rival = tuning.acceptance * energies_[bin];
    if (const double energy = settle(bin, trial, rival, budget); energy < rival) {
        bins_[bin].circles = std::move(trial);
        energies_[bin] = energy;
    }
}

void JointSearch::hop_between(std::size_t from, std::size_t to, Budget& budget) {
    Bin giver = bins_[from];
    Bin taker = bins_[to];
    if (!trade(giver, taker, random_, budget))
        return;
    const double rival = tuning.acceptance * (energies_[from] + energies_[to]);
    const double takers = settle(to, taker.circles, rival, budget);
    if (takers >= rival)
        return;
    const double givers = settle(from, giver.circles, rival - takers, budget);
    if (takers + givers >= rival)
        return;
    bins_[from].circles = std::move(giver.circles);
    bins_[to].circles = std::move(taker.circles);
    energies_[from] = givers;
    energies_[to] = takers;
}

double JointSearch::settle(std::size_t bin, std::vector<Circle>& circles, double rival, Budget& budget) {
    if (circles.empty())
        return 0;
    const Site& site = bins_[bin].site;
    const double energy = inflation_.descend(site.region, circles, rival, budget);
    if (energy < inflation_.near_miss(circles.size())) {
        if (site.accepts(circles))
            return 0;
        if (energy < unfinishable_energies_[bin]) {
            if (finish(site, circles, budget))
                return 0;
            unfinishable_energies_[bin] = Inflation::retry_energy * energy;
        }
    }
    return std::max(energy, std::numeric_limits<double>::min());
}

} // namespace rcpp
