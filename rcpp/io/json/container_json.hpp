#pragma once

#include "rcpp/container.hpp"
#include "rcpp/io/json/json_field.hpp"

#include <span>

namespace rcpp {

/// A list. A shape that is not built in is recorded by its name alone.
[[nodiscard]] std::string containers_json(std::span<const Container> containers);

/// Takes such a shape from the `known` containers. The result is free of faults. Throws `InputError`.
[[nodiscard]] std::vector<Container> parse_containers(const Field& list, std::span<const Container> known);

} // namespace rcpp
