#pragma once

#include "rcpp/instance.hpp"
#include "rcpp/io/json/json_field.hpp"

namespace rcpp {

[[nodiscard]] std::string rules_json(const Rules& rules);

/// The field "rules" of `owner`, if it has one. Throws `InputError`.
[[nodiscard]] Rules parse_rules(const Field& owner);

} // namespace rcpp
