#pragma once

#include "rcpp/io/order/clues.hpp"
#include "rcpp/io/order/pipe.hpp"
#include "rcpp/io/order/preview.hpp"

// What the reader tells of an order that it has understood.

namespace rcpp::orders {

/// The file's format, and each column's role and unit.
[[nodiscard]] std::vector<std::string> summary_of(const Sheet& sheet, const Clues& clues,
                                                  const Reading& reading);

/// The table, and each column's role and unit.
[[nodiscard]] Preview preview_of(const Sheet& sheet, const Clues& clues, const Reading& reading);

/// The same while a question is open. A unit is then the one that the header or a flag names.
[[nodiscard]] Preview preview_of(const Sheet& sheet);

/// Sets the units in which the loading sheet speaks.
void set_own_units(OrderReading& order, const Clues& clues, const Reading& reading);

/// Notes solid products, missing weights and rounded quantities.
void note_products(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes);

/// Warns of figures that no pipe has.
void note_implausible_figures(Sheet& sheet, std::span<const Entry> entries, std::span<const Pipe> pipes);

} // namespace rcpp::orders
