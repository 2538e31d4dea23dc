#pragma once

#include "rcpp/io/order/entry.hpp"

namespace rcpp::orders {

/// One way to settle all that an order leaves open.
struct Reading {
    /// What the figures of a role really are, and their unit where they state none.
    struct Sense {
        Role role = Role::ignore;
        std::string unit;
    };

    std::map<Role, Sense> senses = {};
    char decimal_mark = '.';
    bool inches_are_nominal = false;
    std::optional<double> length = {}; ///< From `--length`, in millimetres.
};

/// Why an entry is no product.
struct Flaw {
    Role role = Role::ignore; ///< Of the cell to mend.
    std::string cause;
};

/// An entry under one reading, in millimetres and kilograms. What is not known is 0.
struct Pipe {
    [[nodiscard]] double wall() const { return (outer - inner) / 2; }

    /// Whether a plan would be the same for both.
    [[nodiscard]] bool packs_like(const Pipe& other) const;

    double pieces = 0;
    double ordered = 0; ///< The pieces before they were rounded up.
    double outer = 0;
    double socket = 0; ///< Its diameter, if that is read and is the greater.
    double inner = 0;
    double length = 0;
    double weight = 0;
    double value = 0;
    double weight_per_length = 0;
    Role weighed_as = Role::ignore;
    std::optional<double> disagreement = {}; ///< The largest ratio of two figures that should be one.
    bool lacks_length = false;               ///< Its weight or its quantity needs one.
    std::optional<Flaw> flaw = {};
};

[[nodiscard]] Pipe pipe_of(const Entry& entry, const Reading& reading);

/// To twelve digits, so that 110 − 2 · 6.6 and 96.8 are one number, in whatever unit they were given.
[[nodiscard]] double tidied(double value);

/// Tables round, so a wall and an inner diameter may disagree by so many millimetres.
[[nodiscard]] double table_rounding(double outer_diameter);

// A length with no unit is in metres up to the first, and in millimetres from the second on.
inline constexpr double most_metres = 50;
inline constexpr double least_millimetres = 500;

} // namespace rcpp::orders
