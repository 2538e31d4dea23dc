#include "rcpp/io/order/difference.hpp"

#include "rcpp/io/order/pipe.hpp"
#include "rcpp/model/type_label.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace rcpp {

std::optional<std::string> difference_between(std::span<const RingType> ordered,
                                              std::span<const RingType> planned) {
    if (ordered.size() != planned.size())
        return fmt::format("the number of products is {} in the order, and {} in the plan", ordered.size(),
                           planned.size());
    // Only a shipment records lengths.
    const auto are_same = [](const RingType& now, const RingType& then) {
        return now == then && (then.length == 0 || now.length == then.length);
    };
    const auto [now, then] = std::ranges::mismatch(ordered, planned, are_same);
    if (now == ordered.end())
        return std::nullopt;
    std::vector<std::string> parts;
    const auto compare = [&](std::string_view figure, double own, double plans, std::string_view unit) {
        if (own != plans)
            parts.push_back(fmt::format("{} of {:.12g}{} in the order, and of {:.12g}{} in the plan", figure,
                                        own, unit, plans, unit));
    };
    compare("a demand", static_cast<double>(now->demand), static_cast<double>(then->demand), "");
    compare("an outer diameter", 2 * now->outer_radius, 2 * then->outer_radius, " mm");
    compare("an inner diameter", 2 * now->inner_radius, 2 * then->inner_radius, " mm");
    compare("a weight", now->weight, then->weight, " kg");
    compare("a length", then->length == 0 ? 0 : now->length, then->length, " mm");
    std::size_t differing = 0;
    for (std::size_t index = 0; index < ordered.size(); ++index)
        differing += are_same(ordered[index], planned[index]) ? 0 : 1;
    return fmt::format("the order differs from what the plan was made for: {} has {}{}",
                       label_of(*now, now - ordered.begin()), fmt::join(parts, "; "),
                       differing > 1 ? fmt::format(". {} products differ in all", differing) : "");
}

void adopt_rounded_figures(std::span<RingType> ordered, std::span<const RingType> planned) {
    constexpr double weight_rounding = 0.01;
    const auto is_near = [](const RingType& now, const RingType& then) {
        return now.demand == then.demand && now.outer_radius == then.outer_radius &&
               2 * std::abs(now.inner_radius - then.inner_radius) <=
                   orders::table_rounding(2 * now.outer_radius) &&
               std::abs(now.weight - then.weight) <= weight_rounding * now.weight;
    };
    if (!std::ranges::equal(ordered, planned, is_near))
        return;
    for (std::size_t index = 0; index < ordered.size(); ++index) {
        ordered[index].inner_radius = planned[index].inner_radius;
        ordered[index].weight = planned[index].weight;
    }
}

} // namespace rcpp
