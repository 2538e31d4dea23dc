#pragma once

#include "rcpp/region.hpp"

#include <cstddef>
#include <vector>

namespace rcpp {

/// A weighted area bound for circles of several radii in a rectangle or a disc. A circle weighs as much as
/// the area of a disc of radius √`share`, and a `margin` along the wall is lost. It holds if every gap
/// between three circles, or two and the wall, pays for its part of that. This class only checks the
/// conditions of the theorem, which docs/bounds.md proves. The numbers in its comments are those of the
/// conditions there.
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
        double radius = 0;
        double share = 0;
    };

    /// Where the cells of a circle and of an earlier site meet.
    struct Edge {
        double paid_from = 0; ///< The level from which it owes nothing, wherever the two are.
        double widest = 0;    ///< The greatest gap between the two at a vertex below that of its three edges.
    };

    [[nodiscard]] static std::size_t index_of(std::size_t circle, std::size_t earlier) {
        return (circle - 1) * (circle + 2) / 2 + earlier;
    }
    [[nodiscard]] bool is_round() const { return sites_.front().radius < 0; }

    [[nodiscard]] double wall_term(double inradius) const;
    [[nodiscard]] double excess(const Site& a, const Site& b, const Site& c) const;
    [[nodiscard]] double near_levels_end(const Site& circle) const;
    [[nodiscard]] double foot_level(std::size_t circle, std::size_t other, double gap) const;
    [[nodiscard]] double credit(std::size_t circle, std::size_t other, double level) const;
    [[nodiscard]] double angle(std::size_t circle, std::size_t other, double level) const;
    [[nodiscard]] double gap_at(std::size_t circle, std::size_t other, double level, double angle) const;
    [[nodiscard]] bool keeps_foot(std::size_t circle, std::size_t other) const;

    bool add_edge(std::size_t circle, std::size_t other);
    bool add_vertex(std::size_t a, std::size_t b, std::size_t c);
    bool add_last_site();

    const Region* region_;
    double margin_;
    std::vector<Site> sites_;
    std::vector<Edge> edges_;
    double highest_wall_level_ = 0; ///< Of the levels below which a vertex on the wall may owe something.
};

} // namespace rcpp
