#include "rcpp/io/sheet/pictures.hpp"

#include "rcpp/io/report/picture.hpp"

#include <fmt/format.h>

#include <array>
#include <set>

namespace rcpp {
namespace {

// In the units of a `View`.
constexpr double frame = 10;
constexpr double least_numbered_radius = 9;
constexpr double least_coded_radius = 26;
constexpr double least_nest_label = 70;
constexpr double least_drawn_radius = 0.8;

constexpr std::size_t bytes_per_place = 170; ///< At most, with its labels.
constexpr std::size_t bytes_per_guest = 45;
constexpr std::size_t most_strings_in_a_small_nest = 9;
constexpr std::size_t most_circles_in_a_nest = 600;
constexpr std::size_t most_pipes_from_the_side = 400;

/// Light, so that black figures read on them in grey too.
constexpr std::array<std::string_view, 8> tints{"#9ecae9", "#fbd28b", "#9adbc4", "#f6f0a0",
                                                "#f2b591", "#d4e9f7", "#cfcfcf", "#e8bfd8"};

std::string_view tint_of(std::size_t type) {
    return tints[type % tints.size()];
}

std::string opening(const Box& box, std::string_view title) {
    return fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="{:.0f} {:.0f} {:.0f} {:.0f}" font-family="sans-serif" text-anchor="middle"><title>{}</title>)",
        box.low.x, box.low.y, box.width(), box.height(), title);
}

std::string circle_at(Point centre, double radius, std::string_view fill = "") {
    return fmt::format(R"(<circle cx="{:.1f}" cy="{:.1f}" r="{:.1f}"{}/>)", centre.x, centre.y, radius,
                       fill.empty() ? "" : fmt::format(R"( fill="{}")", fill));
}

/// About its middle.
std::string text_at(Point middle, double size, std::string_view text) {
    return fmt::format(R"(<text x="{:.0f}" y="{:.0f}" font-size="{:.0f}">{}</text>)", middle.x,
                       middle.y + 0.36 * size, size, text);
}

/// The size at which a text fills about so wide a circle, and at most `most`.
double size_for(std::string_view text, double radius, double most) {
    return std::min({most, 1.25 * radius, 2.45 * radius / static_cast<double>(text.size())});
}

/// Like "A", or "A+P3" for a string of different pieces.
std::string codes_of(const LoadList::Place& place, const LoadList& list) {
    constexpr std::size_t most_codes = 3;
    std::vector<std::size_t> items = place.items;
    items.erase(std::unique(items.begin(), items.end()), items.end());
    std::string codes;
    for (const std::size_t item : items.size() <= most_codes ? items : std::vector<std::size_t>())
        codes += (codes.empty() ? "" : "+") + list.pieces().at(item).code;
    return codes;
}

std::string place_labels(const LoadList::Place& place, std::size_t number, const LoadList& list,
                         const View& view) {
    const double radius = view.scale * place.circle.radius;
    const Point centre = view.at(place.circle.centre);
    const std::string text = std::to_string(number);
    if (radius < least_coded_radius)
        return radius < least_numbered_radius ? "" : text_at(centre, size_for(text, radius, 22), text);
    const double size = std::clamp(0.3 * radius + 12, 20.0, 40.0);
    const std::string codes = codes_of(place, list);
    return text_at(centre - Point{0, 0.42 * size}, size, text) +
           fmt::format(R"(<g font-weight="400">{}</g>)",
                       text_at(centre + Point{0, 0.5 * size}, size_for(codes, radius, 0.75 * size), codes));
}

/// A black wedge under the pipe.
std::string chock_svg(Point centre, double radius) {
    const double side = std::clamp(0.6 * radius, 7.0, 30.0);
    return fmt::format(R"(<path d="M{:.0f} {:.0f}h{:.0f}l-{:.0f} -{:.0f}z"/>)", centre.x - side / 2,
                       centre.y + radius + 0.2 * side, side, side / 2, 0.85 * side);
}

std::string guests_svg(const LoadList::LoadedStack& stack, const Layout& layout, const Instance& instance,
                       const View& view, std::size_t most) {
    StackView guests;
    std::ranges::copy_if(stack.view.rings, std::back_inserter(guests.rings),
                         [&](std::size_t ring) { return layout.rings[ring].parent.has_value(); });
    const std::vector<std::vector<std::size_t>> strings = strings_of(guests, layout);
    if (strings.size() > most)
        return "";
    std::string svg = R"(<g fill="none" stroke="#777" stroke-width=".8">)";
    for (const std::vector<std::size_t>& string : strings)
        svg += circle_at(view.at(layout.rings[string[0]].centre),
                         view.scale * instance.types[layout.rings[string[0]].type].outer_radius);
    return svg + "</g>";
}

/// Of the pipes that lie behind each other, one. Just the stack's outline if there are still very many.
std::string stack_from_the_side(const StackView& stack, const Layout& layout, const Instance& instance,
                                const View& view, std::size_t most) {
    using Rectangle = std::array<long, 4>; // in tenths
    std::map<Rectangle, std::pair<double, std::size_t>> nearest;
    Box outline{view.at({stack.front, view.box.low.y}), view.at({stack.back, view.box.low.y})};
    for (const std::size_t index : stack.rings) {
        const Ring& ring = layout.rings[index];
        const RingType& type = instance.types[ring.type];
        const Point corner = view.at({ring.z, ring.centre.y + type.outer_radius});
        outline.include(corner);
        if (nearest.size() <= most && !ring.parent) {
            const Rectangle shown{std::lround(10 * corner.x), std::lround(10 * corner.y),
                                  std::lround(10 * view.scale * type.length),
                                  std::lround(20 * view.scale * type.outer_radius)};
            auto& front = nearest.try_emplace(shown, bap::unlimited, 0).first->second;
            front = std::min(front, {ring.centre.x - type.outer_radius, ring.type});
        }
    }
    std::string svg = fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" fill="{}"/>)",
                                  outline.low.x, outline.low.y, outline.width(), outline.height(),
                                  nearest.size() <= most ? "none" : "#ddd");
    std::vector<std::pair<Rectangle, std::pair<double, std::size_t>>> pipes(nearest.begin(), nearest.end());
    std::ranges::stable_sort(pipes, std::greater{}, [](const auto& pipe) { return pipe.second.first; });
    for (const auto& [box, front] : pipes.size() <= most ? pipes : decltype(pipes)())
        svg += fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" fill="{}"/>)",
                           static_cast<double>(box[0]) / 10, static_cast<double>(box[1]) / 10,
                           static_cast<double>(box[2]) / 10, static_cast<double>(box[3]) / 10,
                           tint_of(front.second));
    return svg;
}

Point centre_of_gravity_from_the_side(const Layout& layout, const Instance& instance) {
    const std::vector<double> masses = masses_of(instance.types);
    double mass = 0;
    Point moment;
    for (const Ring& ring : layout.rings) {
        mass += masses[ring.type];
        moment =
            moment + masses[ring.type] * Point{ring.z + instance.types[ring.type].length / 2, ring.centre.y};
    }
    return mass > 0 ? (1 / mass) * moment : Point{length_of(instance.containers[layout.container]) / 2, 0};
}

} // namespace

bool is_intricate(const LoadList::Piece& nest) {
    return nest.strings > most_strings_in_a_small_nest;
}

std::string nest_svg(const LoadList::Piece& nest, const Layout& layout, const Instance& instance) {
    const Ring& host = layout.rings[nest.rings.front()];
    const double reach = instance.types[host.type].outer_radius;
    const View view{{host.centre - Point{reach, reach}, host.centre + Point{reach, reach}}};
    std::vector<std::size_t> rings = nest.rings;
    std::ranges::stable_sort(rings, std::greater{}, [&](std::size_t ring) {
        return instance.types[layout.rings[ring].type].outer_radius;
    });
    std::map<std::size_t, double> guests_top; // by host
    for (const std::size_t index : rings)
        if (const Ring& ring = layout.rings[index]; ring.parent) {
            double& top = guests_top.try_emplace(*ring.parent, -bap::unlimited).first->second;
            top = std::max(top, ring.centre.y + instance.types[ring.type].outer_radius);
        }
    std::string svg =
        opening({{-frame, -frame}, {View::side + frame, View::side + frame}}, "Nest " + nest.code) +
        R"(<g stroke="#000" stroke-width="4">)";
    std::string labels;
    std::vector<Circle> shaded;
    std::set<std::tuple<std::size_t, double, double>> drawn;
    for (const std::size_t index : rings) {
        const Ring& ring = layout.rings[index];
        const RingType& type = instance.types[ring.type];
        const Point centre = view.at(ring.centre);
        if (drawn.size() >= most_circles_in_a_nest)
            shaded.push_back({centre, view.scale * type.outer_radius});
        if (drawn.size() >= most_circles_in_a_nest || !drawn.emplace(ring.type, centre.x, centre.y).second)
            continue;
        svg += circle_at(centre, view.scale * type.outer_radius, tint_of(ring.type));
        // A host's number stands in the room above its guests.
        const double top = ring.centre.y + type.inner_radius;
        const bool holds = guests_top.contains(index);
        const double room = view.scale * (holds ? top - guests_top[index] : 2 * type.outer_radius);
        const std::string code = product_code(ring.type);
        if (const double size =
                std::min(holds ? room : size_for(code, room / 2, room), is_intricate(nest) ? 60.0 : 130.0);
            size >= least_nest_label / (is_intricate(nest) ? 2.8 : 1))
            labels +=
                text_at(holds ? view.at({ring.centre.x, top}) + Point{0, room / 2} : centre, size, code);
    }
    return svg + "</g>" +
           (shaded.empty() ? "" : fmt::format(R"(<path fill="#999" d="{}"/>)", shaded_path(shaded, 10'000))) +
           labels + "</svg>";
}

std::string side_svg(const Layout& layout, std::span<const LoadList::LoadedStack> stacks,
                     const Instance& instance, Gravity gravity) {
    const Container& container = instance.containers[layout.container];
    const Box shape = container.shape->bounds();
    const View view{{{0, shape.low.y}, {length_of(container), shape.high.y}}};
    const Point size = view.size();
    std::string svg =
        opening({{-frame, -26}, {std::max(size.x, 200.0) + frame, size.y + 26}},
                "The container from its left side") +
        fmt::format(
            R"(<rect width="{:.1f}" height="{:.1f}" fill="#fff" stroke="#000" stroke-width="2"/><g stroke="#000" stroke-width=".5">)",
            size.x, size.y);
    std::string labels =
        fmt::format(R"(<g text-anchor="start">{}</g><g text-anchor="end">{}</g>)",
                    text_at({0, -13}, 15, "front wall"), text_at({std::max(size.x, 200.0), -13}, 15, "door"));
    for (std::size_t number = 1; const LoadList::LoadedStack& stack : stacks) {
        svg +=
            stack_from_the_side(stack.view, layout, instance, view, most_pipes_from_the_side / stacks.size());
        const double width = view.scale * (stack.view.back - stack.view.front);
        const std::string label = (width > 70 ? "stack " : "") + std::to_string(number++);
        labels +=
            width > 18 ? text_at({view.scale * stack.view.front + width / 2, size.y + 13}, 15, label) : "";
    }
    if (gravity == Gravity::hidden)
        return svg + "</g>" + labels + "</svg>";
    const Point centre = view.at(centre_of_gravity_from_the_side(layout, instance));
    return svg + "</g>" + labels +
           fmt::format(
               R"(<g stroke="#000" stroke-width="1.5">{}<path d="M{:.1f} {:.1f}h-9a9 9 0 0 1 9 -9v18a9 9 0 0 0 9 -9z"/></g></svg>)",
               circle_at(centre, 9, "#fff"), centre.x, centre.y);
}

std::string stack_svg(const LoadList::LoadedStack& stack, const LoadList& list, const Layout& layout,
                      const Instance& instance, std::size_t most_bytes) {
    const Region& shape = *instance.containers[layout.container].shape;
    const View view{shape.bounds()};
    std::vector<double> radii;
    for (const LoadList::Place& place : stack.places)
        radii.push_back(place.circle.radius);
    const double least = std::max(radius_of_the_largest(std::move(radii), most_bytes / bytes_per_place),
                                  least_drawn_radius / view.scale);
    std::map<std::size_t, std::string> circles; // by type
    std::vector<Circle> shaded;
    std::string labels;
    std::string chocks;
    std::size_t drawn = 0;
    for (std::size_t index = 0; index < stack.places.size(); ++index) {
        const LoadList::Place& place = stack.places[index];
        const Circle shown{view.at(place.circle.centre), view.scale * place.circle.radius};
        if (place.circle.radius <= least) {
            shaded.push_back(shown);
            continue;
        }
        ++drawn;
        circles[place.type] += circle_at(shown.centre, shown.radius);
        labels += place_labels(place, index + 1, list, view);
        chocks += place.needs_chock ? chock_svg(shown.centre, shown.radius) : "";
    }
    std::string svg =
        opening({{-frame, -frame}, view.size() + Point{frame, frame}}, "The stack from the door") +
        walls_svg(shape, view);
    if (!shaded.empty())
        svg += fmt::format(R"(<path fill="#bbb" d="{}"><title>{} pipes, too many to draw</title></path>)",
                           shaded_path(shaded, most_bytes / 4), shaded.size());
    for (const auto& [type, own] : circles)
        svg += fmt::format(R"(<g fill="{}" stroke="#000" stroke-width="{:.2f}">{}</g>)", tint_of(type),
                           std::min(1.6, view.scale * instance.types[type].outer_radius / 10), own);
    return svg +
           guests_svg(stack, layout, instance, view,
                      (most_bytes - drawn * bytes_per_place) / bytes_per_guest) +
           chocks +
           R"(<g font-weight="700" stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke">)" +
           labels + "</g></svg>";
}

std::string with_mark(std::string stack_svg, const LoadList::Place& place, const Layout& layout,
                      const Instance& instance) {
    const View view{instance.containers[layout.container].shape->bounds()};
    return stack_svg.insert(
        stack_svg.rfind("</svg>"),
        fmt::format(R"(<g stroke="#c00" stroke-width="7">{}</g>)",
                    circle_at(view.at(place.circle.centre), view.scale * place.circle.radius + 3, "none")));
}

std::string loading_svg(const Layout& layout, const Instance& instance) {
    constexpr double side_height = 330;
    constexpr double cell = View::side / 2;
    const LoadList list({&layout, 1}, instance);
    const std::span stacks = list.stacks(0);
    const auto placed = [](std::string svg, Point corner, Point size) {
        return svg.insert(
            4, fmt::format(R"( x="{}" y="{}" width="{}" height="{}")", corner.x, corner.y, size.x, size.y));
    };
    const auto top_of = [&](std::size_t stack) {
        return side_height + (cell + 30) * std::floor(static_cast<double>(stack) / 2);
    };
    const double width = stacks.size() > 1 ? cell : View::side;
    std::string svg = opening({{}, {View::side, top_of(stacks.size() + 1)}}, "A loaded container") +
                      R"(<rect width="100%" height="100%" fill="#fff"/>)" +
                      placed(side_svg(layout, stacks, instance), {}, {View::side, side_height - 20});
    for (std::size_t index = 0; index < stacks.size(); ++index) {
        const Point corner{index % 2 == 0 ? 0 : cell, top_of(index)};
        svg += placed(stack_svg(stacks[index], list, layout, instance, most_sheet_bytes / stacks.size()),
                      corner, {width, cell}) +
               text_at(corner + Point{width / 2, cell + 10}, 15, fmt::format("stack {}", index + 1));
    }
    return svg + "</svg>\n";
}

} // namespace rcpp
