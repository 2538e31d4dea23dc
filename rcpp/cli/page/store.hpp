#pragma once

#include "search.hpp"

#include <deque>

namespace rcpp::page {

/// The uploads and the searches, in memory and under random names. The oldest ones make room for new ones.
/// Any thread may call it, and what is missing or too much throws a `Refusal`.
class Store {
public:
    explicit Store(double most_seconds) : most_seconds_(most_seconds) {}

    [[nodiscard]] double most_seconds() const { return most_seconds_; }

    [[nodiscard]] std::string add_upload(std::string bytes);
    [[nodiscard]] std::shared_ptr<const std::string> upload(std::string_view id) const;

    /// The `form` is the page's own record of what was asked. Also throws the job's `InputError`.
    [[nodiscard]] std::string start_search(Job job, std::string form);
    [[nodiscard]] std::shared_ptr<Search> search(std::string_view id) const;

    /// The newest search and its form, from which a new tab goes on. Null if there is none.
    [[nodiscard]] Json latest() const;

private:
    template <class Item>
    struct Kept {
        std::string id;
        std::shared_ptr<Item> item;
    };

    const double most_seconds_;
    mutable std::mutex mutex_;
    std::deque<Kept<const std::string>> uploads_;
    std::size_t upload_bytes_ = 0;
    std::deque<Kept<Search>> searches_;
    std::string latest_form_;
};

} // namespace rcpp::page
