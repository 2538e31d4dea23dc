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
                                     std::string_view unit = "");

/// An order, with all that the command line's flags can say about it. The error for an order that can be read
/// in several ways lists the flags that settle it. Show `instance.order->notes` to the user.
[[nodiscard]] Instance read_order(const std::filesystem::path& path, const std::vector<Container>& containers,
                                  const OrderOptions& options = {});

/// A plan whose layouts are valid for this instance, which has to have the plan's containers and rules. Its
/// bound is a mere claim until `confirm_bound` has run.
[[nodiscard]] Plan read_plan(const std::filesystem::path& path, const Instance& instance);

/// Reads a plan with no check, to learn the containers and rules that its instance needs. The containers must
/// be built-in shapes.
[[nodiscard]] Plan read_unchecked_plan(const std::filesystem::path& path);

/// The result must be one for this instance. The plan records how an order was read. A lone plain rectangle
/// counts as that of the instance's file, which `rcpp check` insists on, unless `instance.overrides_file`.
void write_plan(const std::filesystem::path& path, const Result& result, const Instance& instance);

/// The loading sheet, in HTML.
void write_report(const std::filesystem::path& path, const Result& result, const Instance& instance);

/// The products in each container, in CSV. The result must be one of `ship`.
void write_packing_list(const std::filesystem::path& path, const Result& result, const Instance& instance);

/// A container for `ship`, as `--container` spells it: "40hc", or "rect:2400x2600:length=7700". A preset has
/// its door opening, unless `inside`. The margin is taken off along the side walls and the roof.
[[nodiscard]] Container shipping_container(std::string_view text, bool inside = false, double margin = 0);

} // namespace rcpp
