#pragma once

#include "bap/column.hpp"

#include <span>
#include <vector>

namespace bap {

/// The inverse of a simplex basis B, as a dense matrix. Each basic variable has a place, which is its column
/// in B. The slack of a row is the column with −1 in that row.
class BasisInverse {
public:
    using Vector = std::vector<double>;

    /// Of the slacks, each in the place of its row.
    explicit BasisInverse(std::size_t rows);

    [[nodiscard]] std::size_t size() const { return by_row_.size(); }

    /// B⁻¹ · column, by place.
    [[nodiscard]] Vector solve(std::span<const Entry> column) const;

    /// by_place · B⁻¹, by row.
    [[nodiscard]] Vector solve_transposed(const Vector& by_place) const;

    /// One place's line of B⁻¹, by row.
    [[nodiscard]] Vector line(std::size_t place) const;

    /// The squared lengths of all lines.
    [[nodiscard]] Vector line_lengths() const;

    /// The column for which `solve` gave `solved` takes the place.
    void pivot(std::size_t place, const Vector& solved);

    /// The new row's slack gets a new last place.
    void add_row(const Vector& coefficients_by_place);

    /// The row's slack must be in that place. Later rows and places move up.
    void remove_row(std::size_t row, std::size_t place);

private:
    std::vector<Vector> by_row_; ///< The columns of B⁻¹.
};

} // namespace bap
