#include "rcpp/model/shipment_check.hpp"

#include "rcpp/geometry/close_pairs.hpp"
#include "rcpp/model/contents.hpp"
#include "rcpp/model/hold.hpp"
#include "rcpp/model/shipment.hpp"

#include <fmt/format.h>

#include <array>

namespace rcpp {
namespace {

constexpr std::array bearing_points{0.25, 0.75}; ///< As shares of a pipe's length.

/// Guests keep the nesting clearance while they are slid in. Then they lie on the bore.
enum class Moment { sliding_in, at_rest };

/// The pipes of one layout, where they are at that moment.
class Pipes {
public:
    Pipes(const Layout& layout, const Instance& instance, Moment moment)
        : layout_(layout), rings_(layout.rings), instance_(instance), moment_(moment),
          container_(instance.containers[layout.container]), tolerance_(container_.shape->tolerance()),
          length_tolerance_(length_tolerance(container_)) {}

    [[nodiscard]] std::optional<std::string> find_fault() const {
        for (std::size_t pipe = 0; pipe < rings_.size(); ++pipe) {
            if (!(rings_[pipe].z >= -length_tolerance_ &&
                  end_of(pipe) <= length_of(container_) + length_tolerance_))
                return fmt::format("pipe {} reaches from {} to {}, beyond an end of the container", pipe,
                                   rings_[pipe].z, end_of(pipe));
            if (const auto parent = rings_[pipe].parent; parent && !holds_inside(*parent, pipe, rules_now()))
                return fmt::format("pipe {} does not keep the nesting clearance in its parent, pipe {}", pipe,
                                   *parent);
            if (const auto parent = rings_[pipe].parent; parent && !share_a_stretch(*parent, pipe))
                return fmt::format("pipe {} shares no stretch of the length with its parent, pipe {}", pipe,
                                   *parent);
        }
        std::optional<std::string> fault;
        Holds holds = holds_by_walls();
        std::vector<std::pair<std::size_t, std::size_t>> nested;
        for_each_neighbour([&](std::size_t large, std::size_t small) {
            fault = pair_fault(large, small);
            push(large, small, holds);
            push(small, large, holds);
            if (instance_.rules.max_nesting && holds_inside(large, small))
                nested.emplace_back(large, small);
            return !fault;
        });
        if (fault || (fault = find_overload(layout_, instance_)) || (fault = depth_fault(std::move(nested))))
            return fault;
        const auto loose = std::ranges::find_if_not(holds, rests);
        return loose == holds.end() || moment_ == Moment::sliding_in
                   ? fault
                   : fmt::format("pipe {} does not rest", loose - holds.begin());
    }

    [[nodiscard]] std::vector<bool> chocks() const {
        Holds holds = holds_by_walls();
        for_each_neighbour([&](std::size_t a, std::size_t b) {
            push(std::min(a, b), std::max(a, b), holds);
            return true;
        });
        std::vector<bool> chocks;
        for (const auto& own : holds)
            chocks.push_back(!rests(own));
        return chocks;
    }

private:
    using Bearings = std::array<Hold, bearing_points.size()>;
    using Holds = std::vector<Bearings>;

    static bool rests(const Bearings& bearings) {
        return std::ranges::all_of(bearings, [](const Hold& hold) { return hold.carries(); });
    }

    [[nodiscard]] Rules rules_now() const {
        return moment_ == Moment::sliding_in ? instance_.rules : Rules{};
    }

    [[nodiscard]] const RingType& type_of(std::size_t pipe) const {
        return instance_.types[rings_[pipe].type];
    }
    [[nodiscard]] double radius_of(std::size_t pipe) const { return type_of(pipe).outer_radius; }
    [[nodiscard]] double end_of(std::size_t pipe) const { return rings_[pipe].z + type_of(pipe).length; }

    [[nodiscard]] double distance(std::size_t a, std::size_t b) const {
        return length(rings_[a].centre - rings_[b].centre);
    }

    [[nodiscard]] bool share_a_stretch(std::size_t a, std::size_t b) const {
        return std::min(end_of(a), end_of(b)) - std::max(rings_[a].z, rings_[b].z) > length_tolerance_;
    }

    [[nodiscard]] bool holds_inside(std::size_t host, std::size_t guest, const Rules& rules = {}) const {
        return radius_of(host) > radius_of(guest) &&
               distance(host, guest) <= hole_radius(type_of(host), rules) - radius_of(guest) + tolerance_;
    }

    /// Calls `visit(large, small)` for the pipes that share a stretch and may touch, until it returns false.
    /// Going by stacks and strings keeps that linear, however many pipes lie end to end.
    template <class Visit>
    void for_each_neighbour(Visit visit) const {
        const auto along = [&](std::span<const std::size_t> large, std::span<const std::size_t> small) {
            while (!large.empty() && !small.empty()) {
                if (share_a_stretch(large[0], small[0]) && !visit(large[0], small[0]))
                    return false;
                auto& first_to_end = end_of(large[0]) < end_of(small[0]) ? large : small;
                first_to_end = first_to_end.subspan(1);
            }
            return true;
        };
        for (const StackView& stack : stacks_of(layout_, instance_)) {
            const std::vector<std::vector<std::size_t>> strings = strings_of(stack, layout_);
            std::vector<Circle> outlines;
            for (const std::vector<std::size_t>& string : strings) {
                const double radius = radius_of(string[0]);
                outlines.push_back({rings_[string[0]].centre, radius + Hold::touch(radius)});
                for (std::size_t next = 1; next < string.size(); ++next)
                    if (share_a_stretch(string[next - 1], string[next]) &&
                        !visit(string[next - 1], string[next]))
                        return;
            }
            if (!for_each_close_pair(outlines, instance_.rules.clearance, [&](std::size_t a, std::size_t b) {
                    return radius_of(strings[a][0]) >= radius_of(strings[b][0])
                               ? along(strings[a], strings[b])
                               : along(strings[b], strings[a]);
                }))
                return;
        }
    }

    [[nodiscard]] std::optional<std::string> pair_fault(std::size_t large, std::size_t small) const {
        const double overlap = radius_of(large) + radius_of(small) - distance(large, small);
        if (overlap + instance_.rules.clearance <= tolerance_)
            return std::nullopt;
        if (!holds_inside(large, small))
            return fmt::format("pipes {} and {} {}", std::min(large, small), std::max(large, small),
                               overlap <= tolerance_ ? "do not keep the clearance" : "overlap");
        if (!holds_inside(large, small, rules_now()))
            return fmt::format("pipe {} does not keep the nesting clearance in pipe {}", small, large);
        const std::optional<std::size_t> parent = rings_[small].parent;
        if (!parent || (holds_inside(*parent, large) && share_a_stretch(*parent, large)))
            return fmt::format("pipe {} lies inside pipe {}, but its parents do not say so", small, large);
        return std::nullopt;
    }

    /// A pipe may run through several hosts, so its parents alone do not tell its depth.
    [[nodiscard]] std::optional<std::string>
    depth_fault(std::vector<std::pair<std::size_t, std::size_t>> nested) const {
        std::ranges::sort(nested, std::greater{}, [&](const auto& pair) { return radius_of(pair.first); });
        std::vector<std::int64_t> depths(rings_.size(), 1);
        for (const auto& [host, guest] : nested) {
            depths[guest] = std::max(depths[guest], depths[host] + 1);
            if (depths[guest] > instance_.rules.max_nesting)
                return fmt::format("pipe {} is the innermost of {} nested pipes, and the limit is {}", guest,
                                   depths[guest], depths[guest] - 1);
        }
        return std::nullopt;
    }

    [[nodiscard]] Holds holds_by_walls() const {
        Holds holds(rings_.size());
        for (std::size_t pipe = 0; pipe < rings_.size(); ++pipe) {
            Hold hold;
            hold.add_walls(*container_.shape, {rings_[pipe].centre, radius_of(pipe)},
                           Hold::touch(radius_of(pipe)));
            holds[pipe].fill(hold);
        }
        return holds;
    }

    /// Nothing unless they touch. Under a clearance, pipes that far apart do.
    [[nodiscard]] std::optional<Point> push_of(std::size_t other, std::size_t pipe) const {
        const double touch = Hold::touch(radius_of(pipe));
        const double apart = distance(other, pipe);
        const Point away = rings_[pipe].centre - rings_[other].centre;
        if (holds_inside(other, pipe)) {
            const double play = hole_radius(type_of(other), instance_.rules) - radius_of(pipe);
            if (play <= touch)
                return Point{0, 1};
            return apart >= play - touch ? std::optional((-1 / apart) * away) : std::nullopt;
        }
        const double gap = apart - radius_of(other) - radius_of(pipe);
        return gap >= -tolerance_ && gap <= instance_.rules.clearance + touch
                   ? std::optional((1 / apart) * away)
                   : std::nullopt;
    }

    void push(std::size_t other, std::size_t pipe, Holds& holds) const {
        const std::optional<Point> direction = push_of(other, pipe);
        for (std::size_t point = 0; direction && point < bearing_points.size(); ++point)
            if (const double z = rings_[pipe].z + bearing_points[point] * type_of(pipe).length;
                z >= rings_[other].z - length_tolerance_ && z <= end_of(other) + length_tolerance_)
                holds[pipe][point].add(*direction);
    }

    const Layout& layout_;
    const std::vector<Ring>& rings_;
    const Instance& instance_;
    Moment moment_;
    const Container& container_;
    double tolerance_;
    double length_tolerance_;
};

} // namespace

std::optional<std::string> find_shipment_fault(const Layout& layout, const Instance& instance) {
    if (instance.rules.nesting_clearance > 0 || instance.rules.nesting_share > 0) {
        Layout lifted = layout;
        for (Ring& ring : lifted.rings)
            ring.centre = ring.centre + (ring.parent ? ring.lift : Point{});
        // Parents are checked first, so a lift that is no number ends here.
        if (auto fault = Pipes(lifted, instance, Moment::sliding_in).find_fault())
            return fault;
    }
    return Pipes(layout, instance, Moment::at_rest).find_fault();
}

std::vector<bool> chocks_of(const Layout& layout, const Instance& instance) {
    return Pipes(layout, instance, Moment::at_rest).chocks();
}

} // namespace rcpp
