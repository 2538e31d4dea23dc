#pragma once

#include "values.hpp"

// A model, with Python objects as its plug-ins.

namespace bap::python {

/// Throws `Mismatch`. An object that prices several subproblems becomes one pricer, and so is never called
/// twice at once.
[[nodiscard]] Model model_from(py::handle given);

} // namespace bap::python
