#include "rcpp/container.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/convex.hpp"
#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/ellipse.hpp"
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
    if (const auto fault = is_built_in(shape) ? std::nullopt : find_fault(without_blocks(shape)))
        return fmt::format("the shape {} breaks its contract: {}", shape.name(), *fault);
    if (!blocks_of(shape).empty() &&
        !(shape.nearest_wall(shape.deepest_point()).distance > shape.tolerance()))
        return "the blocks leave no room in the container; give them in its coordinates";
    return std::nullopt;
}

std::optional<std::string> block_fault(const Block& block, const Box& container) {
    const double side = container.longer_side();
    const auto is_near = [&](Point point) {
        return length(point - container.centre()) <= limits::size_ratio * side;
    };
    const auto* disc = std::get_if<Circle>(&block);
    if (disc != nullptr &&
        !(disc->radius >= limits::least_relative_radius * side && disc->radius <= limits::size_ratio * side))
        return fmt::format(
            "a block has the radius {}; it must be from a millionth to {} times the container's size",
            disc->radius, limits::size_ratio);
    if (disc != nullptr ? !is_near(disc->centre) : !std::ranges::all_of(std::get<Corners>(block), is_near))
        return fmt::format("a block lies more than {} times the container's size away; give it in the "
                           "container's coordinates",
                           limits::size_ratio);
    if (const auto fault = disc != nullptr ? std::nullopt : find_polygon_fault(std::get<Corners>(block)))
        return "in a block, " + *fault;
    if (disc == nullptr && box_of(std::get<Corners>(block)).longer_side() < limits::least_block * side)
        return "a polygonal block is under a thousandth of the container's size; give it as a disc";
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
    if (const auto fault = find_polygon_fault(vertices))
        throw std::invalid_argument(*fault);
    if (Polygon::is_convex(vertices))
        return {std::make_shared<Polygon>(vertices)};
    return {std::make_shared<ConcavePolygon>(vertices)};
}

Container ellipse(double along_x, double along_y) {
    return {std::make_shared<Ellipse>(Point{along_x, along_y})};
}

Container annulus(double outer_radius, double inner_radius) {
    if (!(inner_radius > 0 && inner_radius < outer_radius))
        throw std::invalid_argument(fmt::format("the annulus has the radii {} and {}; give the outer one "
                                                "first, and then a smaller one that is positive",
                                                outer_radius, inner_radius));
    return {std::make_shared<Annulus>(outer_radius, inner_radius)};
}

Container blocked(Container container, const std::vector<Block>& blocks) {
    if (const auto fault = find_fault(container))
        throw std::invalid_argument(*fault);
    if (blocks.empty())
        return container;
    const auto* earlier = dynamic_cast<const Blocked*>(container.shape.get());
    std::vector<Block> all(blocks_of(*container.shape).begin(), blocks_of(*container.shape).end());
    all.insert(all.end(), blocks.begin(), blocks.end());
    if (all.size() > limits::blocks)
        throw std::invalid_argument(
            fmt::format("there are {} blocks; give at most {}", all.size(), limits::blocks));
    std::size_t vertices = 0;
    for (const Block& block : all)
        vertices += std::holds_alternative<Corners>(block) ? std::get<Corners>(block).size() : 0;
    if (vertices > limits::block_vertices)
        throw std::invalid_argument(
            fmt::format("the blocks have {} vertices; give at most {}", vertices, limits::block_vertices));
    for (const Block& block : blocks)
        if (const auto fault = block_fault(block, container.shape->bounds()))
            throw std::invalid_argument(*fault);
    container.shape =
        std::make_shared<Blocked>(earlier != nullptr ? earlier->base() : container.shape, std::move(all));
    return container;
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
