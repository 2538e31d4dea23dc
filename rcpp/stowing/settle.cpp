#include "rcpp/stowing/settle.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/stowing/drop.hpp"
#include "rcpp/stowing/repack.hpp"

#include <map>
#include <queue>

// A circle that does not rest is at no local minimum of its height. The lowest of all free places is lower,
// and a circle there rests. So each move lowers the heap, and no circle ever lacks a place.

namespace rcpp {
namespace {

constexpr struct {
    int near_moves = 6;   ///< After these a string takes the lowest place around it, and not the nearest.
    int most_moves = 400; ///< Two strings that lean on each other may creep for long.
    int turns = 8;        ///< Of a hole's packing, until one settles.
    std::size_t most_dropped_again =
        5000;             ///< So many equal circles are a lattice, which dropping cannot match.
    int most_tries = 200; ///< To get the short strings of a stack to its top.
    double long_string_chance = 0.01;
} tuning;
constexpr double work_per_place_seen = 1.5e-4;
constexpr double work_per_lifted_string = 5e-4;

class Fall {
public:
    Fall(std::span<const PipeString> strings, const Bed& bed, const Yard& yard, Budget& budget)
        : heap_(bed, strings, yard, budget), moves_(strings.size()) {
        for (std::size_t body = 0; body < strings.size(); ++body) {
            string_of_.push_back(body);
            doubt(body);
        }
    }

    /// By string. Nothing for one that found no rest.
    std::vector<std::optional<Point>> run() {
        while (!doubtful_.empty()) {
            const std::size_t body = doubtful_.top().second;
            doubtful_.pop();
            if (heap_.bodies()[body].is_present)
                examine(body);
        }
        std::vector<std::optional<Point>> centres(moves_.size());
        for (std::size_t body = 0; body < string_of_.size(); ++body)
            if (heap_.bodies()[body].is_present)
                centres[string_of_[body]] = heap_.bodies()[body].centre;
        return centres;
    }

private:
    void doubt(std::size_t body) { doubtful_.emplace(heap_.bodies()[body].centre.y, body); }

    void examine(std::size_t body) {
        const Heap::Body own = heap_.bodies()[body];
        Hold hold = heap_.hold_by_walls(body);
        if (hold.carries(Hold::strict))
            return;
        for (const std::size_t other : heap_.touching(body))
            heap_.add_push(hold, other, own.centre, own.profile);
        if (hold.is_wedged(Hold::strict))
            return;
        // One that balances on top of another stays only if it cannot roll off.
        const bool balances = hold.carries(Hold::strict);
        const int moves = ++moves_[string_of_[body]];
        heap_.remove(body);
        const std::optional<Point> place =
            moves > tuning.most_moves ? std::nullopt : lower_place(own, balances, moves > tuning.near_moves);
        if (place || !balances)
            for (const std::size_t other :
                 heap_.near(own.centre, own.profile.radius + Hold::touch(bap::unlimited)))
                doubt(other);
        if (place || balances) {
            heap_.add(place.value_or(own.centre), own.profile);
            string_of_.push_back(string_of_[body]);
        }
    }

    /// Looks ever further from where it would land, unless it has to be `close`.
    std::optional<Point> lower_place(const Heap::Body& own, bool close, bool lowest) {
        const double radius = own.profile.radius;
        const Box box = heap_.bed().region.bounds();
        const double farthest = close ? radius : 2 * (box.width() + box.height());
        const Point start = close ? own.centre : heap_.landing(own.centre, radius);
        for (double reach = radius; reach <= farthest; reach *= 2) {
            std::vector<Point> places;
            heap_.add_wall_places(own.profile, places);
            if (outline_of(heap_.bed().region) == Outline::rectangle)
                places.push_back({own.centre.x, radius});
            const std::span<const std::size_t> near = heap_.near(start, reach + radius);
            for (const std::size_t other : std::vector(near.begin(), near.end()))
                heap_.add_places_on(other, own.profile, places);
            heap_.budget().spend(work_per_place_seen * static_cast<double>(places.size() + 4));
            std::erase_if(places, [&](Point place) {
                return place.y >= own.centre.y || squared_length(place - start) > squared(reach);
            });
            std::ranges::sort(places, {},
                              [&](Point place) { return lowest ? place.y : squared_length(place - start); });
            for (const Point place : places)
                if (heap_.is_free(place, radius))
                    return place;
        }
        return std::nullopt;
    }

    using Doubt = std::pair<double, std::size_t>; ///< A body's height and index.

    Heap heap_;
    std::vector<std::size_t> string_of_; ///< By body.
    std::vector<int> moves_;             ///< By string.
    std::priority_queue<Doubt, std::vector<Doubt>, std::greater<>> doubtful_;
};

/// Turns the strings about the origin, so that this direction points down.
void turn_down(std::span<PipeString> strings, Point direction) {
    if (direction == Point{})
        return;
    const Point down = (1 / length(direction)) * direction;
    for (PipeString& string : strings)
        string.centre = {cross(down, string.centre), -dot(down, string.centre)};
}

void turn_weight_down(std::span<PipeString> strings, const Region& shape, const Yard& yard) {
    const Mass mass = yard.mass_of(strings);
    const double height = shape.bounds().height();
    if (outline_of(shape) == Outline::disc)
        turn_down(strings, mass.moment);
    else if (outline_of(shape) == Outline::rectangle && mass.moment.y > mass.amount * height / 2)
        for (PipeString& string : strings)
            string.centre.y = height - string.centre.y;
}

class Settling {
public:
    Settling(const Yard& yard, std::int64_t copies, double effort, Counts& loose, Budget& budget)
        : yard_(yard), copies_(copies), effort_(effort), loose_(loose), budget_(budget) {}

    void settle_stack(std::vector<PipeString>& strings, std::size_t container) {
        const Bed bed = yard_.bed_of(container);
        for (PipeString& string : strings)
            settle_guests(string);
        if (strings.size() <= tuning.most_dropped_again &&
            (drop_all(strings, bed, yard_, {.from_middle = true}, budget_) ||
             drop_all(strings, bed, yard_, {}, budget_)))
            return;
        turn_weight_down(strings, bed.region, yard_);
        std::vector<PipeString> packed = strings;
        std::vector<PipeString> left_out = let_fall(strings, bed, yard_, budget_);
        // Strings that are too short to carry others have to lie on top.
        const double last_work = budget_.spent() + effort_;
        for (int tries = 0; tries < tuning.most_tries && !left_out.empty() && budget_.spent() < last_work;
             ++tries) {
            std::vector<PipeString> changed = packed;
            if (!lift_a_short_string(changed, container))
                continue;
            std::vector<PipeString> fallen = changed;
            if (std::vector<PipeString> rest = let_fall(fallen, bed, yard_, budget_);
                area_of(rest) <= area_of(left_out)) {
                packed = std::move(changed);
                strings = std::move(fallen);
                left_out = std::move(rest);
            }
        }
        add_pipes(left_out, copies_, loose_);
    }

private:
    using HoleKey = std::pair<std::size_t, std::vector<Profile>>;

    [[nodiscard]] double area_of(std::span<const PipeString> strings) const {
        double area = 0;
        for (const PipeString& string : strings)
            area += yard_.disc_of(string.type);
        return area;
    }

    /// It changes places with a string that lies higher. Returns whether all still fit.
    bool lift_a_short_string(std::vector<PipeString>& strings, std::size_t container) {
        Profile neediest;
        for (const PipeString& string : strings)
            neediest.need = std::max(neediest.need, yard_.profile_of(string).need);
        std::vector<double> chances;
        for (const PipeString& string : strings)
            chances.push_back(yard_.profile_of(string).can_carry(neediest) ? tuning.long_string_chance : 1);
        PipeString& lifted = strings[random_.weighted(chances)];
        const double area = yard_.disc_of(lifted.type);
        for (std::size_t index = 0; const PipeString& string : strings) {
            const double ratio = yard_.disc_of(string.type) / area;
            chances[index++] =
                (squared(std::max(string.centre.y - lifted.centre.y, 0.0)) + 1) * std::min(ratio, 1 / ratio);
        }
        PipeString& other = strings[random_.weighted(chances)];
        std::swap(lifted.centre, other.centre);
        budget_.spend(work_per_lifted_string * static_cast<double>(strings.size()));
        return yard_.disc_of(other.type) == area || repack(strings, container, {}, yard_, random_, budget_);
    }

    /// Takes pipes out of a guest's string until its host can carry it, or none is left.
    void shorten(PipeString& guest, const PipeString& host) {
        for (; guest.pipes > 0 && !yard_.profile_of(host).can_carry(yard_.profile_of(guest)); --guest.pipes)
            loose_[guest.type] += copies_;
        if (guest.pipes == 0)
            add_pipes(guest.guests, copies_, loose_);
    }

    void settle_guests(PipeString& host) {
        std::vector<PipeString>& guests = host.guests;
        for (PipeString& guest : guests)
            shorten(guest, host);
        std::erase_if(guests, [](const PipeString& guest) { return guest.pipes == 0; });
        if (guests.empty())
            return;
        std::ranges::stable_sort(guests, {},
                                 [&](const PipeString& guest) { return yard_.profile_of(guest); });
        HoleKey key{host.type, {}};
        for (PipeString& guest : guests) {
            settle_guests(guest);
            key.second.push_back(yard_.profile_of(guest));
        }
        if (const auto known = settled_.find(key); known != settled_.end()) {
            for (std::size_t index = 0; index < guests.size(); ++index)
                guests[index].centre = known->second[index];
        } else if (settle_hole(guests, yard_.bed_in(host.type))) {
            std::ranges::transform(guests, std::back_inserter(settled_[std::move(key)]), &PipeString::centre);
        }
    }

    /// Returns whether all guests have stayed. A tight packing cannot turn by single moves, so it is turned
    /// first: with its weight down, or else with one of its largest circles.
    bool settle_hole(std::vector<PipeString>& guests, const Bed& bed) {
        if (drop_all(guests, bed, yard_, {}, budget_))
            return true;
        const std::size_t turns = std::min<std::size_t>(tuning.turns, guests.size());
        for (std::size_t turn = 0;; ++turn) {
            std::vector<PipeString> turned = guests;
            turn_down(turned, turn == 0 ? yard_.mass_of(guests).moment : guests[guests.size() - turn].centre);
            const std::vector<PipeString> left_out = let_fall(turned, bed, yard_, budget_);
            if (left_out.empty() || turn == turns) {
                add_pipes(left_out, copies_, loose_);
                guests = std::move(turned);
                return left_out.empty();
            }
        }
    }

    const Yard& yard_;
    std::int64_t copies_;
    double effort_;
    Random random_{0};
    Counts& loose_;
    Budget& budget_;
    std::map<HoleKey, std::vector<Point>> settled_;
};

} // namespace

std::vector<PipeString> let_fall(std::vector<PipeString>& strings, const Bed& bed, const Yard& yard,
                                 Budget& budget) {
    const std::vector<std::optional<Point>> centres = Fall(strings, bed, yard, budget).run();
    std::vector<PipeString> kept;
    std::vector<PipeString> left_out;
    for (std::size_t index = 0; index < strings.size(); ++index) {
        strings[index].centre = centres[index].value_or(Point{});
        (centres[index] ? kept : left_out).push_back(std::move(strings[index]));
    }
    strings = std::move(kept);
    return left_out;
}

void settle(Stowage& stowage, const Yard& yard, double effort, Counts& loose, Budget& budget) {
    Settling settling(yard, stowage.count, effort, loose, budget);
    for (Stack& stack : stowage.stacks)
        settling.settle_stack(stack.strings, stowage.container);
    std::erase_if(stowage.stacks, [](const Stack& stack) { return stack.strings.empty(); });
}

} // namespace rcpp
