#include "rcpp/io/minlp.hpp"

#include "rcpp/geometry/outline.hpp"
#include "rcpp/input_error.hpp"

#include <fmt/format.h>

#include <cmath>
#include <iterator>
#include <span>

namespace rcpp {
namespace {

constexpr double most_constraints = 2e6;
constexpr double bytes_per_constraint = 150;

/// Solvers allow each constraint an absolute error of about 10⁻⁶. That must be small beside the square of a
/// radius, and large beside the rounding error in the square of a side.
constexpr double least_exported_radius = 0.1;
constexpr double greatest_exported_side = 1e4;
constexpr double scaled_side = 100;

bool nests(const RingType& inner, const RingType& outer, double tolerance) {
    return inner.outer_radius < outer.outer_radius && inner.outer_radius <= outer.inner_radius + tolerance;
}

/// Enough for a square grid of each type on its own.
double enough_containers(const Instance& instance) {
    const auto& [shape, cost, available, payload, length, margin] = instance.containers[0];
    double containers = 0;
    for (const RingType& type : instance.types) {
        const auto along = [&](double side) {
            return std::max(std::floor(side / (2 * type.outer_radius)), 1.0);
        };
        containers += std::ceil(static_cast<double>(type.demand) /
                                (along(shape->bounds().width()) * along(shape->bounds().height())));
    }
    return std::max(std::min(containers, available ? static_cast<double>(*available) : containers), 1.0);
}

void require_writable_size(const Instance& instance, const std::string& file) {
    const auto pairs = [](double count) { return count * (count - 1) / 2; };
    const double tolerance = instance.containers[0].shape->tolerance();
    double rings = 0;
    double constraints = 0;
    for (const RingType& outer : instance.types) {
        double guests = 0;
        for (const RingType& inner : instance.types)
            guests += nests(inner, outer, tolerance) ? static_cast<double>(inner.demand) : 0;
        rings += static_cast<double>(outer.demand);
        constraints += static_cast<double>(outer.demand) * (guests + pairs(guests));
    }
    constraints += rings + enough_containers(instance) * (1 + rings + pairs(rings));
    if (constraints > most_constraints)
        throw InputError(
            file,
            fmt::format("the compact model of {:.0f} rings would have {:.3g} constraints and take about "
                        "{:.3g} GB, and the limit is {:.0f} constraints; lower the demands",
                        rings, constraints, constraints * bytes_per_constraint / 1e9, most_constraints));
}

/// The power of ten by which lengths are multiplied. Those that suit a solver stay as they are.
int scale_exponent(const Instance& instance) {
    const double side = instance.containers[0].shape->bounds().longer_side();
    double radius = side;
    for (const RingType& type : instance.types)
        if (type.demand > 0)
            radius = std::min(radius, type.outer_radius);
    if (radius >= least_exported_radius && side <= greatest_exported_side)
        return 0;
    return static_cast<int>(
        std::ceil(std::log10(std::max(scaled_side / side, least_exported_radius / radius))));
}

class Writer {
public:
    explicit Writer(const Instance& instance)
        : container_(instance.containers[0]), exponent_(scale_exponent(instance)),
          width_(scaled(container_.shape->bounds().width())),
          height_(scaled(container_.shape->bounds().height())),
          containers_(static_cast<std::size_t>(enough_containers(instance))) {
        for (const RingType& type : instance.types)
            rings_.insert(rings_.end(), static_cast<std::size_t>(type.demand), type);
    }

    std::string write() {
        put("\\ Recursive circle packing: {} rings, at most {} containers.\n", rings_.size(), containers_);
        put("\\ Scale: 1e{}. Every length here is the instance's times this.\nMinimize\n cost:\n", exponent_);
        for (std::size_t container = 0; container < containers_; ++container)
            put("  + {} z_{}\n", container_.cost, container);
        put("Subject To\n");
        for (std::size_t container = 0; container < containers_; ++container)
            write_container(container);
        for (std::size_t ring = 0; ring < rings_.size(); ++ring) {
            write_place(ring);
            write_hole(ring);
        }
        put("Bounds\n");
        for (std::size_t ring = 0; ring < rings_.size(); ++ring) {
            const double radius = scaled(rings_[ring].outer_radius);
            put(" {} <= x_{} <= {}\n", radius, ring, std::max(width_ - radius, radius));
            put(" {} <= y_{} <= {}\n", radius, ring, std::max(height_ - radius, radius));
        }
        return std::move(text_) + "Binaries\n" + binaries_ + "End\n";
    }

private:
    template <class... Values>
    void put(fmt::format_string<Values...> format, Values&&... values) {
        fmt::format_to(std::back_inserter(text_), format, std::forward<Values>(values)...);
    }

    [[nodiscard]] double scaled(double length) const {
        const double power = std::pow(10.0, std::abs(exponent_)); // exact, which its inverse is not
        return exponent_ < 0 ? length / power : length * power;
    }

    /// Asks the instance's own radii, since scaling could round two of them to one.
    [[nodiscard]] bool nests_in(std::size_t ring, std::size_t holder) const {
        return nests(rings_[ring], rings_[holder], container_.shape->tolerance());
    }

    void put_squared_distance(std::size_t a, std::size_t b) {
        put("[ x_{0} ^2 - 2 x_{0} * x_{1} + x_{1} ^2 + y_{0} ^2 - 2 y_{0} * y_{1} + y_{1} ^2 ]", a, b);
    }

    /// Two rings that both lie directly in the place keep their distance. `letter` says what kind of place it
    /// is.
    void write_apart(std::span<const std::size_t> guests, char letter, std::size_t place) {
        for (std::size_t second = 0; second < guests.size(); ++second) {
            for (const std::size_t a : guests.first(second)) {
                const std::size_t b = guests[second];
                const double reach = squared(scaled(rings_[a].outer_radius + rings_[b].outer_radius));
                put(" apart_{0}_{1}_{2}_{3}: - {4} {0}_{1}_{3} - {4} {0}_{2}_{3} + ", letter, a, b, place,
                    reach);
                put_squared_distance(a, b);
                put(" >= -{}\n", reach);
            }
        }
    }

    /// Ordering the containers is the only one of the paper's symmetry constraints that cuts off no optimum.
    void write_container(std::size_t container) {
        binaries_ += fmt::format(" z_{}\n", container);
        if (container > 0)
            put(" order_{0}: z_{0} - z_{1} >= 0\n", container - 1, container);
        else if (container_.available == 0 || rings_.empty())
            put(" unused: z_0 <= 0\n");
        std::vector<std::size_t> guests;
        for (std::size_t ring = 0; ring < rings_.size(); ++ring) {
            put(" used_{0}_{1}: w_{0}_{1} - z_{1} <= 0\n", ring, container);
            binaries_ += fmt::format(" w_{}_{}\n", ring, container);
            guests.push_back(ring);
        }
        write_apart(guests, 'w', container);
    }

    void write_place(std::size_t ring) {
        put(" place_{}:\n", ring);
        for (std::size_t container = 0; container < containers_; ++container)
            put("  + w_{}_{}\n", ring, container);
        for (std::size_t holder = 0; holder < rings_.size(); ++holder)
            if (nests_in(ring, holder))
                put("  + u_{}_{}\n", ring, holder);
        put("  = 1\n");
    }

    /// The paper bounds the distance itself, which the format cannot say. Bounding its square is the same for
    /// whole u.
    void write_hole(std::size_t holder) {
        std::vector<std::size_t> guests;
        for (std::size_t ring = 0; ring < rings_.size(); ++ring) {
            if (!nests_in(ring, holder))
                continue;
            const double both = scaled(rings_[ring].outer_radius + rings_[holder].outer_radius);
            const double play =
                squared(std::max(scaled(rings_[holder].inner_radius - rings_[ring].outer_radius), 0.0));
            const double farthest = std::max(squared(width_ - both) + squared(height_ - both), play);
            put(" inside_{0}_{1}: {2} u_{0}_{1} + ", ring, holder, farthest - play);
            put_squared_distance(ring, holder);
            put(" <= {}\n", farthest);
            binaries_ += fmt::format(" u_{}_{}\n", ring, holder);
            guests.push_back(ring);
        }
        write_apart(guests, 'u', holder);
    }

    const Container& container_;
    int exponent_;
    double width_; ///< Scaled, unlike the radii of `rings_`.
    double height_;
    std::size_t containers_;
    std::vector<RingType> rings_;
    std::string text_;
    std::string binaries_;
};

} // namespace

std::string minlp_text(const Instance& instance, const std::string& file) {
    if (instance.containers.size() != 1 || outline_of(*instance.containers[0].shape) != Outline::rectangle)
        throw InputError(
            file,
            "the compact model is for one rectangle; give at most one --container, of the form rect:WxH");
    const bool has_weight =
        std::ranges::any_of(instance.types, [](const RingType& type) { return type.weight > 0; });
    if (instance.rules != Rules{} || (has_weight && instance.containers[0].payload))
        throw InputError(file, "the compact model has no loading rules and no payload; leave them out, and "
                               "give the container as rect:WxH");
    require_writable_size(instance, file);
    return Writer(instance).write();
}

} // namespace rcpp
