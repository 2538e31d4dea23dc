#pragma once

#include "rcpp/certificate.hpp"
#include "rcpp/geometry.hpp"
#include "rcpp/instance.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace rcpp {

struct Ring {
    std::size_t type = 0;
    Point centre;                      ///< In the container's coordinates.
    std::optional<std::size_t> parent; ///< The ring of the same layout that directly holds this one.
    double z = 0;                      ///< In a shipment: where the pipe begins, from the front wall.

    /// In a shipment under a nesting clearance: from where it rests on its host's bore to where it is slid
    /// in, and keeps that clearance.
    Point lift = {};

    bool operator==(const Ring&) const = default;
};

/// One filled container, nested rings included, and how often it is loaded this way. In a shipment, the rings
/// are pipes, in the order of loading.
struct Layout {
    std::int64_t count = 0;
    std::vector<Ring> rings;
    std::size_t container = 0; ///< The type of the container.

    bool operator==(const Layout&) const = default;
};

/// Layouts that meet the demand exactly, and how little any plan can cost.
struct Plan {
    std::vector<Container> containers;
    std::vector<Layout> layouts;
    double lower_bound = 0;
    std::optional<Certificate> certificate = {};
    Rules rules = {};

    [[nodiscard]] std::int64_t containers_used() const;

    /// How many containers of each type the plan uses.
    [[nodiscard]] std::vector<std::int64_t> uses() const;

    [[nodiscard]] double cost() const;
    [[nodiscard]] bool is_optimal() const { return lower_bound == cost(); }

    bool operator==(const Plan&) const = default;
};

/// When a search improved its plan or its bound.
struct Milestone {
    double seconds = 0;
    double cost = 0; ///< Infinite before the first plan.
    double lower_bound = 0;
};

} // namespace rcpp
