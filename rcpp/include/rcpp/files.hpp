#pragma once

#include "rcpp/input_error.hpp"
#include "rcpp/solve.hpp"

#include <filesystem>
#include <vector>

// The files of the command line, which docs/formats.md and docs/orders.md describe. All of these throw
// `InputError`. A file is written whole or not at all.

namespace rcpp {

/// An `.rpa` instance or an order. If there are any `containers` they replace the file's, and an order needs
/// some.
[[nodiscard]] Instance read_instance(const std::filesystem::path& path,
                                     const std::vector<Container>& containers = {});

/// A plan whose layouts are valid for this instance. Its bound is a mere claim until `confirm_bound` has run.
[[nodiscard]] Plan read_plan(const std::filesystem::path& path, const Instance& instance);

/// The result must be one for this instance.
void write_plan(const std::filesystem::path& path, const Result& result, const Instance& instance);

/// The loading sheet, in HTML.
void write_report(const std::filesystem::path& path, const Result& result, const Instance& instance);

} // namespace rcpp
