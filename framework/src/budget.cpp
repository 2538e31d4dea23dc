#include "bap/budget.hpp"

#include <algorithm>

namespace bap {

Deadline::Deadline(double seconds_from_now, const std::atomic<bool>* interrupt)
    : seconds_(seconds_from_now), interrupt_(interrupt) {}

bool Deadline::interrupted() const {
    return interrupt_ != nullptr && interrupt_->load(std::memory_order_relaxed);
}

bool Deadline::passed() const {
    return interrupted() || (seconds_ < unlimited && elapsed_seconds() >= seconds_);
}

double Deadline::elapsed_seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Budget::spend(double work) {
    if (!(work > 0)) // a run would never reach its limit
        return;
    for (Budget* budget = this; budget != nullptr; budget = budget->parent_)
        budget->spent_ += work;
}

Budget Budget::part(double work) & {
    return advance(std::min(work, left()));
}

Budget Budget::advance(double work) & {
    Budget child(work, deadline_);
    child.parent_ = this;
    return child;
}

} // namespace bap
