#pragma once

#include "rcpp/io/order/pipe.hpp"

// What real pipes are like. docs/reading-orders.md lists the ranges.

namespace rcpp::orders {

/// How well one reading of an order fits physics, and the order's own figures each other.
struct Plausibility {
    enum class Support {
        none,
        uniform, ///< No density is known, but all products would have the same length.
        material ///< Each density is that of a common material, or two columns give the same weight.
    };

    /// Less is better.
    [[nodiscard]] auto rank() const { return std::tuple(faults, -static_cast<int>(support), oddities); }

    int faults = 0; ///< Figures that no pipe has.
    bool has_faulty_sizes = false;
    Support support = Support::none;
    int oddities = 0; ///< Figures that few pipes have.
    bool is_named =
        false; ///< The material is steel, whose range is narrow, or the products' names confirm it.
    bool is_certain = false; ///< Several sizes have the same density, which chance would not give.
};

/// `words` are those of each pipe's description.
[[nodiscard]] Plausibility plausibility_of(std::span<const Pipe> pipes, std::span<const Words> words);

/// The pipe's figures that no pipe has, each as a phrase for a message.
[[nodiscard]] std::vector<std::string> implausible_figures(const Pipe& pipe, Words words);

/// A casing counts as steel where a reading is in doubt, but wells have casings of PVC too.
[[nodiscard]] bool is_vinyl_casing(const Pipe& pipe, Words words);

/// In g/cm³. Nothing without a weight, or without the length that it needs.
[[nodiscard]] std::optional<double> density_of(const Pipe& pipe);

/// Whether so many kilograms could be the weight of this pipe, or of one metre of it.
[[nodiscard]] bool may_weigh(const Pipe& pipe, double kilograms);

[[nodiscard]] bool is_too_light_to_be_solid(const Pipe& pipe);

/// Whether a pipe of this outer diameter could have this wall, in any one unit.
[[nodiscard]] bool may_be_wall(double outer, double wall);

} // namespace rcpp::orders
