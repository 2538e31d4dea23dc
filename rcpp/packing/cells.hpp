#pragma once

#include "rcpp/geometry.hpp"

#include <cstdint>
#include <utility>
#include <vector>

namespace rcpp {

/// A cell list: finds the circles near a box in a time that does not grow with their number.
class Cells {
public:
    /// Circles outside the bounds count as lying in the outermost cells. The cells are made larger than
    /// `side` if there would be more than a few for each of the `expected` circles.
    Cells(const Box& bounds, double side, std::size_t expected);

    /// Circles get their index from the order in which they are added.
    void add(const Circle& circle);

    /// Calls `visit(index)` once for each circle whose bounding box shares a cell with `box`, until it
    /// returns false. Returns false if `visit` did.
    template <class Visit>
    bool for_each_near(const Box& box, Visit visit) {
        ++query_;
        const Span span = span_of(box);
        for (std::size_t row = span.low_row; row <= span.high_row; ++row)
            for (std::size_t column = span.low_column; column <= span.high_column; ++column)
                for (std::uint32_t link = heads_[row * columns_ + column]; link != 0;
                     link = links_[link].next)
                    if (const std::uint32_t circle = links_[link].circle;
                        std::exchange(seen_in_[circle], query_) != query_ && !visit(circle))
                        return false;
        return true;
    }

private:
    struct Span {
        std::size_t low_column, high_column, low_row, high_row;
    };
    struct Link {
        std::uint32_t circle;
        std::uint32_t next; ///< 0 ends the cell's list.
    };

    [[nodiscard]] Span span_of(const Box& box) const;

    Point origin_;
    double per_side_;
    std::size_t columns_;
    std::size_t rows_;
    std::vector<std::uint32_t> heads_;
    std::vector<Link> links_{Link{}};
    std::vector<std::uint64_t> seen_in_; ///< By circle: the last query that has visited it.
    std::uint64_t query_ = 0;
};

inline Box box_around(Point centre, double reach) {
    return {centre - Point{reach, reach}, centre + Point{reach, reach}};
}

} // namespace rcpp
