#pragma once

#include "rcpp/io/order/words/cell_number.hpp"
#include "rcpp/io/order/words/role.hpp"

#include <map>
#include <vector>

// Sizes that share a cell with each other, or with words.

namespace rcpp::orders {

/// The numbers of a cell that is nothing but a product, like `Ø110x6.6` or `273*6*5800`. Otherwise empty.
[[nodiscard]] std::vector<CellNumber> factors_of(std::string_view cell, bool splits_at_slashes = false);

/// What a text like `PE100 pipe Ø110 SDR17, 12 m` or `6" Sch 40` says.
struct Description {
    std::map<Role, CellNumber> numbers; ///< Of the outer diameter, the wall, the ratio, the length and more.
    std::string schedule;
};

/// A figure that the text gives in two ways is left out.
[[nodiscard]] Description read_description(std::string_view text);

} // namespace rcpp::orders
