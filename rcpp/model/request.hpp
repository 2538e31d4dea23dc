#pragma once

#include "rcpp/options.hpp"

#include <stdexcept>

namespace rcpp {

/// What each function of the library does first. Throws `std::invalid_argument`.
template <class Question>
void require_valid(const Question& question, const Options& options) {
    options.search.validate();
    if (const auto fault = find_fault(question))
        throw std::invalid_argument(*fault);
}

/// Its time counts from now.
[[nodiscard]] inline bap::Budget budget_of(const Options& options) {
    return bap::Budget(options.search.work_limit,
                       bap::Deadline(options.search.time_limit, options.search.interrupt));
}

} // namespace rcpp
