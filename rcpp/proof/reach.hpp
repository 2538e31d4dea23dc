#pragma once

#include "rcpp/proof/group.hpp"

#include <array>
#include <cstddef>
#include <span>

namespace rcpp {

/// Tells from the boxes of a node's domains which shadows are worth casting on which domains. Any answer is
/// sound, since a shadow that is left out only keeps more places.
class Reach {
public:
    /// Laid out for vector code.
    struct Boxes {
        using Column = std::array<double, most_groups>;
        Column x{}, y{}, half_width{}, half_height{}, radius{};
        std::size_t size = 0;
    };

    void assign(std::span<const Group> groups) {
        boxes_.size = groups.size();
        for (std::size_t index = 0; index < groups.size(); ++index) {
            boxes_.radius[index] = groups[index].radius;
            update(index, groups[index].domain.box());
        }
    }

    void update(std::size_t index, const Box& box) {
        boxes_.x[index] = box.centre().x;
        boxes_.y[index] = box.centre().y;
        boxes_.half_width[index] = box.width() / 2;
        boxes_.half_height[index] = box.height() / 2;
    }

    /// The groups on which this group's shadow may fall.
    [[nodiscard]] GroupSet targets_of(const Group& group) const;

    /// The groups whose shadows may fall on this group.
    [[nodiscard]] GroupSet sources_for(const Group& group) const;

private:
    Boxes boxes_;
};

} // namespace rcpp
