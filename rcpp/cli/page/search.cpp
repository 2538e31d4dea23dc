#include "search.hpp"

#include "rcpp/io/report/wording.hpp"
#include "rcpp/io/sheet/yard_words.hpp"

#include <condition_variable>

namespace rcpp::page {
namespace {

constexpr std::size_t most_milestones = 500;

/// An infinite cost becomes null.
Json history_json(std::span<const Milestone> history) {
    Json list = Json::array();
    for (const Milestone& milestone : history)
        list.push_back(
            {{"seconds", milestone.seconds}, {"cost", milestone.cost}, {"bound", milestone.lower_bound}});
    return list;
}

} // namespace

Search::Search(Job job, Instance instance, double most_seconds)
    : job_(std::move(job)), instance_(std::move(instance)), most_seconds_(most_seconds),
      thread_([this] { run(); }) {}

void Search::run() {
    Options options = job_.options();
    options.search.interrupt = &interrupt_;
    options.search.on_progress = [this](const bap::Progress& progress) { note(progress); };
    const auto fail = [this](std::string cause) {
        const std::scoped_lock lock(mutex_);
        failure_ = std::move(cause);
    };
    try {
        // A time limit in its place would be shared out among the steps, and so change the plan.
        const std::jthread alarm([this](const std::stop_token& ended) {
            std::mutex unshared;
            std::unique_lock lock(unshared);
            if (job_.options().search.time_limit > most_seconds_ &&
                !std::condition_variable_any().wait_for(lock, ended,
                                                        std::chrono::duration<double>(most_seconds_),
                                                        [&] { return ended.stop_requested(); }))
                stop();
        });
        auto outcome = std::make_unique<const Outcome>(ship(instance_, options), instance_);
        const std::scoped_lock lock(mutex_);
        outcome_ = std::move(outcome);
    } catch (const NoPlan& cause) {
        fail(std::string("no plan: ") + cause.what());
    } catch (const std::exception& defect) {
        fail(std::string("internal error: ") + defect.what());
    }
}

void Search::note(const bap::Progress& progress) {
    const std::scoped_lock lock(mutex_);
    work_ = progress.work;
    if (!history_.empty() && history_.back().cost == progress.objective &&
        history_.back().lower_bound == progress.lower_bound)
        return;
    if (history_.size() == most_milestones)
        history_.pop_back();
    history_.push_back({progress.seconds, progress.objective, progress.lower_bound});
}

bool Search::is_running() const {
    const std::scoped_lock lock(mutex_);
    return !outcome_ && !failure_;
}

const Search::Outcome* Search::outcome() const {
    const std::scoped_lock lock(mutex_);
    return outcome_.get();
}

Json Search::result_json(const Outcome& outcome) const {
    const Plan& plan = outcome.result.plan;
    const YardWords words(instance_);
    Json layouts = Json::array();
    std::int64_t first = 1;
    for (std::size_t index = 0; const Layout& layout : plan.layouts) {
        const Balance balance = balance_of(layout, instance_);
        layouts.push_back({{"title", numbered("Container", first, layout.count) + ": " +
                                         words.container_title(layout.container)},
                           {"steps", outcome.steps.count(index++)},
                           {"off_centre", balance.is_kept() ? Json() : Json(off_centre(balance))}});
        first += layout.count;
    }
    return {{"containers", counted(plan.containers_used(), "container")},
            {"cost", counts_containers(plan) ? Json() : Json(plan.cost())},
            {"notes", words.units().notes},
            {"is_optimal", plan.is_optimal()},
            {"bound", bound_in_words(plan)},
            {"stopped_by", name_of(outcome.result.stopped_by)},
            {"layouts", std::move(layouts)}};
}

Json Search::state() const {
    const std::scoped_lock lock(mutex_);
    const bap::Options& limits = job_.options().search;
    const double seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
    Json downloads{{"order", std::filesystem::path(job_.name()).filename().string()}};
    for (const char* output : {"sheet.html", "packing-list.csv", "plan.json"})
        downloads[output] = job_.name_for(output);
    return {
        {"is_running", !outcome_ && !failure_},
        {"seconds", outcome_ ? outcome_->result.statistics.seconds : seconds},
        {"share", std::max(seconds / std::min(limits.time_limit, most_seconds_), work_ / limits.work_limit)},
        {"counts_containers",
         std::ranges::all_of(instance_.containers, [](const Container& each) { return each.cost == 1; })},
        {"history", history_json(outcome_ ? outcome_->result.history : history_)},
        {"command", job_.command()},
        {"repeats", limits.time_limit == bap::unlimited && !interrupt_},
        {"downloads", std::move(downloads)},
        {"failure", failure_ ? Json(*failure_) : Json()},
        {"result", outcome_ ? result_json(*outcome_) : Json()}};
}

} // namespace rcpp::page
