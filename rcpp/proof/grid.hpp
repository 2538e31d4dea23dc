#pragma once

#include "rcpp/proof/group.hpp"

namespace rcpp {

/// Equal cells that cover a box, and are each just too small for two centres. The fewer cells a shared domain
/// ends in, the fewer ways there are to divide its circles among them.
struct Grid {
    double along = 1; ///< The number of cells along the box's longer side.
    double across = 1;

    /// The grid with the fewest cells over the group's box.
    [[nodiscard]] static Grid over(const Group& group);

    [[nodiscard]] double cells() const { return along * across; }
};

} // namespace rcpp
