#pragma once

#include <cstddef>

// docs/page.md states them.

namespace rcpp::page::limits {

inline constexpr std::size_t upload_bytes = 16
                                            << 20; ///< Also of the form that starts a search, with its cells.
inline constexpr std::size_t request_bytes = 1 << 20; ///< Of any other request.
inline constexpr std::size_t kept_upload_bytes = 128 << 20;
inline constexpr std::size_t kept_uploads = 10'000;
inline constexpr std::size_t searches_at_once = 2;
inline constexpr std::size_t kept_searches = 16;

// Of an order's table. All of it is read.
inline constexpr std::size_t shown_rows = 500;
inline constexpr std::size_t shown_columns = 60;
inline constexpr std::size_t shown_cell_bytes = 300;

} // namespace rcpp::page::limits
