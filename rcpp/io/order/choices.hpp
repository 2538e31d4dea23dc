#pragma once

#include "rcpp/io/order/clues.hpp"
#include "rcpp/io/order/pipe.hpp"

#include <functional>

namespace rcpp::orders {

/// How far an option is from what the trade would mean by the order as it stands.
enum class Distance { usual = 0, other_kind = 1, other_unit = 2, both = 3 };

/// One way to settle one open point.
struct Option {
    std::string claim; ///< Like `column D "Wall" is in inches`.
    std::vector<std::string> flags;
    Distance distance = Distance::usual;
    std::function<void(Reading&)> apply;
    bool is_noted = true; ///< Otherwise it is just what the file says.
};

/// The options of one open point, the likeliest first. At least one is usual.
using Choice = std::vector<Option>;

/// All that the order leaves open.
[[nodiscard]] std::vector<Choice> open_choices(const Sheet& sheet, std::span<const Entry> entries,
                                               const Clues& clues);

} // namespace rcpp::orders
