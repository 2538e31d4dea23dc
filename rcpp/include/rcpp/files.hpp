#pragma once

#include "rcpp/input_error.hpp"
#include "rcpp/solve.hpp"

#include <filesystem>
#include <string_view>
#include <vector>

// The files of the command line, which docs/formats.md and docs/orders.md describe. All of these throw
// `InputError`. A file is written whole or not at all.

namespace rcpp {

/// An `.rpa` instance or an order. If there are any `containers` they replace the file's, and an order needs
/// some. `unit` is that of an order's sizes whose header names none; the instance is in millimetres.
[[nodiscard]] Instance read_instance(const std::filesystem::path& path,
                                     const std::vector<Container>& containers = {},
                                     std::string_view unit = "mm");

/// A plan whose layouts are valid for this instance, which has to have the plan's containers and rules. Its
/// bound is a mere claim until `confirm_bound` has run.
[[nodiscard]] Plan read_plan(const std::filesystem::path& path, const Instance& instance);

/// Of built-in shapes, and with nothing checked: it tells the containers and rules to give its instance.
[[nodiscard]] Plan read_unchecked_plan(const std::filesystem::path& path);

/// The result must be one for this instance. A lone plain rectangle counts as that of the instance's file, so
/// `rcpp check` insists on it.
void write_plan(const std::filesystem::path& path, const Result& result, const Instance& instance);

/// The loading sheet, in HTML.
void write_report(const std::filesystem::path& path, const Result& result, const Instance& instance);

} // namespace rcpp
