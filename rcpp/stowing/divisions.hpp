#pragma once

#include "rcpp/stowing/nests.hpp"

namespace rcpp {

/// Stacks of one length, and the strings that they share.
struct Bays {
    std::int64_t stacks = 0;
    std::vector<Lot> lots = {}; ///< Largest first, with no guests yet.
};

/// A container's length divided into stacks, with its pipes shared out among them.
using Division = std::vector<Bays>;

/// A few divisions for these pipes, all of which the container must take. Those in which the pipes lie lowest
/// come first, and of those the ones with the shortest strings. A load that is a single row needs no more
/// stacks than that takes.
[[nodiscard]] std::vector<Division> promising_divisions(std::size_t container, const Counts& pipes,
                                                        const Yard& yard);

} // namespace rcpp
