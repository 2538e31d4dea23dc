#pragma once

#include "job.hpp"
#include "json.hpp"
#include "rcpp/io/sheet/loading_steps.hpp"

#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>

namespace rcpp::page {

/// One run of `ship`, on a thread of its own. It goes on whether or not a page watches it.
class Search {
public:
    struct Outcome {
        Outcome(Result own, const Instance& instance)
            : result(std::move(own)), steps(result.plan.layouts, instance) {}

        Result result;
        LoadingSteps steps;
    };

    /// Starts at once. Even under a work limit, it is stopped after `most_seconds`.
    Search(Job job, Instance instance, double most_seconds);
    ~Search() { stop(); }

    /// It ends soon after, with its best plan.
    void stop() { interrupt_ = true; }

    [[nodiscard]] bool is_running() const;
    [[nodiscard]] const Instance& instance() const { return instance_; }

    /// Null while it runs, and if there is no plan. Otherwise it never changes again.
    [[nodiscard]] const Outcome* outcome() const;

    /// The plan and the bound over time, and at the end the result or the failure.
    [[nodiscard]] Json state() const;

private:
    void run();
    void note(const bap::Progress& progress);
    [[nodiscard]] Json result_json(const Outcome& outcome) const;

    const Job job_;
    const Instance instance_;
    const double most_seconds_;
    const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::atomic<bool> interrupt_ = false;

    mutable std::mutex mutex_; ///< For the next four.
    std::vector<Milestone> history_;
    double work_ = 0;
    std::unique_ptr<const Outcome> outcome_;
    std::optional<std::string> failure_;

    std::jthread thread_; ///< Last, so that it ends before the others do.
};

} // namespace rcpp::page
