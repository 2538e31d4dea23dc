#pragma once

#include "rcpp/support/budget.hpp"

#include <cstddef>
#include <functional>
#include <memory>

namespace rcpp {

/// Runs batches of independent tasks on oneTBB. A task has its own budget and writes only its own result,
/// and the caller merges the results in order, so nothing depends on how the threads were scheduled.
class Workers {
public:
    /// Batches are made for so many threads, and run on no more than there are cores. 0 means one per core,
    /// within the process's CPU quota.
    explicit Workers(std::size_t threads);
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    ~Workers();

    /// How many tasks a batch should have.
    [[nodiscard]] std::size_t count() const { return count_; }

    /// Calls `task(index, budget)` for each index below `tasks`, and charges what they spent to `budget`.
    void run(std::size_t tasks, double work_each, Budget& budget,
             const std::function<void(std::size_t, Budget&)>& task) const;

private:
    struct Arena;

    std::size_t count_;
    std::unique_ptr<Arena> arena_;
};

} // namespace rcpp
