#pragma once

#include "rcpp/fit.hpp"

#include <string>
#include <string_view>

namespace rcpp {

/// From the values of `--container` and `--circles`. The result is free of faults. Throws `InputError`.
[[nodiscard]] FitQuestion parse_fit_question(std::string_view container, std::string_view circles,
                                             bool by_diameter = false, bool seeks_smallest = false);

/// The command line that asks about these circles in this very container.
[[nodiscard]] std::string fit_command(const FitQuestion& question);

/// The verdict, on a line of its own, and then the size if that was the question.
[[nodiscard]] std::string fit_summary(const FitQuestion& question, const FitAnswer& answer);
[[nodiscard]] std::string fit_json(const FitAnswer& answer);

/// A line that says how a question by diameters was understood.
[[nodiscard]] std::string question_by_diameters(const FitQuestion& question);

} // namespace rcpp
