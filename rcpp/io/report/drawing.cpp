#include "rcpp/io/report/drawing.hpp"

#include "rcpp/io/escaping.hpp"
#include "rcpp/io/report/picture.hpp"
#include "rcpp/model/contents.hpp"

#include <fmt/format.h>

#include <array>

namespace rcpp {
namespace {

// In the picture's units, of which the container's longer side has 1000.
constexpr double margin = 8;
constexpr double caption_height = 40;
constexpr double least_labelled_radius = 8;
constexpr double greatest_label = 24;
constexpr std::size_t bytes_per_ring = 200; ///< At most, with its label.

/// Okabe and Ito's, in an order that alternates dark and light.
constexpr std::array<std::string_view, 8> palette{"#0072b2", "#e69f00", "#009e73", "#f0e442",
                                                  "#d55e00", "#56b4e9", "#555555", "#cc79a7"};

std::string circle_path(Point centre, double radius) {
    const double shown = std::round(100 * radius) / 100; // so that the ends are exactly a diameter apart
    return fmt::format("M{0:.2f} {1:.2f}a{2} {2} 0 0 0 {3} 0a{2} {2} 0 0 0 -{3} 0z", centre.x - shown,
                       centre.y, shown, 2 * shown);
}

/// One path for all rings of a type keeps a browser quick. Rings up to the `least` radius are only shaded.
std::string rings_svg(const Layout& layout, const Instance& instance, const View& view, double least,
                      std::size_t shade_bytes) {
    std::vector<std::string> paths(instance.types.size());
    std::vector<Circle> shaded;
    for (const Ring& ring : layout.rings) {
        const RingType& type = instance.types[ring.type];
        if (type.outer_radius <= least)
            shaded.push_back({view.at(ring.centre), view.scale * type.outer_radius});
        for (const double radius : {type.outer_radius, type.inner_radius})
            paths[ring.type] += radius > 0 && type.outer_radius > least
                                    ? circle_path(view.at(ring.centre), view.scale * radius)
                                    : "";
    }
    std::string svg =
        shaded.empty()
            ? ""
            : fmt::format(R"(<path fill="#bbb" d="{}"><title>{} rings, too many to draw</title></path>)",
                          shaded_path(shaded, shade_bytes), shaded.size());
    for (std::size_t type = 0; type < paths.size(); ++type)
        if (!paths[type].empty())
            svg += fmt::format(
                R"(<path fill="{}" fill-rule="evenodd" stroke="#000" stroke-width="{:.2f}" d="{}"><title>[{}] {}</title></path>)"
                "\n",
                colour_of(type), std::min(0.7, view.scale * instance.types[type].outer_radius / 20),
                paths[type], type, markup_name(instance.types[type].name));
    return svg;
}

/// A ring that holds others is labelled on its wall, further round with each depth.
std::string labels_svg(const Layout& layout, const Instance& instance, const View& view, double least) {
    std::vector<bool> holds(layout.rings.size());
    for (const Ring& ring : layout.rings)
        if (ring.parent)
            holds[*ring.parent] = true;
    const std::vector<std::int64_t> depths = depths_of(layout);
    std::string svg =
        R"(<g text-anchor="middle" dominant-baseline="central" stroke="#fff" stroke-width="3.5" paint-order="stroke" stroke-linejoin="round">)";
    for (std::size_t index = 0; index < layout.rings.size(); ++index) {
        const RingType& type = instance.types[layout.rings[index].type];
        const double radius = view.scale * type.outer_radius;
        const double angle = 0.9 * static_cast<double>(depths[index] - 3);
        const double away = holds[index] ? view.scale * (type.outer_radius + type.inner_radius) / 2 : 0;
        const Point place =
            view.at(layout.rings[index].centre) + away * Point{std::cos(angle), std::sin(angle)};
        if (radius >= least_labelled_radius && type.outer_radius > least)
            svg += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" font-size="{:.0f}">{}</text>)", place.x,
                               place.y, std::min(holds[index] ? 8 + radius / 7 : radius, greatest_label),
                               layout.rings[index].type);
    }
    return svg + "</g>\n";
}

} // namespace

std::string_view colour_of(std::size_t type) {
    return palette[type % palette.size()];
}

std::string layout_svg(const Layout& layout, const Instance& instance, std::size_t most_bytes) {
    std::vector<double> radii;
    for (const Ring& ring : layout.rings)
        radii.push_back(instance.types[ring.type].outer_radius);
    const double least = radius_of_the_largest(std::move(radii), most_bytes / bytes_per_ring);
    const Region& shape = *instance.containers[layout.container].shape;
    const View view{shape.bounds()};
    const Point size = view.size();
    return fmt::format(
               R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="{0} {0} {1:.0f} {2:.0f}" font-family="sans-serif">)"
               R"(<title>{3}</title><rect x="{0}" y="{0}" width="100%" height="100%" fill="#fff"/>)"
               "\n",
               -margin, std::max(size.x, View::side / 3) + 2 * margin, size.y + 2 * margin + caption_height,
               markup_text(instance.name)) +
           walls_svg(shape, view) + rings_svg(layout, instance, view, least, most_bytes / 4) +
           labels_svg(layout, instance, view, least) +
           fmt::format(R"(<text x="0" y="{:.0f}" font-size="22">{:.6g} wide, {:.6g} high</text></svg>)"
                       "\n",
                       size.y + caption_height - margin, view.box.width(), view.box.height());
}

std::string history_svg(std::span<const Milestone> history) {
    constexpr Box plot{{90, 15}, {680, 215}};
    if (history.size() < 2 ||
        !(history.back().seconds > 0 && history.back().cost > 0 && std::isfinite(history.back().cost)))
        return "";
    const Milestone& last = history.back();
    const double high = 1.25 * last.cost;
    const double low = 0.75 * std::min(last.lower_bound, last.cost);
    const auto y_of = [&](double value) {
        return std::lerp(plot.high.y, plot.low.y, std::clamp((value - low) / (high - low), 0.0, 1.0));
    };
    const auto line = [&](double Milestone::*value, std::string_view style) {
        std::string path;
        for (const Milestone& step : history)
            if (std::isfinite(step.*value))
                path += fmt::format(
                    "{}{:.1f}{}{:.1f}", path.empty() ? 'M' : 'H',
                    std::lerp(plot.low.x, plot.high.x, std::clamp(step.seconds / last.seconds, 0.0, 1.0)),
                    path.empty() ? ' ' : 'V', y_of(step.*value));
        return fmt::format(R"(<path d="{}" fill="none" stroke-width="2.5" {}/>)", path, style);
    };
    const auto label = [](double x, double y, std::string_view anchor, const std::string& text) {
        return fmt::format(R"(<text x="{}" y="{:.1f}" text-anchor="{}">{}</text>)", x, y, anchor, text);
    };
    return fmt::format(
               R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 860 245" font-family="sans-serif" font-size="14">)"
               R"(<title>Cost and lower bound over time</title><path d="M{} {}V{}H{}" fill="none" stroke="#000"/>)",
               plot.low.x, plot.low.y, plot.high.y, plot.high.x) +
           line(&Milestone::cost, R"(stroke="#000")") +
           line(&Milestone::lower_bound, R"(stroke="#0072b2" stroke-dasharray="7 5")") +
           label(plot.high.x + 8, y_of(last.cost) - 4, "start", fmt::format("plan {:.10g}", last.cost)) +
           label(plot.high.x + 8, y_of(last.lower_bound) + 14, "start",
                 fmt::format("bound {:.10g} (dashed)", last.lower_bound)) +
           label(plot.low.x - 6, plot.low.y + 5, "end", fmt::format("≥ {:.4g}", high)) +
           label(plot.low.x - 6, plot.high.y, "end", fmt::format("≤ {:.4g}", low)) +
           label(plot.low.x, plot.high.y + 20, "start", "0 s") +
           label(plot.high.x, plot.high.y + 20, "end", fmt::format("{:.3g} s", last.seconds)) + "</svg>\n";
}

} // namespace rcpp
