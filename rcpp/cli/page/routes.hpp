#pragma once

#include "http.hpp"
#include "store.hpp"

// The requests of the page's scripts. They are private to a release.

namespace rcpp::page {

/// Throws a `Refusal` if a body of this length is too long for the path.
void require_short_body(std::string_view path, std::uint64_t length);

/// Throws a `Refusal`.
[[nodiscard]] Response answer(Store& store, std::string_view method, std::string_view path, std::string body);

} // namespace rcpp::page
