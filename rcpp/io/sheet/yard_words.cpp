#include "rcpp/io/sheet/yard_words.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/io/order/words/units.hpp"
#include "rcpp/io/presets.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/model/shipment.hpp"

#include <fmt/format.h>

namespace rcpp {
namespace {

/// With as many decimals as it takes to show this `step`, and no zeros at their end.
std::string to_step(double value, double step) {
    std::string text =
        fmt::format("{:.{}f}", value, std::max(static_cast<int>(std::ceil(-std::log10(step) - 1e-9)), 0));
    if (text.find('.') != std::string::npos)
        text.erase(text.find_last_not_of('0') + 1);
    return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

} // namespace

YardWords::YardWords(const Instance& instance)
    : instance_(instance), units_(instance.order.value_or(OrderReading{})) {}

std::string YardWords::size_figure(double millimetres) const {
    const double unit = orders::millimetres_in(units_.size_unit).value_or(1);
    return to_step(millimetres / unit, 0.05 / unit);
}

std::string YardWords::length_figure(double millimetres) const {
    const double unit = orders::millimetres_in(units_.length_unit).value_or(1);
    return to_step(millimetres / unit, 4 / unit);
}

std::string YardWords::length(double millimetres) const {
    const long inches = std::lround(millimetres / 25.4);
    if (units_.length_unit != "ft")
        return length_figure(millimetres) + ' ' + units_.length_unit;
    return inches % 12 == 0 ? fmt::format("{} ft", inches / 12)
                            : fmt::format("{} ft {} in", inches / 12, inches % 12);
}

OrderReading::Listed YardWords::listed(std::size_t type) const {
    // A program may have changed the types since the order was read.
    const bool has_sockets = units_.listed.size() == instance_.types.size() && instance_.types[type].row > 0;
    const RingType& own = instance_.types[type];
    if (has_sockets && units_.listed[type].diameter <= 2 * own.outer_radius &&
        units_.listed[type].diameter >= 2 * own.inner_radius)
        return units_.listed[type];
    return {2 * own.outer_radius, own.length};
}

std::string YardWords::weight_figure(double kilograms) const {
    const double weight = kilograms / orders::kilograms_in(units_.weight_unit).value_or(1);
    return to_step(weight, std::max(weight / 1000, 1e-3));
}

std::string YardWords::product(std::size_t type) const {
    const RingType& own = instance_.types[type];
    if (!own.name.empty())
        return own.name;
    const double diameter = listed(type).diameter;
    return own.inner_radius > 0
               ? fmt::format("Ø {} × {}", size_figure(diameter), size(diameter / 2 - own.inner_radius))
               : "Ø " + size(diameter);
}

std::string YardWords::container_title(std::size_t container) const {
    const Preset* preset = preset_like(instance_.containers[container]);
    if (preset != nullptr)
        return std::string(preset->title);
    return fmt::format("{} {}container", length(length_of(instance_.containers[container])),
                       outline_of(*instance_.containers[container].shape) == Outline::disc ? "round " : "");
}

std::string YardWords::container(std::size_t container) const {
    const Container& own = instance_.containers[container];
    const Box box = own.shape->bounds();
    const Preset* preset = preset_like(own);
    const auto rough = [&](double millimetres) {
        const double unit = orders::millimetres_in(units_.size_unit).value_or(1);
        return fmt::format("{} {}", to_step(millimetres / unit, 3 / unit), units_.size_unit);
    };
    // Rounded down, so that it never seems to take a longer pipe than it does.
    const double inside =
        units_.length_unit == "ft" ? 25.4 * std::floor(length_of(own) / 25.4 + 1e-9) : length_of(own);
    const bool is_door = preset != nullptr && preset->name.ends_with("door");
    return fmt::format("{}: {} wide and {} high{}{}, {} long{}", container_title(container),
                       rough(box.width()), rough(box.height()), is_door ? " at the door" : "",
                       own.margin > 0 ? fmt::format(" within {} of dunnage", rough(own.margin)) : "",
                       length(inside), own.payload ? ", payload " + weight(*own.payload) : "");
}

std::optional<std::string> YardWords::load(const Layout& layout) const {
    const double own = weight_of(layout, instance_.types);
    if (own == 0)
        return std::nullopt;
    const std::optional<double> payload = instance_.containers[layout.container].payload;
    return payload ? fmt::format("{} of {}", weight_figure(own), weight(*payload)) : weight(own);
}

std::string numbered(std::string_view noun, std::int64_t first, std::int64_t count) {
    return count == 1
               ? fmt::format("{} {}", noun, first)
               : fmt::format("{}s {} {} {}", noun, first, count == 2 ? "and" : "to", first + count - 1);
}

std::string off_centre(const Balance& balance) {
    const auto part = [](double share, std::string_view less, std::string_view more) {
        return std::abs(share) < 5e-4
                   ? ""
                   : fmt::format("{:.1f}% {}", 100 * std::abs(share), share < 0 ? less : more);
    };
    const std::string across = part(balance.across, "to the left", "to the right");
    const std::string along = part(balance.along, "towards the front wall", "towards the door");
    if (across.empty() && along.empty())
        return "in the middle";
    return across + (across.empty() || along.empty() ? "" : " and ") + along;
}

} // namespace rcpp
