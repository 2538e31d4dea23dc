#pragma once

#include "arguments.hpp"

namespace rcpp::cli {

enum class ExitStatus { done = 0, fault_found = 1, bad_input = 2, no_plan = 3, internal_error = 70 };

// All throw `InputError`. Solving and exporting also throw `NoPlan`.

ExitStatus run_plan(const Arguments& arguments); ///< ship and solve
ExitStatus run_count(const Arguments& arguments);
ExitStatus run_check(const Arguments& arguments);
ExitStatus run_load(const Arguments& arguments);
ExitStatus run_fit(const Arguments& arguments);
ExitStatus run_patterns(const Arguments& arguments);
ExitStatus run_draw(const Arguments& arguments);
ExitStatus run_generate(const Arguments& arguments);
ExitStatus run_export(const Arguments& arguments);
ExitStatus run_serve(const Arguments& arguments);

} // namespace rcpp::cli
