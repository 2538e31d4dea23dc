#pragma once

#include "rcpp/model/hold.hpp"
#include "rcpp/packing/cells.hpp"
#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"

namespace rcpp {

/// The strings in one bed, as circles under gravity, and the places where one more would rest.
class Heap {
public:
    struct Body {
        Point centre;
        Profile profile;
        bool is_present = true;
    };

    /// The cells suit so many bodies of about this radius. The bed's region and the budget must outlive this.
    Heap(const Bed& bed, double radius, std::size_t expected, Budget& budget);

    /// A heap of these strings where they lie, with room for `more`. They are its first bodies.
    Heap(const Bed& bed, std::span<const PipeString> strings, const Yard& yard, Budget& budget,
         std::size_t more = 0);

    /// Returns the body's index, which is never used again.
    std::size_t add(Point centre, const Profile& profile);
    void remove(std::size_t body) { bodies_[body].is_present = false; }

    [[nodiscard]] const Bed& bed() const { return bed_; }
    [[nodiscard]] std::span<const Body> bodies() const { return bodies_; }
    [[nodiscard]] Budget& budget() { return budget_; }

    /// The bodies that are present, and whose outlines, with the clearance, come within `reach` of the point.
    /// Valid until the next call.
    [[nodiscard]] std::span<const std::size_t> near(Point point, double reach);

    /// The other bodies that touch this one. Valid until the next call of this or of `near`.
    [[nodiscard]] std::span<const std::size_t> touching(std::size_t body);

    [[nodiscard]] Hold hold_by_walls(std::size_t body) const;

    /// Adds the push of a body that touches, if it is long enough to carry the other.
    void add_push(Hold& hold, std::size_t support, Point centre, const Profile& profile) const;

    // These add places where such a string would rest, were it not for other bodies in the way.
    void add_wall_places(const Profile& profile, std::vector<Point>& places) const;
    void add_places_on(std::size_t body, const Profile& profile,
                       std::vector<Point>& places); ///< And earlier ones.

    [[nodiscard]] bool is_free(Point centre, double radius);

    /// Whether no body lies over the place, so that a pipe can be lowered into it.
    [[nodiscard]] bool is_open(Point centre, double radius);

    /// Where a circle that falls straight down first meets a body, or else the bottom of the bed's box.
    [[nodiscard]] Point landing(Point centre, double radius);

private:
    void add_places_at_wall(std::size_t body, int index, const Profile& profile,
                            std::vector<Point>& places) const;

    Bed bed_;
    Budget& budget_;
    Cells cells_;
    std::vector<Body> bodies_;
    std::vector<std::size_t> found_;
    double top_ = -bap::unlimited; ///< No centre is higher.
};

} // namespace rcpp
