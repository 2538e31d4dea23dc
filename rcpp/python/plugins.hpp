#pragma once

#include "values.hpp"

namespace bap::python {

/// From the keywords `packers`, `pricers`, `refuters` and `on_problem`. Throws `Mismatch`.
[[nodiscard]] rcpp::Plugins plugins_from(const py::dict& keywords);

} // namespace bap::python
