#include "verification.hpp"

#include "validation.hpp"

#include <algorithm>
#include <utility>

namespace bap {
namespace {

constexpr double work_per_implication = 1e-4;

} // namespace

LazyVerification::Outcome LazyVerification::verify_support(const SearchState& state, const Amounts& support,
                                                           Budget& budget) {
    std::vector<ColumnId> open;
    for (const auto& [id, value] : support)
        if (state.pool.status(id) == ColumnStatus::unverified)
            open.push_back(id);
    if (open.empty())
        return Outcome::settled;
    std::ranges::stable_sort(open, std::greater{}, [&](ColumnId id) { return support.at(id); });

    bool changed = false;
    for (const ColumnId id : open) {
        changed = changed || state.pool.status(id) != ColumnStatus::unverified;
        if (state.pool.status(id) != ColumnStatus::unverified || unknown_with_[id] >= allowance_)
            continue;
        if (budget.exhausted())
            return Outcome::progress;
        changed = verify(state, id, budget) || changed;
    }
    return changed ? Outcome::progress : Outcome::stalled;
}

void LazyVerification::raise_allowance(double most) {
    allowance_ = std::max(allowance_, std::min(2 * allowance_, most));
}

/// Returns whether the column was decided.
bool LazyVerification::verify(const SearchState& state, ColumnId id, Budget& budget) {
    Budget allowance = budget.advance(allowance_);
    Verification verification = state.model.verifier->verify(state.pool.column(id), allowance);
    for (Column& column : verification.discovered) {
        column = normalised(std::move(column));
        validate(column, state.model);
    }
    if (state.checker.is_enabled()) {
        Budget again = budget.advance(allowance_);
        state.checker.check_verification(state.pool.column(id), verification, again);
    }
    for (Column& column : verification.discovered)
        state.pool.add_found(std::move(column), ColumnStatus::verified);
    switch (verification.verdict) {
    case Verdict::unknown:
        unknown_with_[id] = allowance_;
        return state.pool.status(id) != ColumnStatus::unverified;
    case Verdict::feasible:
        state.pool.settle(id, ColumnStatus::verified);
        break;
    case Verdict::infeasible:
        state.pool.settle(id, ColumnStatus::refuted);
        refute_implied(state, verification, budget);
        break;
    }
    unknown_with_.erase(id);
    return true;
}

void LazyVerification::refute_implied(const SearchState& state, const Verification& verification,
                                      Budget& budget) {
    if (!verification.also_refutes)
        return;
    for (; scanned_ < state.pool.size(); ++scanned_)
        unverified_.push_back(scanned_);
    std::erase_if(unverified_,
                  [&](ColumnId id) { return state.pool.status(id) != ColumnStatus::unverified; });
    budget.spend(work_per_implication * static_cast<double>(unverified_.size()));
    for (const ColumnId id : unverified_)
        if (verification.also_refutes(state.pool.column(id)))
            state.pool.settle(id, ColumnStatus::refuted);
}

} // namespace bap
