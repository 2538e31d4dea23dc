#pragma once

#include "rcpp/io/order/pipe.hpp"

// The questions about cells that lack something, or that may not be what their header says.

namespace rcpp::orders {

/// Before the units are settled: missing cells, nominal diameters, and a "WT" that may be a weight.
void question_entries(const Sheet& sheet, std::span<const Entry> entries);

/// Afterwards: a column whose header has an unknown word, unless its figures bear out its role.
void question_presumed_columns(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes);

/// Last: the first flaw, and missing lengths, walls and weights.
void question_pipes(const Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes);

} // namespace rcpp::orders
