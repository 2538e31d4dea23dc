#pragma once

#include "rcpp/model/generate.hpp"
#include "rcpp/solve.hpp"

#include <optional>
#include <string>
#include <vector>

namespace rcpp::cli {

/// The one product that `count` asks about.
struct PipeQuestion {
    double diameter = 0;
    double metres = 0;
    double kilograms_per_metre = 0;
};

/// What the flags of all commands are read into.
struct Arguments {
    std::string instance;
    std::vector<std::string> containers;
    OrderOptions order;
    std::optional<double> clearance;
    std::optional<std::string> nesting_clearance;
    std::optional<std::int64_t> max_nesting;
    std::optional<std::string> output;
    Options options{.search = {.time_limit = 10}};
    bool quiet = false;

    bool ships = false;                      ///< Whether the command is ship.
    bool inside = false;                     ///< ship, and the commands that read its plans
    std::optional<double> margin;            ///< The same.
    std::optional<std::string> packing_list; ///< ship, draw
    bool explain = false;                    ///< ship, solve
    double gap_percent = 0;                  ///< ship, solve
    std::optional<std::string> plan;         ///< check, draw, and the start of ship and solve
    bool continues = false;                  ///< Whether that plan is a start.
    std::optional<std::string> report;       ///< ship, solve, draw
    std::optional<std::string> svg;          ///< ship, solve, draw
    std::string value = "area";              ///< load
    std::optional<std::string> record;       ///< ship, solve
    bool smallest = false;                   ///< fit
    std::string circles;                     ///< fit
    std::string diameters;                   ///< fit
    PipeQuestion pipe;                       ///< count
    Recipe recipe;                           ///< generate
    std::uint16_t port = 0;                  ///< serve
    bool no_browser = false;                 ///< serve
    double longest_search = 600;             ///< serve, in seconds
};

} // namespace rcpp::cli
