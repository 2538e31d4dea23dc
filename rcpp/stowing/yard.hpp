#pragma once

#include "rcpp/geometry/disc.hpp"
#include "rcpp/problem/catalogue.hpp"
#include "rcpp/stowing/stowage.hpp"

#include <span>

namespace rcpp {

/// What a string's neighbours see of it.
struct Profile {
    double radius = 0;
    double span = 0; ///< The string's length.
    double need = 0; ///< The length between its outermost bearing points, which a support has to cover.

    [[nodiscard]] bool can_carry(const Profile& other) const { return span >= other.need; }

    auto operator<=>(const Profile&) const = default;
};

/// A container's cross-section or a hole, and how exactly strings have to lie in it.
struct Bed {
    const Region& region;
    double clearance;
    double slack; ///< The overlap that a new place may have.
};

/// A mass, and the sum of its parts' masses times their centres.
struct Mass {
    double amount = 0;
    Point moment = {};
};

/// A shipment as the stowing sees it, with the measurements of its strings and stacks.
class Yard {
public:
    /// The instance must be a shipment that is free of faults, and must outlive this.
    explicit Yard(const Instance& instance);

    [[nodiscard]] const Instance& instance() const { return instance_; }
    [[nodiscard]] const Catalogue& catalogue() const { return catalogue_; }
    [[nodiscard]] const RingType& type(std::size_t index) const { return instance_.types[index]; }
    [[nodiscard]] const Container& container(std::size_t index) const { return instance_.containers[index]; }
    [[nodiscard]] std::size_t types() const { return instance_.types.size(); }
    [[nodiscard]] std::size_t containers() const { return instance_.containers.size(); }
    [[nodiscard]] Counts demands() const;

    /// The types in demand, by falling outer and then inner radius.
    [[nodiscard]] std::span<const std::size_t> largest_first() const { return largest_first_; }

    /// Whether the container is available, and can take one such pipe.
    [[nodiscard]] bool takes(std::size_t container, std::size_t type) const {
        return most_[container][type] > 0;
    }

    /// With the tolerance that a plan may use. Infinite if there is none.
    [[nodiscard]] double payload(std::size_t container) const;
    [[nodiscard]] double area(std::size_t container) const { return areas_[container]; }
    [[nodiscard]] std::int64_t most_nested() const;

    [[nodiscard]] Bed bed_of(std::size_t container) const;
    [[nodiscard]] Bed bed_in(std::size_t host_type) const;  ///< Under the nesting clearance.
    [[nodiscard]] Bed bore_of(std::size_t host_type) const; ///< As it really is.
    [[nodiscard]] double hole_of(std::size_t type) const { return holes_[type].bounds().high.x; }

    /// Whether one string may lie in another that is otherwise empty, and rest there.
    [[nodiscard]] bool may_nest(const PipeString& guest, const PipeString& host) const;

    [[nodiscard]] Profile profile_of(const PipeString& string) const;

    /// The disc that a pipe takes in a cross-section, with the clearance.
    [[nodiscard]] double disc_of(std::size_t index) const;

    // These include the guests.
    [[nodiscard]] double length_of(std::span<const PipeString> strings) const;
    [[nodiscard]] double weight_of(std::span<const PipeString> strings) const;
    [[nodiscard]] double weight_of(const Stowage& stowage) const;
    [[nodiscard]] Mass mass_of(std::span<const PipeString> strings) const; ///< What counts for the balance.
    [[nodiscard]] Counts pipes_in(const Stowage& stowage) const;           ///< In one container.

    /// The share of the container's volume that the outermost pipes take.
    [[nodiscard]] double fill_of(const Stowage& stowage) const;

private:
    const Instance& instance_;
    Catalogue catalogue_;
    std::vector<Counts> most_;
    std::vector<double> masses_;
    std::vector<double> areas_;
    std::vector<Disc> holes_;
    std::vector<Disc> bores_;
    std::vector<std::size_t> largest_first_;
    double slack_share_;
    double hole_slack_;
};

/// Adds the pipes of these strings and of their guests, so many times.
void add_pipes(std::span<const PipeString> strings, std::int64_t times, Counts& pipes);

} // namespace rcpp
