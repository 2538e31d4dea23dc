#include "rcpp/stowing/repack.hpp"

#include "rcpp/packing/search.hpp"
#include "rcpp/packing/vacancy.hpp"

#include <numeric>

namespace rcpp {

bool repack(std::vector<PipeString>& strings, std::size_t container, Repacking task, const Yard& yard,
            Random& random, Budget& budget) {

    if (strings.size() > most_searched_circles)
        return false;
    const Catalogue& catalogue = yard.catalogue();
    const Frame& frame = catalogue.containers()[container].frame;
    const Site site = catalogue.site(RegionId{container});
    const auto radius_of = [&](const PipeString& string) { return yard.type(string.type).outer_radius; };
    std::vector<Circle> circles;
    for (const PipeString& string : strings)
        circles.push_back({frame.from_user(string.centre),
                           (radius_of(string) + yard.instance().rules.clearance / 2) / catalogue.unit()});
    for (std::size_t index = circles.size() - task.unplaced; index < circles.size(); ++index)
        circles[index].centre =
            find_vacancy(site, std::span(circles).first(index), circles[index].radius, random, budget);
    BasinHopping search(site, circles, random.split());
    if (Budget part = budget.advance(task.work); !search.run(part))
        return false;
    // The search may reorder the circles. Of equal ones, the strings keep their order from left to right.
    std::vector<Circle> packed = search.circles();
    std::ranges::sort(packed, {},
                      [](const Circle& circle) { return std::pair(circle.radius, circle.centre.x); });
    std::vector<std::size_t> order(strings.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t index) {
        return std::pair(radius_of(strings[index]), circles[index].centre.x);
    });
    for (std::size_t rank = 0; rank < order.size(); ++rank)
        strings[order[rank]].centre = frame.to_user(packed[rank].centre);
    return true;
}

} // namespace rcpp
