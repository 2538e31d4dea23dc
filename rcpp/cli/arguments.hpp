#pragma once

#include "rcpp/model/generate.hpp"
#include "rcpp/solve.hpp"

#include <optional>
#include <string>
#include <vector>

namespace rcpp::cli {

/// What the flags of all commands are read into.
struct Arguments {
    std::string instance;
    std::vector<std::string> containers;
    OrderOptions order;
    std::optional<double> clearance;
    std::optional<double> nesting_clearance;
    std::optional<std::int64_t> max_nesting;
    std::optional<std::string> output;
    Options options{.search = {.time_limit = 10}};
    bool quiet = false;

    bool explain = false;              ///< solve
    double gap_percent = 0;            ///< solve
    std::optional<std::string> plan;   ///< check, draw, and the start of solve
    bool continues = false;            ///< Whether that plan is a start.
    std::optional<std::string> report; ///< solve, draw
    std::optional<std::string> svg;    ///< solve, draw
    std::string value = "area";        ///< load
    std::string circles;               ///< fit
    Recipe recipe;                     ///< generate
};

} // namespace rcpp::cli
