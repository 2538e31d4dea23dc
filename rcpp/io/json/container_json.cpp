#include "rcpp/io/json/container_json.hpp"

#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/ellipse.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/model/containers.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace rcpp {
namespace {

std::string vertices_json(std::span<const Point> vertices) {
    std::vector<std::string> items;
    for (const Point vertex : vertices)
        items.push_back(fmt::format("[{}, {}]", vertex.x, vertex.y));
    return fmt::format(R"("vertices": [{}])", fmt::join(items, ", "));
}

/// The kind, in quotes, and the measurements of a shape without blocks.
std::string plain_shape_json(const Region& shape) {
    const Point far = shape.bounds().high;
    if (outline_of(shape) == Outline::rectangle)
        return fmt::format(R"("rect", "width": {}, "height": {})", far.x, far.y);
    if (outline_of(shape) == Outline::disc)
        return fmt::format(R"("circle", "radius": {})", far.x);
    if (dynamic_cast<const Ellipse*>(&shape) != nullptr)
        return fmt::format(R"("ellipse", "half_width": {}, "half_height": {})", far.x, far.y);
    if (const auto* ring = dynamic_cast<const Annulus*>(&shape))
        return fmt::format(R"("annulus", "radius": {}, "inner_radius": {})", far.x, ring->inner_radius());
    if (!vertices_of(shape).empty())
        return R"("polygon", )" + vertices_json(vertices_of(shape));
    return fmt::format(R"("custom", "name": {})", json_string(shape.name()));
}

/// A shape with blocks is a kind of its own, so that a reader that knows no blocks refuses it.
std::string shape_json(const Region& shape) {
    std::vector<std::string> blocks;
    for (const Block& block : blocks_of(shape)) {
        const auto* disc = std::get_if<Circle>(&block);
        blocks.push_back(disc != nullptr ? fmt::format(R"({{"x": {}, "y": {}, "radius": {}}})",
                                                       disc->centre.x, disc->centre.y, disc->radius)
                                         : fmt::format("{{{}}}", vertices_json(std::get<Corners>(block))));
    }
    if (blocks.empty())
        return R"("shape": )" + plain_shape_json(shape);
    return fmt::format(R"("shape": "blocked", "base": {}, "blocks": [{}])",
                       plain_shape_json(without_blocks(shape)), fmt::join(blocks, ", "));
}

Corners parse_vertices(const Field& list) {
    Corners vertices;
    for (const Field& vertex : list.items()) {
        const std::vector<Field> coordinates = vertex.items();
        if (coordinates.size() != 2)
            vertex.fail("must be a list of two numbers");
        vertices.push_back({coordinates[0].number(), coordinates[1].number()});
    }
    if (const auto fault = find_polygon_fault(vertices))
        list.fail("are not usable: " + *fault);
    return vertices;
}

Container parse_base(const Field& field, std::span<const Container> known) {
    const Field kind = field[field["shape"].is("blocked") ? "base" : "shape"];
    for (const Container& container : known) {
        if (!container.shape || !kind.is("custom"))
            continue;
        if (const Region& base = without_blocks(*container.shape); field["name"].is(base.name()))
            return {SharedRegion(container.shape, &base)};
    }
    if (kind.is("rect"))
        return rectangle(field["width"].number(), field["height"].number());
    if (kind.is("circle"))
        return disc(field["radius"].number());
    if (kind.is("ellipse"))
        return ellipse(field["half_width"].number(), field["half_height"].number());
    if (kind.is("annulus"))
        return annulus(field["radius"].number(), field["inner_radius"].number());
    if (!kind.is("polygon"))
        kind.fail(
            R"(must be "rect", "circle", "ellipse", "annulus" or "polygon", or "blocked" with one of these as its base; check any other with the program that made it)");
    return polygon(parse_vertices(field["vertices"]));
}

Container parse_shape(const Field& field, std::span<const Container> known) {
    std::vector<Block> blocks;
    const bool is_blocked = field["shape"].is("blocked") || field.has("blocks");
    for (const Field& block : is_blocked ? field["blocks"].items() : std::vector<Field>()) {
        if (block.has("vertices"))
            blocks.emplace_back(parse_vertices(block["vertices"]));
        else
            blocks.emplace_back(Circle{{block["x"].number(), block["y"].number()}, block["radius"].number()});
    }
    try {
        return blocks.empty() ? parse_base(field, known) : blocked(parse_base(field, known), blocks);
    } catch (const std::invalid_argument& fault) {
        field.fail(std::string("is not usable: ") + fault.what());
    }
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
