#include "rcpp/io/container_text.hpp"

#include "rcpp/files.hpp"
#include "rcpp/geometry/carved.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/escaping.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/io/presets.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/margin.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

[[noreturn]] void refuse(std::string_view text, std::string_view cause) {
    throw InputError("--container", fmt::format("\"{}\": {}", printable(text), cause));
}

Corners parse_corners(std::string_view corners, std::string_view text) {
    std::vector<Point> vertices;
    for (const std::string_view corner : parts_of(corners, '/')) {
        const auto point = parse_pair<double>(corner, ",");
        if (!point)
            refuse(text, fmt::format("\"{}\" is no vertex; write them like 0,0/4,0/2,3", printable(corner)));
        vertices.push_back({point->first, point->second});
    }
    return vertices;
}

Block parse_block(std::string_view place, std::string_view text) {
    if (place.find('/') != std::string_view::npos)
        return parse_corners(place, text);
    std::vector<double> numbers;
    const std::vector<std::string_view> parts = parts_of(place, ',');
    for (const std::string_view part : parts)
        if (const auto number = parse_number<double>(part))
            numbers.push_back(*number);
    if (parts.size() != 3 || numbers.size() != 3)
        refuse(text,
               fmt::format(
                   "\"{}\" is no block; write a disc as :block=X,Y,R, or a polygon like :block=0,0/3,0/3,2",
                   printable(place)));
    return Circle{{numbers[0], numbers[1]}, numbers[2]};
}

Container parse_shape(std::string_view kind, std::string_view measurements, std::string_view text) {
    if (const auto sides = parse_pair<double>(measurements, "xX"); sides && kind == "rect")
        return rectangle(sides->first, sides->second);
    if (const auto radius = parse_number<double>(measurements); radius && kind == "circle")
        return disc(*radius);
    if (kind == "polygon")
        return polygon(parse_corners(measurements, text));
    if (const auto axes = parse_pair<double>(measurements, "xX"); axes && kind == "ellipse")
        return ellipse(axes->first, axes->second);
    if (const auto radii = parse_pair<double>(measurements, ","); radii && kind == "annulus")
        return annulus(radii->first, radii->second);
    refuse(text, "this is no container; write rect:4x2.5, circle:3, polygon:0,0/4,0/2,3, ellipse:3x2 or "
                 "annulus:3,1, or one of 20ft, "
                 "40ft, 40hc, trailer, 20ft-door, 40ft-door and 40hc-door");
}

/// Sets what follows the shape, like `cost=3`.
void parse_terms(Container& container, std::span<const std::string_view> terms, std::string_view text) {
    std::optional<double> cost;
    std::vector<Block> blocks;
    for (const std::string_view term : terms) {
        if (constexpr std::string_view key = "block="; term.starts_with(key)) {
            blocks.push_back(parse_block(term.substr(key.size()), text));
            continue;
        }
        const auto read = [&]<class Number>(std::string_view key, std::optional<Number>& number) {
            return term.starts_with(key) && !number &&
                   (number = parse_number<Number>(term.substr(key.size())));
        };
        if (!read("cost=", cost) && !read("available=", container.available) &&
            !read("payload=", container.payload) && !read("length=", container.length))
            refuse(text, fmt::format("\"{}\" is not understood; after the shape, write :cost=2.5, "
                                     ":available=10, :payload=24000 or :length=12032, each at most once, and "
                                     "any number of :block=X,Y,R",
                                     printable(term)));
    }
    container.cost = cost.value_or(1);
    container = blocked(container, blocks);
}

/// A preset has its payload, and its length only if the text gives one.
Container parse_with(const Preset* preset, std::string_view text) {
    const std::vector<std::string_view> parts = parts_of(text, ':');
    Container container;
    try {
        container = preset != nullptr ? rectangle(preset->width, preset->height)
                                      : parse_shape(parts[0], parts.size() > 1 ? parts[1] : "", text);
        parse_terms(container, std::span(parts).subspan(preset != nullptr ? 1 : 2), text);
    } catch (const std::invalid_argument& fault) {
        refuse(text, fault.what());
    }
    if (preset != nullptr && !container.payload)
        container.payload = preset->payload;
    if (const auto fault = find_fault(container))
        refuse(text, *fault);
    return container;
}

} // namespace

Container parse_container(std::string_view text) {
    Container container = parse_with(preset_named(parts_of(text, ':')[0]), text);
    container.length.reset();
    return container;
}

Container shipping_container(std::string_view text, bool inside, double margin) {
    const Preset* preset = preset_named(parts_of(text, ':')[0]);
    if (preset == nullptr && text.find(':') == std::string_view::npos)
        refuse(text, "this is no preset; write 20ft, 40ft, 40hc or trailer, or a shape in millimetres, like "
                     "rect:2340x2585:length=13556");
    Container container = parse_with(preset == nullptr || inside ? preset : &door_of(*preset), text);
    if (preset == nullptr && !container.length)
        refuse(text, "a shipment needs the container's length; add it in millimetres, like :length=12032");
    if (!container.length)
        container.length = preset->length;
    if (!(margin >= 0))
        throw InputError("--margin", "it must not be negative");
    container.margin = margin;
    try {
        container.shape = margin > 0 ? within_margin(*container.shape, margin) : container.shape;
    } catch (const std::invalid_argument& fault) {
        refuse(text, fault.what());
    }
    if (!container.shape)
        refuse(text, fmt::format("a margin of {} mm leaves no room in it", margin));
    return container;
}

std::string described(const Container& container) {
    const Preset* preset = preset_like(container);
    return preset == nullptr || container.payload != preset->payload
               ? container.name()
               : fmt::format("{} ({})", preset->name, container.name());
}

} // namespace rcpp
