#include "rcpp/heuristics/squeeze.hpp"

#include "rcpp/packing/descent.hpp"
#include "rcpp/packing/search.hpp"

#include <algorithm>

namespace rcpp {
namespace {

constexpr struct {
    std::size_t least_containers = 6; ///< That take part in a try, if the plan has so many.
    std::size_t most_containers = 16;
    std::size_t most_holes = 12;
    double first_descents = 30;
    double growth = 1.5;
    double most_descents = 1000;
    double slice = 5;               ///< Of work. After each, the workers see whether one has succeeded.
    double least_free_share = 0.05; ///< Added to each, so that even the fullest region has a chance.
} tuning;

double area_of(const Catalogue& catalogue, RegionId region) {
    return catalogue.region(region).floor_area();
}

/// The largest radius that the region takes, or 0.
double most_radius(const Catalogue& catalogue, RegionId region) {
    const std::span radii = catalogue.radii().subspan(catalogue.first_size(region));
    const auto largest = std::ranges::find_if(
        radii, [&](double radius) { return catalogue.site(region).has_room_for(radius); });
    return largest == radii.end() ? 0 : *largest;
}

} // namespace

Squeeze::Squeeze(const Catalogue& catalogue, std::vector<PackingUse> plan, const Workers& workers,
                 Random random)
    : catalogue_(catalogue), plan_(std::move(plan)), workers_(workers), random_(random),
      tries_(workers.count()), descents_(tuning.first_descents) {
    for (const PackingUse& use : plan_) {
        double area = area_of(catalogue, use.region);
        for (const double radius : use.packing.pattern.circle_radii(catalogue.radii()))
            area -= circle_area(radius);
        free_areas_.push_back(std::max(area, 0.0));
    }
}

std::optional<std::vector<PackingUse>> Squeeze::run(Budget& budget) {
    while (!budget.exhausted()) {
        for (Try& each : tries_)
            if (each.work_left <= 0)
                begin(each);
        budget.spend(1e-4 * static_cast<double>(plan_.size()));
        workers_.run(tries_.size(), tuning.slice, budget, [&](std::size_t index, Budget& own) {
            Try& mine = tries_[index];
            mine.has_succeeded = mine.search && mine.search->run(own);
            own.spend(mine.search ? 0 : tuning.slice);
            mine.work_left -= own.spent();
        });
        if (const auto success = std::ranges::find(tries_, true, &Try::has_succeeded);
            success != tries_.end())
            return plan_after(*success);
    }
    return std::nullopt;
}

/// Draws containers or holes, the emptier the likelier, of which `left` has so many for each use.
std::vector<std::size_t> Squeeze::draw_uses(bool of_containers, std::size_t most,
                                            std::vector<std::int64_t>& left) {
    std::vector<double> chances;
    for (std::size_t use = 0; use < plan_.size(); ++use) {
        const RegionId region = plan_[use].region;
        const bool takes_part = left[use] > 0 && catalogue_.is_container(region) == of_containers &&
                                catalogue_.first_size(region) < catalogue_.sizes() &&
                                plan_[use].packing.centres.size() < most_searched_circles;
        chances.push_back(
            takes_part ? squared(free_areas_[use] + tuning.least_free_share * area_of(catalogue_, region))
                       : 0);
    }
    std::vector<std::size_t> drawn;
    while (drawn.size() < most && std::ranges::max(chances) > 0) {
        const std::size_t use = drawn.emplace_back(random_.weighted(chances));
        chances[use] = --left[use] > 0 ? chances[use] : 0;
    }
    return drawn;
}

/// Leaves the try without a search if some ring would have nowhere to go.
void Squeeze::begin(Try& next) {
    std::vector<std::int64_t> left;
    std::size_t emptiest = 0;
    double least_area = bap::unlimited; // for its cost
    for (std::size_t use = 0; use < plan_.size(); ++use) {
        const RegionId region = plan_[use].region;
        left.push_back(plan_[use].count);
        if (!catalogue_.is_container(region))
            continue;
        if (const double area =
                (area_of(catalogue_, region) - free_areas_[use]) / catalogue_.containers()[region].cost;
            area < least_area) {
            least_area = area;
            emptiest = use;
        }
    }
    --left[emptiest];
    next = {draw_uses(true,
                      tuning.least_containers +
                          random_.below(tuning.most_containers - tuning.least_containers + 1),
                      left),
            std::nullopt};
    std::ranges::copy(draw_uses(false, random_.below(tuning.most_holes + 1), left),
                      std::back_inserter(next.sources));

    std::vector<double> extra = plan_[emptiest].packing.pattern.circle_radii(catalogue_.radii());
    std::vector<Bin> bins;
    for (const std::size_t source : next.sources) {
        const auto& use = plan_[source];
        bins.push_back({catalogue_.site(use.region), most_radius(catalogue_, use.region),
                        use.packing.circles(catalogue_.radii())});
        const std::size_t circles = use.packing.centres.size() + 1;
        next.work_left += descents_ * static_cast<double>(circles) * descent_work(circles);
    }
    next.sources.push_back(emptiest);
    const auto takes_largest = [&](const Bin& bin) {
        return extra.empty() || extra.front() <= bin.most_radius;
    };
    if (std::ranges::any_of(bins, takes_largest) && extra.size() < most_searched_circles)
        next.search.emplace(std::move(bins), std::move(extra), random_.split());
    descents_ = std::min(tuning.growth * descents_, tuning.most_descents);
}

std::vector<PackingUse> Squeeze::plan_after(const Try& success) const {
    std::vector<PackingUse> plan = plan_;
    for (const std::size_t source : success.sources)
        --plan[source].count;
    for (std::size_t index = 0; const Bin& bin : success.search.value().bins())
        plan.push_back(
            {plan_[success.sources[index++]].region, Packing::of(bin.circles, catalogue_.radii()), 1});
    std::erase_if(plan, [](const PackingUse& use) { return use.count == 0; });
    return plan;
}

} // namespace rcpp
