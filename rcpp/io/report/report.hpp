#pragma once

#include "rcpp/plan.hpp"

#include <span>
#include <string_view>

namespace rcpp {

/// How every sheet begins. It may load nothing, and run no script.
inline constexpr std::string_view page_opening = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
)";

/// How the order was read, as a section of a sheet.
[[nodiscard]] std::string reading_section(const OrderReading& order);

/// The loading sheet of a valid plan: one HTML file that needs nothing else, and runs no script.
[[nodiscard]] std::string report_html(const Instance& instance, const Plan& plan,
                                      std::span<const Milestone> history);

} // namespace rcpp
