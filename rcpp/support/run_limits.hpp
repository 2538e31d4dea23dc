#pragma once

#include "bap/solve.hpp"
#include "rcpp/support/budget.hpp"

#include <optional>

namespace rcpp {

/// The time and the work that a run has left. A share takes the same fraction of both, so a method never asks
/// which of the two limits the user has set. A share must not outlive the limits that it was taken from.
class RunLimits {
public:
    /// The time counts from now.
    RunLimits(double work, double seconds, const std::atomic<bool>* interrupt = nullptr);
    explicit RunLimits(const bap::Options& options)
        : RunLimits(options.work_limit, options.time_limit, options.interrupt) {}

    RunLimits(const RunLimits&) = delete;
    RunLimits& operator=(const RunLimits&) = delete;

    /// A share or a grant charges its work to the limits that it came from.
    ~RunLimits();

    /// This fraction of the time and of the work that are left, and at most `most_work`.
    [[nodiscard]] RunLimits share(double fraction, double most_work = bap::unlimited);

    /// At most this much of the work that is left, with the same deadline.
    [[nodiscard]] RunLimits part(double work);

    /// This much work and time, however little is left.
    [[nodiscard]] RunLimits grant(double work, double seconds = bap::unlimited);

    /// What a computation steers by, and charges.
    [[nodiscard]] Budget& budget() { return budget_; }

    [[nodiscard]] double seconds_left() const;
    [[nodiscard]] double seconds_spent() const { return budget_.deadline().elapsed_seconds(); }

    /// The work that is left, or less if the time will not allow it at the pace so far.
    [[nodiscard]] double work_in_reach() const;
    [[nodiscard]] bap::StopReason nearer_limit() const {
        return work_in_reach() < budget_.left() ? bap::StopReason::time_limit : bap::StopReason::work_limit;
    }

    [[nodiscard]] double work_spent() const { return budget_.spent(); }

    /// The limit that has been reached, or the interrupt. Nothing while the run may go on.
    [[nodiscard]] std::optional<bap::StopReason> stop_reason() const;
    [[nodiscard]] bool are_reached() const { return budget_.exhausted(); }

private:
    RunLimits(Budget budget, double seconds, const std::atomic<bool>* interrupt, Budget* payer);

    Budget budget_;
    double seconds_; ///< From the start of the budget's deadline.
    const std::atomic<bool>* interrupt_;
    Budget* payer_; ///< Null unless this is a share.
};

} // namespace rcpp
