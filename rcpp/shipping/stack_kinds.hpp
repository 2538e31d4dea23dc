#pragma once

#include "rcpp/stowing/yard.hpp"

namespace rcpp {

/// Strings of about one length, each of which can carry any other. So any packing of them can come to rest.
struct StackKind {
    double length = 0;
    Counts string; ///< By type: the pipes in a full string. 0 if the type does not go into such a stack.

    bool operator==(const StackKind&) const = default;
};

/// A few kinds, longest first. Every type in demand goes into one at least, if a container takes it.
[[nodiscard]] std::vector<StackKind> stack_kinds(const Yard& yard);

/// By kind and type: the pipes that go into stacks of that kind.
using Allotment = std::vector<Counts>;

/// Different ways to give each type to one kind, the most promising first.
[[nodiscard]] std::vector<Allotment> first_allotments(std::span<const StackKind> kinds, const Yard& yard);

} // namespace rcpp
