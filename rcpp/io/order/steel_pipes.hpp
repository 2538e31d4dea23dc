#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace rcpp::orders {

/// A size of ASME B36.10 and B36.19.
struct SteelPipe {
    static constexpr std::size_t schedules = 18;

    /// In millimetres.
    [[nodiscard]] double outer() const;

    /// In millimetres, for a schedule like "40", "10s" or "xs". Nothing if the size does not come in it.
    [[nodiscard]] std::optional<double> wall(std::string_view schedule) const;

    double nps = 0;
    int dn = 0;
    double inches = 0;                        ///< The outer diameter.
    std::array<int, schedules> thousandths{}; ///< The walls, of an inch.
};

[[nodiscard]] bool is_schedule(std::string_view name);

// Null if there is no such size.
[[nodiscard]] const SteelPipe* steel_pipe_of_nps(double nps);
[[nodiscard]] const SteelPipe* steel_pipe_of_dn(double dn);
[[nodiscard]] const SteelPipe* steel_pipe_of_outer(double millimetres);

} // namespace rcpp::orders
