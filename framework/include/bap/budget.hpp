#pragma once

#include <atomic>
#include <chrono>
#include <limits>

namespace bap {

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

/// What ends a run from outside: the wall clock, or a flag that another thread or a signal handler sets.
class Deadline {
public:
    Deadline() = default;
    explicit Deadline(double seconds_from_now, const std::atomic<bool>* interrupt = nullptr);

    [[nodiscard]] bool interrupted() const;
    [[nodiscard]] bool passed() const;
    [[nodiscard]] double elapsed_seconds() const;

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    double seconds_ = unlimited;
    const std::atomic<bool>* interrupt_ = nullptr;
};

/// An allowance of work. One unit is about a millisecond, but it is counted and never measured, so a
/// computation that steers by its budget alone is reproducible. A budget belongs to one thread.
class Budget {
public:
    explicit Budget(double work, Deadline deadline = {}) : limit_(work), deadline_(deadline) {}

    Budget(const Budget&) = delete;
    Budget& operator=(const Budget&) = delete;
    Budget(Budget&&) = default;
    Budget& operator=(Budget&&) = delete; // a budget could become its own part
    ~Budget() = default;

    /// Records work that was done. A step that cannot be divided may overdraw the budget. Work that is
    /// negative or NaN counts as none.
    void spend(double work);

    /// True once the work is spent or the deadline has passed. Return soon after.
    [[nodiscard]] bool exhausted() const { return spent_ >= limit_ || deadline_.passed(); }

    [[nodiscard]] double spent() const { return spent_; }
    [[nodiscard]] double left() const { return spent_ < limit_ ? limit_ - spent_ : 0; }
    [[nodiscard]] const Deadline& deadline() const { return deadline_; }

    /// At most `work` of what is left. Spending the part spends this budget, which must outlive it.
    [[nodiscard]] Budget part(double work) &;

    /// Like `part`, but grants all of `work` even if that overdraws this budget.
    [[nodiscard]] Budget advance(double work) &;

private:
    double limit_;
    double spent_ = 0;
    Deadline deadline_;
    Budget* parent_ = nullptr;
};

} // namespace bap
