#pragma once

#include "bap/solve.hpp"

#include <iosfwd>
#include <span>

namespace bap {

/// For `Options::on_progress`: prints a table, with a line for each better solution, and otherwise at most
/// one in so many seconds. The stream must outlive the run.
std::function<void(const Progress&)> log_to(std::ostream& out, double seconds_between = 1);

/// Writes the master over these columns in free MPS. `Result::columns` has those of a run. Rows are named
/// `r0`, …, the subproblems' uses `u0`, …, plain variables `v0`, …, and columns `c0`, …. If the model
/// maximises, the file minimises the negative, since not all readers know MPS's word for that.
void write_mps(std::ostream& out, const Model& model, std::span<const Column> columns);

} // namespace bap
