#include "rcpp/stowing/balance.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/model/hold.hpp"
#include "rcpp/model/shipment.hpp"

#include <map>
#include <numeric>
#include <utility>

namespace rcpp {
namespace {

constexpr struct {
    double aim = 0.035;              ///< Swaps go on until the load is this close to the middle.
    std::size_t most_reordered = 12; ///< More stacks than these balance well enough by their first order.
    std::size_t swaps_per_string = 12;
    std::size_t most_swaps = 20'000;
    int swap_rounds = 3;
} tuning;
constexpr double work_per_string = 2e-4;

/// A stack, as far as it matters along the container.
struct Weighed {
    std::size_t stack;
    double mass;
    double length;
};

/// Of stacks that stand together from the front wall.
double centre_along(std::span<const Weighed> stacks) {
    double mass = 0;
    double moment = 0;
    double front = 0;
    for (const Weighed& stack : stacks) {
        mass += stack.mass;
        moment += stack.mass * (front + stack.length / 2);
        front += stack.length;
    }
    return mass > 0 ? moment / mass : front / 2;
}

/// The stacks stay together, so that they hold each other. Returns where the centre of gravity is.
double arrange_along(Stowage& stowage, const Yard& yard) {
    std::vector<Weighed> sorted;
    double all = 0;
    for (const Stack& stack : stowage.stacks)
        all += sorted
                   .emplace_back(Weighed{sorted.size(), yard.mass_of(stack.strings).amount,
                                         yard.length_of(stack.strings)})
                   .length;
    // The heaviest for their length go in the middle.
    std::ranges::stable_sort(sorted, {}, [](const Weighed& stack) { return stack.mass / stack.length; });
    std::vector<Weighed> order = sorted;
    for (std::size_t rank = 0; rank < sorted.size(); ++rank)
        order[(rank + 1) % 4 < 2 ? sorted.size() - 1 - rank / 2 : rank / 2] = sorted[rank];
    const auto lean = [&] { return std::abs(centre_along(order) - all / 2); };
    for (bool has_gained = order.size() <= tuning.most_reordered; std::exchange(has_gained, false);) {
        for (auto first = order.begin(); first != order.end(); ++first) {
            for (auto second = first + 1; second != order.end(); ++second) {
                const double before = lean();
                std::iter_swap(first, second);
                if (lean() < before - relative_tolerance * all)
                    has_gained = true;
                else
                    std::iter_swap(first, second);
            }
        }
    }
    const double length = length_of(yard.container(stowage.container));
    const double centre = centre_along(order);
    const double shift = std::clamp(std::round(length / 2 - centre), 0.0, std::max(length - all, 0.0));
    std::vector<Stack> stacks;
    for (double front = shift; const Weighed& each : order) {
        stacks.push_back({std::move(stowage.stacks[each.stack].strings), front + each.length / 2});
        front += each.length;
    }
    stowage.stacks = std::move(stacks);
    return centre + shift;
}

void mirror(std::span<PipeString> strings, double axis) {
    for (PipeString& string : strings) {
        string.centre.x = 2 * axis - string.centre.x;
        mirror(string.guests, 0);
    }
}

bool has_upright_mirror(const Region& shape) {
    return is_rectangle_or_disc(shape) ||
           std::ranges::any_of(shape.symmetry().mirrors,
                               [](const HalfPlane& side) { return side.normal.y == 0; });
}

/// Moves a stack that leans on no wall of its rectangle by at most `wish`, and returns how far.
double shift_across(std::span<PipeString> strings, double width, double wish, const Yard& yard) {
    for (const PipeString& string : strings) {
        const double radius = yard.type(string.type).outer_radius;
        const double left = string.centre.x - radius;
        const double right = width - radius - string.centre.x;
        if (std::min(left, right) <= Hold::touch(radius) &&
            string.centre.y > radius + Hold::touch(radius) / Hold::strict)
            return 0;
        wish = std::clamp(wish, -std::max(left, 0.0), std::max(right, 0.0));
    }
    for (PipeString& string : strings)
        string.centre.x += wish;
    return wish;
}

/// Returns where the centre of gravity is.
double arrange_across(Stowage& stowage, const Yard& yard) {
    const Region& shape = *yard.container(stowage.container).shape;
    const Box box = shape.bounds();
    std::vector<std::pair<double, Stack*>> moments; // about the middle
    double mass = 0;
    for (Stack& stack : stowage.stacks) {
        const Mass own = yard.mass_of(stack.strings);
        double moment = own.moment.x - own.amount * box.centre().x;
        if (outline_of(shape) == Outline::rectangle && own.amount > 0)
            moment += own.amount * shift_across(stack.strings, box.width(), -moment / own.amount, yard);
        moments.emplace_back(moment, &stack);
        mass += own.amount;
    }
    std::ranges::stable_sort(moments, std::greater{}, [](const auto& each) { return std::abs(each.first); });
    double sum = 0;
    for (const auto& [moment, stack] : moments) {
        const bool is_mirrored = moment * sum > 0 && has_upright_mirror(shape);
        if (is_mirrored)
            mirror(stack->strings, box.centre().x);
        sum += is_mirrored ? -moment : moment;
    }
    return box.centre().x + (mass > 0 ? sum / mass : 0);
}

/// An outermost string, which may change places with any other of the same profile.
struct Seat {
    PipeString* string;
    const Stack* stack;
    double mass;
};

void change_places(Seat& a, Seat& b) {
    std::swap(*a.string, *b.string);
    std::swap(a.string->centre, b.string->centre);
    std::swap(a.mass, b.mass);
}

/// Grouped by their profiles and their lengths with guests. Groups of equal masses are left out.
std::vector<std::vector<Seat>> alike_seats(std::span<Stack> stacks, const Yard& yard) {
    std::map<std::pair<Profile, double>, std::vector<Seat>> by_profile;
    for (Stack& stack : stacks)
        for (PipeString& string : stack.strings)
            by_profile[{yard.profile_of(string), yard.length_of({&string, 1})}].push_back(
                {&string, &stack, yard.mass_of({&string, 1}).amount});
    std::vector<std::vector<Seat>> groups;
    for (auto& [profile, seats] : by_profile)
        if (const auto [least, most] = std::ranges::minmax(seats, {}, &Seat::mass); least.mass < most.mass)
            groups.push_back(std::move(seats));
    return groups;
}

void sink_heavy(Stack& stack, const Yard& yard) {
    for (std::vector<Seat>& seats : alike_seats({&stack, 1}, yard)) {
        std::vector<Point> centres;
        double middle = 0;
        for (const Seat& seat : seats)
            middle += centres.emplace_back(seat.string->centre).x / static_cast<double>(seats.size());
        std::ranges::sort(centres, {}, [&](Point centre) {
            return std::pair(std::round(centre.y), std::abs(centre.x - middle));
        });
        std::ranges::stable_sort(seats, std::greater{}, &Seat::mass);
        for (std::size_t rank = 0; rank < seats.size(); ++rank)
            seats[rank].string->centre = centres[rank];
    }
}

double excess_of(const Balance& balance) {
    return std::max(std::abs(balance.across) - tuning.aim, 0.0) +
           std::max(std::abs(balance.along) - tuning.aim, 0.0);
}

/// Tries random pairs. In the first half of the tries, a heavy string may not rise by more than its diameter.
void swap_strings(Stowage& stowage, Balance balance, const Yard& yard, Random& random, Budget& budget) {
    const Container& container = yard.container(stowage.container);
    double mass = 0;
    for (const Stack& stack : stowage.stacks)
        mass += yard.mass_of(stack.strings).amount;
    std::vector<std::vector<Seat>> groups = alike_seats(stowage.stacks, yard);
    std::size_t tries = 0;
    for (const std::vector<Seat>& seats : groups)
        tries = std::min(tries + tuning.swaps_per_string * seats.size(), tuning.most_swaps);
    budget.spend(work_per_string * static_cast<double>(tries));
    for (std::size_t done = 0; done < tries && excess_of(balance) > 0; ++done) {
        std::vector<Seat>& seats = groups[random.below(groups.size())];
        Seat& a = seats[random.below(seats.size())];
        Seat& b = seats[random.below(seats.size())];
        const double moved = (a.mass - b.mass) / mass; // from a's place to b's
        const Point way = b.string->centre - a.string->centre;
        const Balance then{balance.across + moved * way.x / container.shape->bounds().width(),
                           balance.along +
                               moved * (b.stack->middle - a.stack->middle) / length_of(container)};
        const bool rises = std::copysign(1.0, moved) * way.y > 2 * yard.type(a.string->type).outer_radius;
        if (excess_of(then) < excess_of(balance) && !(rises && 2 * done < tries)) {
            change_places(a, b);
            balance = then;
        }
    }
}

} // namespace

Balance arrange(Stowage& stowage, const Yard& yard) {
    const double along = arrange_along(stowage, yard);
    return balance_at(yard.container(stowage.container), arrange_across(stowage, yard), along);
}

Balance balance(Stowage& stowage, const Yard& yard, Budget& budget) {
    for (Stack& stack : stowage.stacks) {
        budget.spend(work_per_string * static_cast<double>(stack.strings.size()));
        sink_heavy(stack, yard);
    }
    Random random(0);
    Balance balance = arrange(stowage, yard);
    for (int round = 0; round < tuning.swap_rounds && !is_safely_kept(balance); ++round) {
        swap_strings(stowage, balance, yard, random, budget);
        balance = arrange(stowage, yard);
    }
    return balance;
}

} // namespace rcpp
