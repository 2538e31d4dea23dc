#include "rcpp/fit.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/instance.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/limits.hpp"

#include <fmt/format.h>

namespace rcpp {

std::optional<std::string> find_fault(const FitQuestion& question) {
    double circles = 0;
    double area = 0;
    double largest = 0;
    for (const auto& [count, radius] : question.circles) {
        if (count < 0)
            return fmt::format("a count is {}; it must not be negative", count);
        if (!(radius >= limits::least_side && radius <= limits::greatest_side))
            return fmt::format("a radius is {}; it must be positive, and between {} and {}", radius,
                               limits::least_side, limits::greatest_side);
        largest = count > 0 ? std::max(largest, radius) : largest;
        circles += static_cast<double>(count);
        area += static_cast<double>(count) * squared(2 * radius);
    }
    if (circles == 0 || circles > limits::rings_in_layouts || question.circles.size() > limits::types)
        return fmt::format("there are {} circles of {} radii; give from 1 to {:.0f}, of at most {}", circles,
                           question.circles.size(), limits::rings_in_layouts, limits::types);
    if (auto fault = find_fault(Container{question.container}))
        return fault;
    if (question.seeks_smallest && question.freedom != Freedom::scale &&
        outline_of(*question.container) != Outline::rectangle)
        return "only a plain rectangle can change its proportions; seek any other smallest container by "
               "scaling";
    const Box box = question.container->bounds();
    if (question.seeks_smallest && question.freedom == Freedom::scale &&
        box.longer_side() > limits::size_ratio * std::min(box.width(), box.height()))
        return fmt::format("the smallest container can be sought only for sides within a factor of {}",
                           limits::size_ratio);
    double side = box.longer_side();
    if (question.seeks_smallest && question.freedom == Freedom::height)
        side = std::max(box.width(), 4 * area / box.width());
    else if (question.seeks_smallest)
        side = 2 * std::sqrt(area);
    if (const Region& shape = *question.container;
        question.seeks_smallest && outline_of(shape) == Outline::other)
        side =
            std::max(side, box.longer_side() * largest / shape.nearest_wall(shape.deepest_point()).distance);
    for (const CircleCount& each : question.circles)
        if (each.count > 0 && each.radius < limits::least_relative_radius * side)
            return fmt::format(
                "the radius {} is under a millionth of the container's side; give all in the same unit",
                each.radius);
    return std::nullopt;
}

} // namespace rcpp
