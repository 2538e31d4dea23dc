#pragma once

#include "rcpp/options.hpp"
#include "rcpp/region.hpp"
#include "rcpp/verdict.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace rcpp {

struct CircleCount {
    std::int64_t count = 0;
    double radius = 0;
};

/// Do these circles fit into this container? Or, how small can a container of its shape be?
struct FitQuestion {
    SharedRegion container;
    bool seeks_smallest =
        false; ///< Then only the proportions of the container count. It must be a disc or a rectangle.
    std::vector<CircleCount> circles;
};

struct FitAnswer {
    Verdict verdict = Verdict::unknown;
    SharedRegion container;                 ///< The smallest found, if that was the question.
    std::vector<Circle> circles;            ///< The packing, if there is one. Largest first.
    std::optional<double> size_lower_bound; ///< No container of a smaller size takes them.

    /// A disc's radius, or a rectangle's width.
    [[nodiscard]] double size() const { return container->bounds().high.x; }
};

/// What is wrong and how to mend it, or nothing if all is well.
[[nodiscard]] std::optional<std::string> find_fault(const FitQuestion& question);

/// Uses only the limits, the seed and the threads of the options. The answer's circles have passed the
/// geometric check. Throws `std::invalid_argument` for a faulty question or options.
[[nodiscard]] FitAnswer fit(const FitQuestion& question, const Options& options = {});

} // namespace rcpp
