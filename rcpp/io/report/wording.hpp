#pragma once

#include "rcpp/model/contents.hpp"

// Phrases that the summary and the report share. Those with a user's text in them still have to be escaped.

namespace rcpp {

/// "1 ring", "2 rings".
[[nodiscard]] std::string counted(std::int64_t count, std::string_view noun);

/// Whether the cost is just the number of containers.
[[nodiscard]] bool counts_containers(const Plan& plan);

/// What the bound means, as a sentence without its full stop.
[[nodiscard]] std::string bound_in_words(const Plan& plan);

/// Its fill, and its weight if the rings have any.
[[nodiscard]] std::string fill_and_weight(const Layout& layout, const Instance& instance);

/// The lines of the layout's nesting list, indented by depth. At most `most`, and then one that says so.
[[nodiscard]] std::vector<std::string> nesting_lines(const Layout& layout, std::span<const RingType> types,
                                                     std::size_t most);

} // namespace rcpp
