#include "rcpp/stowing/lay_out.hpp"

#include "rcpp/stowing/drop.hpp"
#include "rcpp/stowing/settle.hpp"

#include <numeric>
#include <queue>

namespace rcpp {
namespace {

constexpr double row_height =
    1.0 / 16; ///< Strings that differ by less are of one row, and go from left to right.

/// The lowest string that is held by those before it goes next. Strings that lean on each other never are, so
/// one of them goes in on a chock, before any string that lies wholly above it.
std::vector<std::size_t> loading_order(std::span<const PipeString> strings, const Bed& bed,
                                       const Yard& yard) {
    std::vector<std::size_t> by_height(strings.size());
    std::iota(by_height.begin(), by_height.end(), 0);
    if (strings.size() < 2)
        return by_height;
    std::ranges::sort(by_height, {}, [&](std::size_t index) {
        return std::pair(std::round(strings[index].centre.y / row_height), strings[index].centre.x);
    });
    Budget free(bap::unlimited);
    Heap heap(bed, strings, yard, free);
    const std::span<const Heap::Body> bodies = heap.bodies();
    std::vector<Hold> holds(strings.size());
    std::vector<std::size_t> ranks(strings.size());
    std::priority_queue<std::size_t, std::vector<std::size_t>, std::greater<>> held; // their ranks
    double widest = 0;
    for (std::size_t rank = 0; const std::size_t index : by_height) {
        if ((holds[index] = heap.hold_by_walls(index)).carries(Hold::strict))
            held.push(rank);
        ranks[index] = rank++;
        widest = std::max(widest, bodies[index].profile.radius);
    }
    std::vector<std::size_t> order;
    for (auto lowest = by_height.begin(); order.size() < strings.size();) {
        while (!bodies[*lowest].is_present)
            ++lowest;
        std::size_t next = *lowest;
        const double limit = bodies[next].centre.y + bodies[next].profile.radius + widest + bed.clearance;
        if (!held.empty() && bodies[by_height[held.top()]].centre.y <= limit) {
            next = by_height[held.top()];
            held.pop();
        }
        order.push_back(next);
        heap.remove(next);
        for (const std::size_t other :
             heap.near(bodies[next].centre, bodies[next].profile.radius + Hold::touch(widest))) {
            const Profile& profile = bodies[other].profile;
            const double gap = length(bodies[other].centre - bodies[next].centre) -
                               bodies[next].profile.radius - profile.radius - bed.clearance;
            if (holds[other].carries(Hold::strict) || gap > Hold::touch(profile.radius))
                continue;
            heap.add_push(holds[other], next, bodies[other].centre, profile);
            if (holds[other].carries(Hold::strict))
                held.push(ranks[other]);
        }
    }
    return order;
}

/// The pipes of a string that is laid out already.
struct Host {
    Point centre;
    Point lift;
    std::size_t first;
    std::int64_t pipes;
};

/// The host's pipe around this place along the container, or else the nearest.
std::size_t parent_at(double z, const Host& host, const Layout& layout, const Yard& yard) {
    const Ring& first = layout.rings[host.first];
    const auto place = static_cast<std::int64_t>((z - first.z) / yard.type(first.type).length);
    return host.first + static_cast<std::size_t>(std::clamp<std::int64_t>(place, 0, host.pipes - 1));
}

/// The guests as they come to lie on the real bore, once the nesting clearance has served for sliding them
/// in. In the rare case that one would lose its rest, they all stay where they are.
std::vector<PipeString> lowered_guests(const PipeString& host, const Yard& yard) {
    const auto outlines = [&] {
        std::vector<PipeString> guests;
        for (const PipeString& guest : host.guests)
            guests.push_back({guest.type, guest.pipes, guest.centre});
        return guests;
    };
    std::vector<PipeString> guests = outlines();
    const double clearance = yard.type(host.type).inner_radius - yard.hole_of(host.type);
    if (guests.empty() || clearance == 0)
        return guests;
    for (PipeString& guest : guests)
        guest.centre.y -= clearance;
    Budget free(bap::unlimited);
    const Bed bore = yard.bore_of(host.type);
    if (let_fall(guests, bore, yard, free).empty())
        return guests;
    guests = outlines();
    return drop_all(guests, bore, yard, {}, free) ? guests : outlines();
}

/// `lying` has the same strings where they finally lie.
void add_strings(std::span<const PipeString> strings, std::span<const PipeString> lying, const Bed& bed,
                 const std::optional<Host>& host, double middle, const Yard& yard, Layout& layout) {
    for (const std::size_t index : loading_order(lying, bed, yard)) {
        const PipeString& string = strings[index];
        const Host own{lying[index].centre + (host ? host->centre : Point{}),
                       string.centre - lying[index].centre + (host ? host->lift : Point{}),
                       layout.rings.size(), string.pipes};
        const double length = yard.type(string.type).length;
        // Each begins exactly where the last ends, so that no bearing point falls between two.
        double z = std::max(middle - yard.profile_of(string).span / 2, 0.0);
        for (std::int64_t pipe = 0; pipe < string.pipes; ++pipe, z += length)
            layout.rings.push_back(
                {string.type, own.centre,
                 host ? std::optional(parent_at(z + length / 2, *host, layout, yard)) : std::nullopt, z,
                 own.lift});
        add_strings(string.guests, lowered_guests(string, yard), yard.bore_of(string.type), own, middle, yard,
                    layout);
    }
}

} // namespace

Layout lay_out(const Stowage& stowage, const Yard& yard) {
    Layout layout{stowage.count, {}, stowage.container};
    for (const Stack& stack : stowage.stacks)
        add_strings(stack.strings, stack.strings, yard.bed_of(stowage.container), std::nullopt, stack.middle,
                    yard, layout);
    return layout;
}

} // namespace rcpp
