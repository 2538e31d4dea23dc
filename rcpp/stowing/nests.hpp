#pragma once

#include "rcpp/stowing/yard.hpp"
#include "rcpp/support/budget.hpp"

namespace rcpp {

/// So many equal strings, with equal guests.
struct Lot {
    PipeString string;
    std::int64_t count = 0;
};

struct NestStyle {
    std::int64_t depth = limits::demand; ///< At most so many pipes lie one inside another.
    bool mixes = true;                   ///< A hole may take several products side by side.
    bool threads = true;                 ///< A pipe may stand out of its host, or run on into the next.
    double enough_area = 0;              ///< No more nests are made once the outermost discs cover no more.
};

/// Makes up nests from strings that have no guests yet and come largest first. Each nest has the largest
/// string that is left, filled with the largest that fit, and is repeated for as long as they last. Every
/// guest rests. Once the budget is spent, the rest stay as they are.
[[nodiscard]] std::vector<Lot> make_nests(std::span<const Lot> bare, const Yard& yard, NestStyle style,
                                          Budget& budget);

} // namespace rcpp
