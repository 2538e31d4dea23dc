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

/// What may change in a search for the smallest container.
enum class Freedom {
    scale,  ///< All lengths at once, about the origin. Blocks scale too.
    height, ///< A rectangle's height. Its width stays.
    sides,  ///< Both sides of a rectangle, whose area is to be least.
};

/// Do these circles fit into this container? Or, how small can a container of its shape be?
struct FitQuestion {
    SharedRegion container;
    bool seeks_smallest = false;
    std::vector<CircleCount> circles;
    Freedom freedom = Freedom::scale; ///< Counts only if it seeks the smallest.
};

struct FitAnswer {
    Verdict verdict = Verdict::unknown;
    SharedRegion container;                 ///< The smallest found, if that was the question.
    std::vector<Circle> circles;            ///< The packing, if there is one. Largest first.
    std::optional<double> size_lower_bound; ///< No container of a smaller size takes them.

    /// The size, unless it is a scaled disc's or rectangle's.
    std::optional<double> other_size = {};

    /// A scaled disc's radius, a scaled rectangle's width, and for any other scaled shape the factor. With
    /// the other freedoms, the height or the area.
    [[nodiscard]] double size() const { return other_size.value_or(container->bounds().high.x); }
};

/// What is wrong and how to mend it, or nothing if all is well.
[[nodiscard]] std::optional<std::string> find_fault(const FitQuestion& question);

/// Uses only the limits, the seed and the threads of the options. The answer's circles have passed the
/// geometric check. Throws `std::invalid_argument` for a faulty question or options.
[[nodiscard]] FitAnswer fit(const FitQuestion& question, const Options& options = {});

} // namespace rcpp
