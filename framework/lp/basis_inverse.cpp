#include "lp/basis_inverse.hpp"

#include <cmath>

namespace bap {
namespace {

using Vector = BasisInverse::Vector;

constexpr double negligible = 1e-14;

void add_multiple(Vector& sum, double factor, const Vector& term) {
    for (std::size_t index = 0; index < sum.size(); ++index)
        sum[index] += factor * term[index];
}

/// Two numbers in one register. GCC does not find that form for a sum by itself.
using TwoDoubles [[gnu::vector_size(2 * sizeof(double))]] = double;

/// Several sums at once, so that no addition waits for the one before.
double dot(const Vector& a, const Vector& b) {
    constexpr std::size_t stride = 8;
    const auto products = [&](std::size_t at) {
        return TwoDoubles{a[at], a[at + 1]} * TwoDoubles{b[at], b[at + 1]};
    };
    TwoDoubles first{};
    TwoDoubles second{};
    std::size_t index = 0;
    for (; index + stride <= a.size(); index += stride) {
        first += products(index) + products(index + 2);
        second += products(index + 4) + products(index + 6);
    }
    double sum = (first[0] + first[1]) + (second[0] + second[1]);
    for (; index < a.size(); ++index)
        sum += a[index] * b[index];
    return sum;
}

} // namespace

BasisInverse::BasisInverse(std::size_t rows) : by_row_(rows, Vector(rows)) {
    for (std::size_t row = 0; row < rows; ++row)
        by_row_[row][row] = -1;
}

Vector BasisInverse::solve(std::span<const Entry> column) const {
    Vector solved(size());
    for (const auto& [row, coefficient] : column)
        add_multiple(solved, coefficient, by_row_[row]);
    return solved;
}

Vector BasisInverse::solve_transposed(const Vector& by_place) const {
    Vector solved(size());
    for (std::size_t row = 0; row < size(); ++row)
        solved[row] = dot(by_row_[row], by_place);
    return solved;
}

Vector BasisInverse::line(std::size_t place) const {
    Vector line(size());
    for (std::size_t row = 0; row < size(); ++row)
        line[row] = by_row_[row][place];
    return line;
}

Vector BasisInverse::line_lengths() const {
    Vector lengths(size());
    for (const Vector& column : by_row_)
        for (std::size_t place = 0; place < lengths.size(); ++place)
            lengths[place] += column[place] * column[place];
    return lengths;
}

void BasisInverse::pivot(std::size_t place, const Vector& solved) {
    for (Vector& column : by_row_) {
        const double factor = std::abs(column[place]) > negligible ? column[place] / solved[place] : 0;
        if (factor != 0)
            add_multiple(column, -factor, solved);
        column[place] = factor;
    }
}

void BasisInverse::add_row(const Vector& coefficients_by_place) {
    for (Vector& column : by_row_)
        column.push_back(dot(column, coefficients_by_place));
    const std::size_t rows = size() + 1;
    by_row_.emplace_back(rows).back() = -1;
}

void BasisInverse::remove_row(std::size_t row, std::size_t place) {
    by_row_.erase(by_row_.begin() + static_cast<std::ptrdiff_t>(row));
    for (Vector& column : by_row_)
        column.erase(column.begin() + static_cast<std::ptrdiff_t>(place));
}

} // namespace bap
