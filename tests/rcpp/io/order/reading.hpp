#pragma once

#include "rcpp/io/order/order.hpp"
#include "rcpp/io/order/question.hpp"

#include <gmock/gmock.h>

// What the tests of the order reader share.

namespace rcpp {

/// The options that these arguments of the command line give, after the `earlier` ones.
inline OrderOptions options_of(const std::vector<std::string>& arguments, OrderOptions options = {}) {
    const std::map<std::string, std::string*> single{{"--unit", &options.unit},
                                                     {"--encoding", &options.encoding},
                                                     {"--sheet", &options.sheet},
                                                     {"--decimal-mark", &options.decimal_mark}};
    const std::map<std::string, std::vector<std::string>*> repeatable{{"--column", &options.columns},
                                                                      {"--ignore-row", &options.ignored_rows},
                                                                      {"--keep-row", &options.kept_rows}};
    for (std::size_t index = 0; index < arguments.size(); index += 2) {
        if (arguments[index] == "--length")
            options.length = std::stod(arguments.at(index + 1));
        else if (single.contains(arguments[index]))
            *single.at(arguments[index]) = arguments.at(index + 1);
        else
            repeatable.at(arguments[index])->push_back(arguments.at(index + 1));
    }
    return options;
}

inline std::vector<RingType> types_in(std::string_view bytes, const std::vector<std::string>& flags = {}) {
    return parse_order(bytes, "order.csv", options_of(flags)).types;
}

inline std::vector<std::string> notes_on(std::string_view bytes, const std::vector<std::string>& flags = {}) {
    return parse_order(bytes, "order.csv", options_of(flags)).reading.notes;
}

inline std::string refusal_of(std::string_view bytes, const std::vector<std::string>& flags = {}) {
    try {
        types_in(bytes, flags);
    } catch (const InputError& error) {
        return error.what();
    }
    return "none";
}

/// The order as it is read after the first answer to its question. Empty if there is no question.
inline std::vector<RingType> types_after_answer(std::string_view bytes) {
    try {
        types_in(bytes);
    } catch (const orders::Question& question) {
        return types_in(bytes, question.answers().at(0).flags);
    }
    return {};
}

/// By diameters, and to the rounding of a table.
inline testing::Matcher<RingType> pipes(std::int64_t count, double outer, double inner, double weight = 0) {
    using testing::DoubleNear;
    return testing::AllOf(
        testing::Field("demand", &RingType::demand, count),
        testing::Field("outer_radius", &RingType::outer_radius, DoubleNear(outer / 2, 0.03)),
        testing::Field("inner_radius", &RingType::inner_radius, DoubleNear(inner / 2, 0.03)),
        testing::Field("weight", &RingType::weight, DoubleNear(weight, 0.001 * weight)));
}

} // namespace rcpp
