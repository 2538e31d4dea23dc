#include "rcpp/stowing/drop.hpp"

#include "rcpp/geometry/outline.hpp"

#include <queue>

namespace rcpp {
namespace {

constexpr double sideways_weight = 1e-4; ///< Orders the places of one row.
constexpr double work_per_place = 8e-5;
constexpr double well_borne = 0.8;          ///< The share of a string that lies on its supports.
constexpr double worthwhile_sinking = 0.85; ///< Of the centre of gravity, for a less natural order.
constexpr double densest_heap = 0.93;       ///< No more of a bed is ever covered by dropping.

/// On a level floor a pipe rests anywhere. From the middle, a row that further rows will stand on is spread
/// from wall to wall, so that they all are regular.
std::vector<Point> floor_row(const Bed& bed, double radius, std::size_t most, bool from_middle) {
    const Box box = bed.region.bounds();
    const double room = box.width() - 2 * radius;
    double pitch = 2 * radius + bed.clearance;
    if (std::min(box.width(), box.height()) < 2 * (radius - bed.slack))
        return {};
    const double fitting = std::floor(std::max(room + bed.slack, 0.0) / pitch) + 1;
    const double count = std::min(fitting, static_cast<double>(most));
    if (from_middle && count > 1 && static_cast<double>(most) > fitting)
        pitch = room / (count - 1);
    const double first = radius + (from_middle || room < 0 ? (room - (count - 1) * pitch) / 2 : 0);
    std::vector<Point> row;
    while (static_cast<double>(row.size()) < count)
        row.push_back({first + static_cast<double>(row.size()) * pitch, std::min(radius, box.height() / 2)});
    return row;
}

/// Who has to lie below whom, before size and weight count.
enum class Precedence {
    carriers,  ///< Strings that can carry all others.
    long_ones, ///< Strings that no others would overhang far.
    none
};

/// The indices of the strings, in the order in which they are dropped.
std::vector<std::size_t> dropping_order(std::span<const PipeString> strings, Precedence precedence,
                                        const Yard& yard) {
    struct Item {
        Profile profile;
        double mass;
        std::size_t index;
    };
    std::vector<Item> items;
    for (const PipeString& string : strings)
        items.push_back({yard.profile_of(string), yard.mass_of({&string, 1}).amount, items.size()});
    std::ranges::stable_sort(items, std::greater{},
                             [](const Item& item) { return std::pair(item.profile, item.mass); });
    const auto need_of = [&](const Item& item) {
        return std::max(item.profile.need,
                        precedence == Precedence::long_ones ? well_borne * item.profile.span : 0);
    };
    for (auto first = items.begin(); first != items.end() && precedence != Precedence::none;) {
        const double need = need_of(*std::ranges::max_element(first, items.end(), {}, need_of));
        first = std::stable_partition(first, items.end(),
                                      [&](const Item& item) { return item.profile.span >= need; });
    }
    std::vector<std::size_t> order;
    std::ranges::transform(items, std::back_inserter(order), &Item::index);
    return order;
}

/// By string. Nothing if one finds no place.
std::optional<std::vector<Point>> dropped_in_order(std::span<const PipeString> strings,
                                                   std::span<const std::size_t> order, Heap heap,
                                                   const Yard& yard, DropStyle style) {
    for (auto first = order.begin(); first != order.end();) {
        const Profile profile = yard.profile_of(strings[*first]);
        const auto end = std::find_if(first, order.end(), [&](std::size_t index) {
            return yard.profile_of(strings[index]) != profile;
        });
        if (std::ssize(drop(heap, profile, static_cast<std::size_t>(end - first), style)) < end - first)
            return std::nullopt;
        first = end;
    }
    std::vector<Point> centres(order.size());
    for (std::size_t body = 0; body < order.size(); ++body)
        centres[order[body]] = heap.bodies()[body].centre;
    return centres;
}

} // namespace

std::vector<Point> drop(Heap& heap, const Profile& profile, std::size_t most, DropStyle style) {
    std::vector<Point> centres;
    if (heap.bodies().empty() && outline_of(heap.bed().region) == Outline::rectangle)
        centres = floor_row(heap.bed(), profile.radius, most, style.from_middle);
    for (const Point centre : centres)
        heap.add(centre, profile);

    const double middle = heap.bed().region.bounds().centre().x;
    const auto is_later = [&](Point a, Point b) {
        const double aside = style.from_middle ? std::abs(a.x - middle) - std::abs(b.x - middle) : a.x - b.x;
        return a.y - b.y + sideways_weight * aside > 0;
    };
    std::priority_queue<Point, std::vector<Point>, decltype(is_later)> lowest(is_later);
    std::vector<Point> places;
    heap.add_wall_places(profile, places);
    for (std::size_t seen = 0; centres.size() < most;) {
        for (; seen < heap.bodies().size(); ++seen)
            heap.add_places_on(seen, profile, places);
        heap.budget().spend(work_per_place * static_cast<double>(places.size()));
        for (const Point place : places)
            if (heap.is_free(place, profile.radius))
                lowest.push(place);
        places.clear();
        if (lowest.empty())
            break;
        const Point place = lowest.top();
        lowest.pop();
        if (heap.is_free(place, profile.radius) && (style.fills_gaps || heap.is_open(place, profile.radius)))
            heap.add(centres.emplace_back(place), profile);
    }
    return centres;
}

bool drop_all(std::vector<PipeString>& strings, const Bed& bed, const Yard& yard, DropStyle style,
              Budget& budget) {
    double area = 0;
    for (const PipeString& string : strings)
        area += circle_area(yard.type(string.type).outer_radius);
    if (strings.size() > 1 && area > densest_heap * bed.region.floor_area())
        return false;
    const double radius = std::sqrt(area / circle_area(1) / static_cast<double>(strings.size() + 1));
    std::vector<std::vector<std::size_t>> orders;
    std::optional<std::vector<Point>> best;
    double lowest = bap::unlimited;
    for (const Precedence precedence : {Precedence::long_ones, Precedence::carriers, Precedence::none}) {
        if (!style.from_middle && precedence != Precedence::carriers)
            continue;
        if (std::ranges::count(orders, orders.emplace_back(dropping_order(strings, precedence, yard))) > 1)
            continue;
        std::optional<std::vector<Point>> centres =
            dropped_in_order(strings, orders.back(), Heap(bed, radius, strings.size(), budget), yard, style);
        double height = 0;
        for (std::size_t index = 0; centres && index < strings.size(); ++index)
            height +=
                yard.mass_of({&strings[index], 1}).amount * ((*centres)[index].y - bed.region.bounds().low.y);
        if (centres && height < worthwhile_sinking * lowest) {
            lowest = height;
            best = std::move(centres);
        }
    }
    for (std::size_t index = 0; best && index < strings.size(); ++index)
        strings[index].centre = (*best)[index];
    return best.has_value();
}

} // namespace rcpp
