#pragma once

#include "rcpp/proof/rounded.hpp"
#include "rcpp/region.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// A weighted area bound for circles of several radii in a rectangle or a disc. A circle weighs as much as
/// the area of a disc of radius √`share`, and a `margin` along the wall is lost. It holds if every gap
/// between three circles, or two and the wall, pays for its part of that. This class only checks the
/// conditions of the theorem, which docs/bounds.md proves. The numbers in its comments are those of the
/// conditions there. A condition counts as met only if rounding cannot have decided it.
class PowerCells {
public:
    /// The region's outline must be a rectangle or a disc. It must outlive this.
    PowerCells(const Region& region, double margin);

    /// The greatest margin that the gap between the wall and two circles of this radius and share pays for.
    [[nodiscard]] static double greatest_margin(const Region& region, double radius, double share);

    /// The greatest share for one more radius that the gaps between touching circles pay for.
    [[nodiscard]] double greatest_share(double radius) const;

    /// Adds a radius if the theorem then still holds. Otherwise it changes nothing, and returns false.
    bool admit(double radius, double share);

    /// In every packing of admitted radii, π times the sum of the shares is at most this.
    [[nodiscard]] double capacity() const;

private:
    /// The wall is site 0. Its radius is 0 if it is straight, and negative in a disc.
    struct Site {
        Rounded radius;
        Rounded share;
    };

    /// Where the cells of a circle and of an earlier site meet.
    struct Edge {
        double paid_from = 0; ///< The level from which it owes nothing, wherever the two are.
        double widest = 0;    ///< The greatest gap between the two at a vertex below that of its three edges.
    };

    /// The piece of an edge from its foot up to some level.
    struct Piece {
        Rounded credit;
        Rounded turn; ///< π less the angle under which the two sites are seen from its upper end.
    };

    [[nodiscard]] static std::size_t index_of(std::size_t circle, std::size_t earlier) {
        return (circle - 1) * (circle + 2) / 2 + earlier;
    }
    [[nodiscard]] bool is_round() const { return sites_.front().radius.value() < 0; }

    [[nodiscard]] static Rounded spare(const Site& a, const Site& b);
    [[nodiscard]] static bool leave_gap(const Site& a, const Site& b, const Site& c);
    [[nodiscard]] static Rounded inradius_of(const Site& a, const Site& b, const Site& c);
    [[nodiscard]] Rounded excess(const Site& a, const Site& b, const Site& c) const;
    [[nodiscard]] bool is_below_far_level(double level, const Site& circle) const;
    [[nodiscard]] Rounded foot_level(std::size_t circle, std::size_t other, double gap) const;
    [[nodiscard]] Piece piece(std::size_t circle, std::size_t other, double level) const;
    [[nodiscard]] Rounded gap_at(std::size_t circle, std::size_t other, double level, double turn) const;
    [[nodiscard]] bool keeps_wall_foot(std::size_t circle) const;
    [[nodiscard]] bool keeps_foot(std::size_t circle, std::size_t other) const;

    bool add_edge(std::size_t circle, std::size_t other);
    bool add_vertex(std::size_t a, std::size_t b, std::size_t c);
    bool add_last_site();

    const Region* region_;
    double margin_;
    std::vector<Site> sites_;
    std::vector<Edge> edges_;
    double highest_level_ = 0; ///< Of the edges' `paid_from`.
};

} // namespace rcpp
