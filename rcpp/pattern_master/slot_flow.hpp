#pragma once

#include "rcpp/geometry/pattern.hpp"

#include <cstdint>
#include <span>
#include <vector>

namespace rcpp {

/// How many rings of one size go into slots of some size.
struct SlotShare {
    Size slot_size{0};
    std::int64_t rings = 0;
};

/// Sends rings to slots of their own size or larger, as a maximum flow. Both arguments and the result go by
/// size. Throws `std::logic_error` if a ring is left without a slot.
[[nodiscard]] std::vector<std::vector<SlotShare>> assign_slots(std::span<const std::int64_t> rings,
                                                               std::span<const std::int64_t> slots);

} // namespace rcpp
