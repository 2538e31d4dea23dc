#pragma once

#include "rcpp/support/index.hpp"
#include "rcpp/verdict.hpp"

#include <compare>
#include <cstddef>
#include <span>
#include <vector>

namespace rcpp {

/// Index into the distinct outer radii, largest first. Ring types of equal outer radius share a size.
using Size = Index<struct SizeKind>;

/// How many circles of each size go directly into one region.
class Pattern {
public:
    Pattern() = default;
    explicit Pattern(std::span<const int> counts);
    [[nodiscard]] static Pattern empty(std::size_t sizes) { return Pattern(std::vector<int>(sizes)); }

    [[nodiscard]] std::size_t sizes() const { return up_to_.size(); }
    [[nodiscard]] int count(Size size) const { return up_to_[size] - (size == 0 ? 0 : up_to_[size - 1]); }

    /// The number of circles of this size or larger.
    [[nodiscard]] int up_to(Size size) const { return up_to_[size]; }
    [[nodiscard]] int circles() const { return up_to_.empty() ? 0 : up_to_.back(); }

    /// The size of the circle with this index, counting from the largest.
    [[nodiscard]] Size size_of(int circle) const;

    /// `change` may be negative.
    void add(Size size, int change);

    /// Only the largest `circles` circles.
    [[nodiscard]] Pattern prefix(int circles) const;

    /// Whether dropping and shrinking circles can turn `other` into this. Then this fits wherever `other`
    /// does.
    [[nodiscard]] bool is_below(const Pattern& other) const {
        if (circles() > other.circles())
            return false;
        for (Size size{0}; size < up_to_.size(); ++size)
            if (up_to_[size] > other.up_to_[size])
                return false;
        return true;
    }

    /// The length of the longest prefix that is below `other`.
    [[nodiscard]] int prefix_below(const Pattern& other) const;

    /// The sum over all circles of their size's entry.
    [[nodiscard]] double total(std::span<const double> per_size) const;

    /// One radius per circle, largest first.
    [[nodiscard]] std::vector<double> circle_radii(std::span<const double> radii) const;

    auto operator<=>(const Pattern&) const = default;

private:
    std::vector<int> up_to_;
};

} // namespace rcpp
