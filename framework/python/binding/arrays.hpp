#pragma once

#include "binding/interpreter.hpp"

#include <span>
#include <vector>

// NumPy is reached through its Python functions and the buffer protocol, so one build works with all its
// versions.

namespace bap::python {

/// A new array with a copy of the items' bytes. With `columns`, it has two dimensions.
[[nodiscard]] py::object array_of(std::span<const std::byte> bytes, py::handle dtype,
                                  std::size_t columns = 0);

[[nodiscard]] py::object array_of(std::span<const double> numbers, std::size_t columns = 0);

/// The numbers of a sequence, or with `columns` those of a sequence of such rows. Throws `Mismatch`.
[[nodiscard]] std::vector<double> numbers_in(py::handle given, std::size_t columns = 0);

} // namespace bap::python
