#include "rcpp/shipping/stack_kinds.hpp"

#include "rcpp/model/shipment.hpp"

#include <functional>
#include <map>
#include <numeric>
#include <set>

namespace rcpp {
namespace {

constexpr struct {
    std::size_t most_lengths = 8;     ///< That stacks of single pipes may have.
    int most_even_parts = 3;          ///< Of a container, as the length of a stack of strings.
    std::size_t kinds_per_length = 2; ///< Besides that of single pipes.
    double lost_stack_weight = 10;    ///< Of the waste, where a longer stack fits less often.
    double mixing_gain = 1.1; ///< Pipes in one stack can nest, so that may waste a little more length.
} tuning;

double volume_of(std::size_t type, const Yard& yard) {
    return static_cast<double>(yard.type(type).demand) * yard.disc_of(type) * yard.type(type).length;
}

/// The pipes' lengths, or of many those to which the others round up with the least waste.
std::vector<double> stack_lengths(const Yard& yard, double longest_container) {
    std::map<double, double> areas;
    for (const std::size_t type : yard.largest_first())
        areas[yard.type(type).length] += volume_of(type, yard) / yard.type(type).length;
    while (areas.size() > tuning.most_lengths) {
        auto cheapest = areas.begin();
        double least_waste = bap::unlimited;
        for (auto own = areas.begin(), next = std::next(own); next != areas.end(); ++own, ++next) {
            const bool fits_less =
                std::floor(longest_container / own->first) > std::floor(longest_container / next->first);
            const double waste =
                own->second * (next->first - own->first) * (fits_less ? tuning.lost_stack_weight : 1);
            cheapest = waste < least_waste ? own : cheapest;
            least_waste = std::min(least_waste, waste);
        }
        std::next(cheapest)->second += cheapest->second;
        areas.erase(cheapest);
    }
    std::vector<double> lengths;
    for (const auto& [length, area] : areas)
        lengths.push_back(length);
    return lengths;
}

bool has_container(std::size_t type, std::int64_t pipes, double length, const Yard& yard) {
    for (std::size_t index = 0; index < yard.containers(); ++index)
        if (const Container& container = yard.container(index);
            yard.takes(index, type) && length <= usable_length(container) &&
            static_cast<double>(pipes) * yard.type(type).weight <= container.payload.value_or(bap::unlimited))
            return true;
    return false;
}

/// The strings up to `length` that cover the `bearing` length, and need no more than that to rest on.
StackKind kind_of(double length, double bearing, const Yard& yard) {
    StackKind kind{0, Counts(yard.types())};
    for (const std::size_t type : yard.largest_first()) {
        const auto pipes =
            std::llround(std::ceil(bearing / yard.type(type).length * (1 - relative_tolerance)));
        const Profile profile = yard.profile_of({type, pipes});
        if (profile.span <= length && profile.need <= bearing * (1 - 2 * relative_tolerance) &&
            has_container(type, pipes, profile.span, yard)) {
            kind.string[type] = pipes;
            kind.length = std::max(kind.length, profile.span);
        }
    }
    for (const std::size_t type : yard.largest_first())
        kind.string[type] = has_container(type, kind.string[type], kind.length, yard) ? kind.string[type] : 0;
    return kind;
}

/// Those down to about half the length. Shorter ones join them as strings.
StackKind kind_of_single_pipes(double length, const Yard& yard) {
    constexpr double least_bearing = 0.502;
    return kind_of(length, least_bearing * length, yard);
}

/// The share of the stack's length that a full string takes.
double use_of(const StackKind& kind, std::size_t type, const Yard& yard) {
    return kind.string[type] > 0 ? yard.profile_of({type, kind.string[type]}).span / kind.length : 0;
}

double merit_of(const StackKind& kind, const Yard& yard) {
    double merit = 0;
    for (const std::size_t type : yard.largest_first())
        merit += volume_of(type, yard) * squared(use_of(kind, type, yard));
    return merit;
}

/// Whether some stacks of the other kind, end to end, are no longer and hold as much.
bool is_outdone(const StackKind& kind, const StackKind& other) {
    const auto times = static_cast<std::int64_t>(kind.length / other.length * (1 + relative_tolerance));
    return std::ranges::equal(kind.string, other.string,
                              [&](std::int64_t own, std::int64_t others) { return own <= times * others; });
}

/// The share of a container's length that stacks of this kind take, with others of the kinds in the rest.
double tiling_of(const StackKind& kind, std::span<const StackKind> kinds, const Yard& yard) {
    double best = 0;
    for (const Container& container : yard.instance().containers) {
        const double length = usable_length(container);
        if (kind.length > length)
            continue;
        const double rest = std::fmod(length, kind.length);
        double waste = rest;
        for (const StackKind& other : kinds)
            waste = std::min(waste, std::midpoint(rest, std::fmod(rest, other.length)));
        best = std::max(best, 1 - waste / length);
    }
    return best;
}

/// Each type goes to the kind with the greatest score. The longest types choose first, and a kind
/// that is chosen already scores more by the factor `gain`.
Allotment allot(std::span<const StackKind> kinds, const Yard& yard, double gain,
                const std::function<double(std::size_t, std::size_t)>& score) {
    std::vector<std::size_t> types(yard.largest_first().begin(), yard.largest_first().end());
    std::ranges::stable_sort(types, std::greater{}, [&](std::size_t type) {
        return std::pair(yard.type(type).length, volume_of(type, yard));
    });
    Allotment allotment(kinds.size(), Counts(yard.types()));
    std::vector<double> gains(kinds.size(), 1);
    for (const std::size_t type : types) {
        std::vector<double> scores;
        for (std::size_t kind = 0; kind < kinds.size(); ++kind)
            scores.push_back(kinds[kind].string[type] > 0 ? gains[kind] * score(kind, type) : 0);
        const auto best = static_cast<std::size_t>(std::ranges::max_element(scores) - scores.begin());
        allotment[best][type] = yard.type(type).demand;
        gains[best] = gain;
    }
    return allotment;
}

} // namespace

std::vector<StackKind> stack_kinds(const Yard& yard) {
    std::set<double> lengths;
    double longest = 0;
    for (const Container& container : yard.instance().containers) {
        longest = std::max(longest, usable_length(container));
        for (int parts = 1; parts <= tuning.most_even_parts; ++parts)
            lengths.insert(usable_length(container) / parts);
    }
    std::vector<StackKind> kinds;
    const std::vector<double> pipe_lengths = stack_lengths(yard, longest);
    for (const double length : pipe_lengths) {
        lengths.insert(length);
        kinds.push_back(kind_of_single_pipes(length, yard));
    }
    for (const std::size_t type : yard.largest_first())
        if (std::ranges::none_of(kinds, [&](const StackKind& kind) { return kind.string[type] > 0; }))
            kinds.push_back(kind_of_single_pipes(yard.type(type).length, yard));

    for (const double length : lengths) {
        std::multimap<double, StackKind, std::greater<>> by_merit;
        for (const double pipe : pipe_lengths) {
            if (pipe > length)
                break;
            StackKind kind = kind_of(length, std::floor(length / pipe) * pipe, yard);
            if (const double merit = merit_of(kind, yard); merit > 0 && !by_merit.contains(merit))
                by_merit.emplace(merit, std::move(kind));
        }
        for (std::size_t rank = 0; auto& [merit, kind] : by_merit)
            if (rank++ < tuning.kinds_per_length)
                kinds.push_back(std::move(kind));
    }
    // Of two that outdo each other, the earlier stays.
    for (std::size_t index = kinds.size(); index-- > 0;)
        if (std::ranges::any_of(kinds, [&](const StackKind& other) {
                return &other != &kinds[index] && is_outdone(kinds[index], other);
            }))
            kinds.erase(kinds.begin() + static_cast<std::ptrdiff_t>(index));
    std::ranges::stable_sort(kinds, std::greater{}, &StackKind::length);
    return kinds;
}

std::vector<Allotment> first_allotments(std::span<const StackKind> kinds, const Yard& yard) {
    std::vector<double> tilings;
    std::vector<double> merits;
    for (const StackKind& kind : kinds) {
        tilings.push_back(tiling_of(kind, kinds, yard));
        merits.push_back(merit_of(kind, yard));
    }
    const auto thrifty = [&](std::size_t kind, std::size_t type) {
        return use_of(kinds[kind], type, yard) * tilings[kind];
    };
    const auto mixed = [&](std::size_t kind, std::size_t /*type*/) { return merits[kind]; };
    const auto separate = [&](std::size_t kind, std::size_t /*type*/) { return 1 / kinds[kind].length; };
    std::vector<Allotment> allotments;
    for (Allotment each : {allot(kinds, yard, tuning.mixing_gain, thrifty), allot(kinds, yard, 1, mixed),
                           allot(kinds, yard, 1, separate)})
        if (std::ranges::count(allotments, each) == 0)
            allotments.push_back(std::move(each));
    return allotments;
}

} // namespace rcpp
