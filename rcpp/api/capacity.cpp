#include "rcpp/api/capacity.hpp"

#include "rcpp/api/request.hpp"
#include "rcpp/certificate/sections.hpp"
#include "rcpp/load.hpp"
#include "rcpp/model/type_label.hpp"
#include "rcpp/problem/largest_ring.hpp"

#include <array>

namespace rcpp {

/// Every pipe crosses one of as many planes as fit end to end, and every packing can come to rest.
Capacity capacity_of(const Instance& question, const Options& options) {
    require_valid(question, options);
    try {
        require_room(question);
    } catch (const NoPlan& obstacle) {
        std::string cause = obstacle.what();
        const std::string label = label_of(question.types.front(), 0);
        const std::size_t place = cause.find(label);
        return {.obstacle =
                    place == std::string::npos ? cause : cause.replace(place, label.size(), "this pipe")};
    }
    const Container& container = question.containers.front();
    const RingType& pipe = question.types.front();
    const auto carried_with = [&](double tolerance) {
        const double payload = container.payload.value_or(bap::unlimited) * (1 + tolerance);
        return std::llround(std::floor(std::min(static_cast<double>(pipe.demand),
                                                pipe.weight > 0 ? payload / pipe.weight : bap::unlimited)));
    };
    const std::int64_t carried = carried_with(limits::payload_tolerance / 2);
    const std::int64_t stacks = pipes_end_to_end(question)[0][0];
    const std::int64_t planes = planes_in(container, std::array{Crossing{pipe.length, 1}});

    Instance section{"",
                     {{container.shape}},
                     {{(carried + stacks - 1) / stacks + 1, 0, pipe.outer_radius}},
                     question.rules};
    section.types[0].demand = std::min(section.types[0].demand, limits::demand);
    const Load best = load(section, LoadValue::count, options).load;
    const std::int64_t most_in_section =
        best.is_optimal ? std::llround(best.value) : std::llround(std::floor(best.upper_bound + 1e-6));
    const std::int64_t pipes = std::min<std::int64_t>(stacks * std::llround(best.value), carried);
    return {pipes,
            std::min<std::int64_t>(planes * most_in_section, carried_with(2 * limits::payload_tolerance)),
            stacks, pipes == carried};
}

} // namespace rcpp
