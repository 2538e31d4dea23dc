#pragma once

#include "master.hpp"
#include "search_state.hpp"

namespace bap {

/// Searches the verified columns for a better solution by branch and bound, without pricing. It proves no
/// bound, since columns that were never generated might do better. `safe` must be solved at the root.
void search_restricted_master(const SearchState& state, const Master& safe, Budget& budget);

/// The same search with rows that may get more than they ask for. It returns the part of its best answer that
/// has nothing to do with a surplus, for a dive to repair.
Amounts search_cover(const SearchState& state, const Master& safe, Budget& budget);

} // namespace bap
