#pragma once

#include "rcpp/stowing/heap.hpp"

// Builds heaps as a loader does: each pipe goes to the lowest place where it rests.

namespace rcpp {

struct DropStyle {
    bool from_middle = false; ///< Or else rows begin at a wall, which is denser.
    bool fills_gaps = true;   ///< Pipes also go beneath others.
};

/// Adds at most `most` such strings to the heap, and returns their centres. It heeds no limit.
[[nodiscard]] std::vector<Point> drop(Heap& heap, const Profile& profile, std::size_t most,
                                      DropStyle style = {});

/// Gives all strings new places in an empty bed: first those that can carry all others, and of those the
/// large and heavy. From the middle it also tries the long ones first, and the large ones, and
/// keeps the lowest heap. Returns false, and changes nothing, if one finds no place.
[[nodiscard]] bool drop_all(std::vector<PipeString>& strings, const Bed& bed, const Yard& yard,
                            DropStyle style, Budget& budget);

} // namespace rcpp
