#include "rcpp/api/brute_force.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <limits>
#include <map>
#include <numbers>

namespace rcpp {
namespace {

using Spot = std::complex<double>;

/// A rectangle or a disc around the origin.
struct Room {
    bool is_disc = false;
    double half_width = 0;
    double half_height = 0;
};

/// The line of centres that touch a circle or a round wall.
struct Orbit {
    Spot centre;
    double radius = 0;
};

/// Decides whether circles fit side by side into one room.
class SideBySide {
public:
    SideBySide(Room room, double clearance, BruteForce::Geometry geometry)
        : room_(room), clearance_(clearance), geometry_(geometry) {}

    /// The radii come largest first.
    bool fits(const std::vector<double>& radii) {
        const auto [entry, is_new] = known_.try_emplace(radii);
        if (std::vector<Spot> centres; is_new)
            entry->second = fit_by_pairs(radii) &&
                            (geometry_ == BruteForce::Geometry::by_pairs || construct(radii, centres));
        return entry->second;
    }

private:
    static constexpr double slack = 1e-13;

    /// Two circles are furthest apart in opposite corners, or at the ends of a diameter.
    [[nodiscard]] bool fit_by_pairs(std::span<const double> radii) const {
        constexpr double generous = 1e-6;
        double area = (room_.is_disc ? std::numbers::pi : 4) * room_.half_width * room_.half_height;
        for (std::size_t first = 0; first < radii.size(); ++first) {
            area -= std::numbers::pi * radii[first] * radii[first];
            if (radii[first] > std::min(room_.half_width, room_.half_height) + generous || area < -generous)
                return false;
            for (const double other : radii.first(first)) {
                const double sum = radii[first] + other;
                const double across = 2 * room_.half_width - sum;
                const double apart = room_.is_disc ? across : std::hypot(across, 2 * room_.half_height - sum);
                if (apart + generous < sum + clearance_)
                    return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool is_inside(Spot centre, double radius) const {
        return room_.is_disc ? std::abs(centre) + radius <= room_.half_width + slack
                             : std::abs(centre.real()) + radius <= room_.half_width + slack &&
                                   std::abs(centre.imag()) + radius <= room_.half_height + slack;
    }

    /// Where a centre touches two things. Some of these spots are not free.
    [[nodiscard]] std::vector<Spot> touching_spots(std::vector<Orbit> orbits, double radius) const {
        const double right = room_.half_width - radius;
        const double top = room_.half_height - radius;
        if (orbits.empty())
            return {{right, room_.is_disc ? 0 : top}};
        const auto leg = [](double hypotenuse, double other) {
            return std::sqrt(std::max(hypotenuse * hypotenuse - other * other, 0.0));
        };
        std::vector<Spot> spots;
        if (room_.is_disc)
            orbits.push_back({0, right});
        for (const double side : {-1, 1}) {
            for (const double turn : {-1, 1}) {
                spots.emplace_back(side * right, room_.is_disc ? 0 : turn * top);
                for (const auto& [centre, reach] : room_.is_disc ? std::vector<Orbit>{} : orbits) {
                    spots.emplace_back(side * right,
                                       centre.imag() + turn * leg(reach, side * right - centre.real()));
                    spots.emplace_back(centre.real() + turn * leg(reach, side * top - centre.imag()),
                                       side * top);
                }
            }
        }
        for (const Orbit& from : orbits) {
            for (const Orbit& to : orbits) {
                const double apart = std::abs(to.centre - from.centre);
                if (apart == 0)
                    continue;
                const double along =
                    (apart + (from.radius * from.radius - to.radius * to.radius) / apart) / 2;
                spots.push_back(from.centre +
                                (to.centre - from.centre) / apart * Spot{along, leg(from.radius, along)});
            }
        }
        return spots;
    }

    bool construct(std::span<const double> radii, std::vector<Spot>& centres) const {
        if (centres.size() == radii.size())
            return true;
        const double radius = radii[centres.size()];
        std::vector<Orbit> orbits;
        for (const Spot centre : centres)
            orbits.push_back({centre, radii[orbits.size()] + radius + clearance_});
        for (const Spot spot : touching_spots(orbits, radius)) {
            const auto is_too_close = [&](const Orbit& orbit) {
                return std::abs(spot - orbit.centre) < orbit.radius - slack;
            };
            if (!is_inside(spot, radius) || std::ranges::any_of(orbits, is_too_close))
                continue;
            centres.push_back(spot);
            if (construct(radii, centres))
                return true;
            centres.pop_back();
        }
        return false;
    }

    Room room_;
    double clearance_;
    BruteForce::Geometry geometry_;
    std::map<std::vector<double>, bool> known_;
};

/// Tries every parent for each ring of one container.
class Parenting {
public:
    Parenting(const Instance& instance, const Container& container, BruteForce::Geometry geometry)
        : instance_(instance) {
        for (const RingType& type : instance.types) {
            const double hole = type.inner_radius - instance.rules.nesting_clearance / 2;
            rooms_.emplace_back(Room{true, hole, hole}, instance.rules.clearance, geometry);
        }
        const Box box = container.shape->bounds();
        rooms_.emplace_back(Room{container.shape->wall_count() == 1, box.width() / 2, box.height() / 2},
                            instance.rules.clearance, geometry);
    }

    /// The rings' types come largest first.
    bool holds(std::span<const std::size_t> rings) {
        holders_ = {{instance_.types.size(), std::numeric_limits<double>::infinity(), 0, {}}};
        return place(rings);
    }

private:
    /// The container or a ring.
    struct Holder {
        std::size_t room = 0;
        double outer_radius = 0;
        std::int64_t depth = 0;
        std::vector<double> contents;
    };

    bool place(std::span<const std::size_t> rings) {
        if (rings.empty())
            return true;
        const double radius = instance_.types[rings.front()].outer_radius;
        for (std::size_t index = 0; index < holders_.size(); ++index) {
            if (holders_[index].outer_radius <= radius ||
                holders_[index].depth == instance_.rules.max_nesting)
                continue;
            holders_[index].contents.push_back(radius);
            holders_.push_back({rings.front(), radius, holders_[index].depth + 1, {}});
            if (rooms_[holders_[index].room].fits(holders_[index].contents) && place(rings.subspan(1)))
                return true;
            holders_.pop_back();
            holders_[index].contents.pop_back();
        }
        return false;
    }

    const Instance& instance_;
    std::vector<SideBySide> rooms_; ///< The holes by type, and then the container.
    std::vector<Holder> holders_;
};

std::vector<std::size_t> members_of(std::size_t set, std::span<const std::size_t> types) {
    std::vector<std::size_t> members;
    for (std::size_t ring = 0; ring < types.size(); ++ring)
        if ((set >> ring & 1U) != 0)
            members.push_back(types[ring]);
    return members;
}

} // namespace

BruteForce::BruteForce(const Instance& instance, Geometry geometry) : containers_(instance.containers) {
    for (std::size_t type = 0; type < instance.types.size(); ++type)
        types_.insert(types_.end(), static_cast<std::size_t>(instance.types[type].demand), type);
    std::ranges::sort(types_, std::greater{},
                      [&](std::size_t type) { return instance.types[type].outer_radius; });
    for (const Container& container : containers_) {
        Parenting parenting(instance, container, geometry);
        std::vector<bool>& holds = holds_.emplace_back();
        for (std::size_t set = 0; set < std::size_t{1} << types_.size(); ++set) {
            const std::vector<std::size_t> rings = members_of(set, types_);
            double weight = 0;
            for (const std::size_t type : rings)
                weight += instance.types[type].weight;
            holds.push_back(container.available != 0 && weight <= container.payload.value_or(weight) &&
                            parenting.holds(rings));
        }
    }
}

double BruteForce::least_cost() const {
    std::vector<std::int64_t> used(containers_.size());
    return least_cost((std::size_t{1} << types_.size()) - 1, used);
}

/// Tries every container and every company for the last of the rings.
double BruteForce::least_cost(std::size_t rings, std::vector<std::int64_t>& used) const {
    double least = rings == 0 ? 0 : std::numeric_limits<double>::infinity();
    for (std::size_t set = rings; set > (rings ^ set); set = (set - 1) & rings) {
        for (std::size_t container = 0; container < containers_.size(); ++container) {
            if (!holds_[container][set] || containers_[container].available == used[container])
                continue;
            ++used[container];
            least = std::min(least, containers_[container].cost + least_cost(rings ^ set, used));
            --used[container];
        }
    }
    return least;
}

double BruteForce::greatest_value(std::span<const double> values) const {
    double greatest = 0;
    for (const std::vector<bool>& holds : holds_) {
        for (std::size_t set = 0; set < holds.size(); ++set) {
            double value = 0;
            for (const std::size_t type : members_of(set, types_))
                value += values[type];
            greatest = std::max(greatest, holds[set] ? value : 0);
        }
    }
    return greatest;
}

} // namespace rcpp
