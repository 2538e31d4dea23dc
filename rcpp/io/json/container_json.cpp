#include "rcpp/io/json/container_json.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/model/containers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rcpp {
namespace {

std::string shape_json(const Region& shape) {
    const Point far = shape.bounds().high;
    if (outline_of(shape) == Outline::rectangle)
        return fmt::format(R"("shape": "rect", "width": {}, "height": {})", far.x, far.y);
    if (outline_of(shape) == Outline::disc)
        return fmt::format(R"("shape": "circle", "radius": {})", far.x);
    if (outline_of(shape) == Outline::other)
        return fmt::format(R"("shape": "custom", "name": {})", json_string(shape.name()));
    std::vector<std::string> vertices;
    for (const Point vertex : dynamic_cast<const Polygon&>(shape).vertices())
        vertices.push_back(fmt::format("[{}, {}]", vertex.x, vertex.y));
    return fmt::format(R"("shape": "polygon", "vertices": [{}])", fmt::join(vertices, ", "));
}

Container parse_shape(const Field& field, std::span<const Container> known) {
    for (const Container& container : known)
        if (container.shape && field["shape"].is("custom") && field["name"].is(container.shape->name()))
            return {container.shape};
    if (field["shape"].is("rect"))
        return rectangle(field["width"].number(), field["height"].number());
    if (field["shape"].is("circle"))
        return disc(field["radius"].number());
    if (!field["shape"].is("polygon"))
        field["shape"].fail(
            R"(must be "rect", "circle" or "polygon"; check any other with the program that made it)");
    std::vector<Point> vertices;
    for (const Field& vertex : field["vertices"].items()) {
        const std::vector<Field> coordinates = vertex.items();
        if (coordinates.size() != 2)
            vertex.fail("must be a list of two numbers");
        vertices.push_back({coordinates[0].number(), coordinates[1].number()});
    }
    if (const auto fault = Polygon::find_fault(vertices))
        field["vertices"].fail("are not usable: " + *fault);
    return polygon(vertices);
}

} // namespace

std::string containers_json(std::span<const Container> containers) {
    std::vector<std::string> items;
    const auto field = [](std::string_view key, const auto& value) {
        return value ? fmt::format(R"(, "{}": {})", key, *value) : "";
    };
    for (const auto& [shape, cost, available, payload, length, margin] : containers)
        items.push_back(fmt::format(R"({{{}, "cost": {}{}{}{}{}}})", shape_json(*shape), cost,
                                    field("available", available), field("payload", payload),
                                    field("length", length),
                                    field("margin", margin > 0 ? std::optional(margin) : std::nullopt)));
    return fmt::format("[{}]", fmt::join(items, ", "));
}

std::vector<Container> parse_containers(const Field& list, std::span<const Container> known) {
    std::vector<Container> containers;
    for (const Field& field : list.items()) {
        containers.push_back(parse_shape(field, known));
        containers.back().cost = field.has("cost") ? field["cost"].number() : 1;
        if (field.has("available"))
            containers.back().available = field["available"].integer();
        if (field.has("payload"))
            containers.back().payload = field["payload"].number();
        if (field.has("length"))
            containers.back().length = field["length"].number();
        containers.back().margin = field.has("margin") ? field["margin"].number() : 0;
    }
    if (const auto fault = find_fault(containers))
        list.fail("are not usable: " + *fault);
    return containers;
}

} // namespace rcpp
