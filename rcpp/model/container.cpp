#include "rcpp/container.hpp"

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/costs.hpp"
#include "rcpp/model/limits.hpp"
#include "rcpp/region.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace rcpp {
namespace {

std::optional<std::string> shape_fault(const Region& shape) {
    const Box box = shape.bounds();
    for (const double side : {box.width(), box.height()}) {
        if (!(side > 0))
            return fmt::format("the container has a side of {}; its measurements must be positive", side);
        if (side < limits::least_side || side > limits::greatest_side)
            return fmt::format("the container has a side of {}; use a unit that puts it between {} and {}",
                               side, limits::least_side, limits::greatest_side);
    }
    if (length(box.centre()) > limits::size_ratio * box.longer_side())
        return fmt::format("the container lies more than {} times its size from the origin; move it there",
                           limits::size_ratio);
    if (const auto fault = outline_of(shape) == Outline::other ? find_fault(shape) : std::nullopt)
        return fmt::format("the shape {} breaks its contract: {}", shape.name(), *fault);
    return std::nullopt;
}

} // namespace

std::string Container::name() const {
    return (shape ? shape->name() : "") + (cost == 1 ? "" : fmt::format(":cost={}", cost)) +
           (available ? fmt::format(":available={}", *available) : "") +
           (payload ? fmt::format(":payload={}", *payload) : "") +
           (length ? fmt::format(":length={}", *length) : "");
}

Container rectangle(double width, double height) {
    return {std::make_shared<Rectangle>(width, height)};
}

Container disc(double radius) {
    return {std::make_shared<Disc>(radius)};
}

Container polygon(const std::vector<Point>& vertices) {
    if (const auto fault = Polygon::find_fault(vertices))
        throw std::invalid_argument(*fault);
    return {std::make_shared<Polygon>(vertices)};
}

std::string names_of(std::span<const Container> containers) {
    std::string names;
    for (const Container& container : containers)
        names += (names.empty() ? "" : " and ") + container.name();
    return names;
}

double longest_side(std::span<const Container> containers) {
    double longest = 0;
    for (const Container& container : containers)
        longest = std::max(longest, container.shape->bounds().longer_side());
    return longest;
}

std::optional<std::string> find_fault(const Container& container) {
    if (!container.shape)
        return "a container has no shape";
    if (!Costs::allows(container.cost))
        return fmt::format(
            "the cost is {}; it must be positive, with at most nine digits before the point and nine "
            "after it",
            container.cost);
    if (container.available && (*container.available < 0 || *container.available > limits::demand))
        return fmt::format("{} containers are available; the number must be between 0 and {}",
                           *container.available, limits::demand);
    if (container.payload &&
        !(*container.payload >= 1 / limits::amount && *container.payload <= limits::amount))
        return fmt::format("the payload is {}; it must be positive, and at most {:g}", *container.payload,
                           limits::amount);
    if (container.length && !(*container.length >= 1 && *container.length <= limits::container_length))
        return fmt::format("the length is {}; it must be in millimetres, from 1 to {:g}", *container.length,
                           limits::container_length);
    if (!(container.margin >= 0 && container.margin <= limits::greatest_side))
        return fmt::format("the margin is {}; it must not be negative", container.margin);
    return shape_fault(*container.shape);
}

std::optional<std::string> find_fault(std::span<const Container> containers) {
    if (containers.empty() || containers.size() > limits::containers)
        return fmt::format("there are {} types of container; give from 1 to {}", containers.size(),
                           limits::containers);
    for (const Container& container : containers)
        if (auto fault = find_fault(container))
            return fault;
    const double longest = longest_side(containers);
    const double dearest = std::ranges::max(containers, {}, &Container::cost).cost;
    for (const Container& container : containers) {
        if (container.length.has_value() != containers.front().length.has_value())
            return "some containers have a length and others have none; give all a length, or none";
        if (limits::size_ratio * container.shape->bounds().longer_side() < longest)
            return fmt::format("another container is over {} times as large as {}; give all in the same unit",
                               limits::size_ratio, container.name());
        if (limits::cost_ratio * container.cost < dearest)
            return fmt::format(
                "another container costs over {} times as much as {}; give all a cost, in the same unit",
                limits::cost_ratio, container.name());
    }
    return std::nullopt;
}

} // namespace rcpp
