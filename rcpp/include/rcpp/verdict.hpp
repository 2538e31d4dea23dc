#pragma once

namespace rcpp {

enum class Verdict {
    fits,         ///< There is a packing that has passed the geometric check.
    does_not_fit, ///< Proven.
    unknown,
};

} // namespace rcpp
