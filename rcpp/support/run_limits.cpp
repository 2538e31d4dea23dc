#include "rcpp/support/run_limits.hpp"

#include <algorithm>

namespace rcpp {

RunLimits::RunLimits(double work, double seconds, const std::atomic<bool>* interrupt)
    : RunLimits(Budget(work, bap::Deadline(seconds, interrupt)), seconds, interrupt, nullptr) {}

RunLimits::RunLimits(Budget budget, double seconds, const std::atomic<bool>* interrupt, Budget* payer)
    : budget_(std::move(budget)), seconds_(seconds), interrupt_(interrupt), payer_(payer) {}

RunLimits::~RunLimits() {
    if (payer_ != nullptr)
        payer_->spend(budget_.spent());
}

RunLimits RunLimits::share(double fraction, double most_work) {
    return grant(std::min(fraction * budget_.left(), most_work), fraction * seconds_left());
}

RunLimits RunLimits::part(double work) {
    return {budget_.part(work), seconds_, interrupt_, nullptr};
}

RunLimits RunLimits::grant(double work, double seconds) {
    return {Budget(work, bap::Deadline(seconds, interrupt_)), seconds, interrupt_, &budget_};
}

double RunLimits::seconds_left() const {
    return std::max(seconds_ - seconds_spent(), 0.0);
}

double RunLimits::work_in_reach() const {
    constexpr double usual_pace = 1000; // units of work in a second
    const double pace = work_spent() > 0 && seconds_spent() > 0 ? work_spent() / seconds_spent() : usual_pace;
    return std::min(budget_.left(), pace * seconds_left());
}

std::optional<bap::StopReason> RunLimits::stop_reason() const {
    if (budget_.deadline().interrupted())
        return bap::StopReason::interrupt;
    if (budget_.deadline().passed())
        return bap::StopReason::time_limit;
    return budget_.exhausted() ? std::optional(bap::StopReason::work_limit) : std::nullopt;
}

} // namespace rcpp
