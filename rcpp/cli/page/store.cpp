#include "store.hpp"

#include "guard.hpp"
#include "limits.hpp"

#include <fmt/format.h>

namespace rcpp::page {

std::string Store::add_upload(std::string bytes) {
    const std::scoped_lock lock(mutex_);
    upload_bytes_ += bytes.size();
    uploads_.push_back({random_token(), std::make_shared<const std::string>(std::move(bytes))});
    for (; upload_bytes_ > limits::kept_upload_bytes || uploads_.size() > limits::kept_uploads;
         uploads_.pop_front())
        upload_bytes_ -= uploads_.front().item->size();
    return uploads_.back().id;
}

std::shared_ptr<const std::string> Store::upload(std::string_view id) const {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(uploads_, id, &Kept<const std::string>::id);
    if (found == uploads_.end())
        throw Refusal(Status::not_found, "this order is no longer kept; drop its file again");
    return found->item;
}

std::string Store::start_search(Job job, std::string form) {
    const bap::Options& options = job.options().search;
    if (options.time_limit > most_seconds_ &&
        (options.time_limit < bap::unlimited || options.work_limit == bap::unlimited))
        throw Refusal(Status::bad_request, fmt::format("a search may take at most {} s here", most_seconds_));
    Instance instance = job.instance();
    const std::scoped_lock lock(mutex_);
    const auto is_running = [](const Kept<Search>& kept) { return kept.item->is_running(); };
    if (std::cmp_greater_equal(std::ranges::count_if(searches_, is_running), limits::searches_at_once))
        throw Refusal(Status::busy, fmt::format("{} searches are running already; stop one, or wait for it",
                                                limits::searches_at_once));
    if (searches_.size() == limits::kept_searches)
        searches_.erase(std::ranges::find_if_not(searches_, is_running));
    searches_.push_back(
        {random_token(), std::make_shared<Search>(std::move(job), std::move(instance), most_seconds_)});
    latest_form_ = std::move(form);
    return searches_.back().id;
}

std::shared_ptr<Search> Store::search(std::string_view id) const {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find(searches_, id, &Kept<Search>::id);
    if (found == searches_.end())
        throw Refusal(Status::not_found, "this search is no longer kept; plan the load again");
    return found->item;
}

Json Store::latest() const {
    const std::scoped_lock lock(mutex_);
    return searches_.empty() ? Json() : Json{{"id", searches_.back().id}, {"form", latest_form_}};
}

} // namespace rcpp::page
