#pragma once

#include "rcpp/io/order/entry.hpp"

#include <set>

namespace rcpp::orders {

/// What an order tells of its open units, short of stating them.
struct Clues {
    Clues(const Sheet& sheet, const SortedRows& rows, std::span<const Entry> entries, bool is_to_scale);

    /// Whether some figure of the role states this unit. The empty unit is that of those that state none.
    [[nodiscard]] bool states(Role role, const std::string& unit) const {
        return units.contains(role) && units.at(role).contains(unit);
    }

    std::map<Role, std::set<std::string>> units;
    std::map<Role, std::string> remarks; ///< From lines like "All dimensions in inches".
    std::set<char> decimal_marks;        ///< That some cell shows beyond doubt.
    const Figure* doubtful = nullptr;    ///< The first number like 1,200.
    const Entry* doubtful_entry = nullptr;
    bool quantity_is_doubtful = false; ///< Like 5.000, which is whole either way.
    bool is_real =
        false; ///< Its containers are to scale, or it names a unit. Otherwise physics says nothing.
    bool is_imperial = false;
    bool looks_like_inches = false; ///< The sizes that state no unit.
    bool has_schedules = false;
    bool mentions_metres = false;    ///< A line of text has a word for quantities and one for metres or feet.
    bool is_in_own_spelling = false; ///< Like `outer_diameter`: written after the manual, and meant as there.
    bool total_adds_weights = false; ///< A row of totals has the plain sum of the weights,
    bool total_weighs_pieces = false; ///< or the sum of quantity times weight.
};

} // namespace rcpp::orders
