#pragma once

#include <optional>
#include <string>
#include <vector>

namespace rcpp {

/// What an order's file does not say itself. Each member is the flag of that name in docs/orders.md, and is
/// empty if it was not given.
struct OrderOptions {
    std::string unit = {};                 ///< Of the sizes whose header names none.
    std::vector<std::string> columns = {}; ///< Like "wall=D:in". A later one overrides an earlier one.
    std::string encoding = {};
    std::string sheet = {};
    std::string decimal_mark = {};              ///< "point" or "comma".
    std::optional<double> length = {};          ///< In metres, of the pipes whose length the order lacks.
    std::vector<std::string> ignored_rows = {}; ///< Like "7" or "7,12-15".
    std::vector<std::string> kept_rows = {};

    /// By how many millimetres staggered sockets stand out. A pipe with a socket then counts as that much
    /// longer, and not as wider.
    std::optional<double> staggered_sockets = {};

    bool operator==(const OrderOptions&) const = default;
};

/// How an order was understood. The lines are safe to print.
struct OrderReading {
    OrderOptions options = {};
    std::vector<std::string> summary = {}; ///< The file's format, and what each column holds.
    std::vector<std::string> notes = {};   ///< What was assumed or left out, and what looks wrong.

    // The order's own units, for the loading sheet. Its figures are in millimetres and kilograms all the
    // same.
    std::string size_unit = "mm";
    std::string length_unit = "m";
    std::string weight_unit = "kg";

    /// A product as the order lists it, before its socket has made it wider or longer.
    struct Listed {
        double diameter = 0;
        double length = 0;
    };
    std::vector<Listed> listed = {}; ///< By type.
};

} // namespace rcpp
