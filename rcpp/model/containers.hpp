#pragma once

#include "rcpp/instance.hpp"

#include <span>

// Questions about all types of container of an instance.

namespace rcpp {

/// Their names, for a message.
[[nodiscard]] std::string names_of(std::span<const Container> containers);

/// The longest side of any container's box.
[[nodiscard]] double longest_side(std::span<const Container> containers);

// The parts of an instance's check, so that a reader can name the line. Each says what is wrong and how to
// mend it, or nothing if all is well.
[[nodiscard]] std::optional<std::string> find_fault(const Container& container);
[[nodiscard]] std::optional<std::string> find_fault(std::span<const Container> containers);
[[nodiscard]] std::optional<std::string> find_fault(const RingType& type,
                                                    std::span<const Container> containers);

} // namespace rcpp
