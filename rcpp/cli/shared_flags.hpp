#pragma once

#include "arguments.hpp"

#include <CLI/CLI.hpp>

#include <charconv>

// The flags that several commands have.

namespace rcpp::cli {

/// CLI11's own validators let "nan" through, and wrap "-1" around. Its conversion takes "010" for octal,
/// so a whole number is written anew.
template <class Number>
CLI::Validator between(Number least, Number most, const std::string& expected) {
    const auto check = [=](std::string& text) {
        Number value{};
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        const bool valid =
            error == std::errc{} && end == text.data() + text.size() && value >= least && value <= most;
        if (valid && std::is_integral_v<Number>)
            text = std::to_string(value);
        return valid ? std::string() : "expected " + expected + ", but found \"" + text + "\"";
    };
    return {check, ""};
}

/// Which of the flags for a search a command has a use for.
struct SearchFlags {
    bool limits = false; ///< And threads.
    bool seed = false;
    bool progress = false;
};

/// Every command accepts all of them, so that a script can pass the same ones to each. Its help shows only
/// those that it uses.
void add_output_and_search_flags(CLI::App& command, Arguments& arguments, SearchFlags used);

CLI::Option* add_container_flag(CLI::App& command, Arguments& arguments, const std::string& description);

void add_clearance_flag(CLI::App& command, Arguments& arguments);

/// How much of a container a shipment may use.
void add_shipping_flags(CLI::App& command, Arguments& arguments);

/// The file, its containers, the loading rules, and the flags that settle what an order leaves open.
void add_instance_flags(CLI::App& command, Arguments& arguments);

/// Once the flags are parsed: a work limit takes the place of the default time limit.
void settle_limits(const CLI::App& command, Arguments& arguments);

/// Flags of `ship` that come from the page. Those that name a file are not known. Throws `InputError`.
[[nodiscard]] Arguments parse_shipment_flags(std::vector<std::string> flags);

/// What the help says after those flags: units, shapes, presets, and an order's fields.
[[nodiscard]] std::string instance_help();

} // namespace rcpp::cli
