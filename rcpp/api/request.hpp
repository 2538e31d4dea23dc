#pragma once

#include "rcpp/check.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/options.hpp"
#include "rcpp/proof/refuters.hpp"

#include <stdexcept>

namespace rcpp {

inline void require_valid(const Plugins& plugins) {
    if (std::ranges::count(plugins.packers, nullptr) + std::ranges::count(plugins.pricers, nullptr) +
            std::ranges::count(plugins.refuters, nullptr) >
        0)
        throw std::invalid_argument("a plug-in is null");
}

/// What each function of the library does first. Throws `std::invalid_argument`.
template <class Question>
void require_valid(const Question& question, const Options& options) {
    options.search.validate();
    if (!(options.gap >= 0))
        throw std::invalid_argument("gap must not be negative");
    require_valid(options.plugins);
    if (const auto fault = find_fault(question))
        throw std::invalid_argument(*fault);
}

inline void require_cross_sections(const Instance& instance) {
    if (is_shipment(instance.containers))
        throw std::invalid_argument("only ship plans along the length; give containers that have none");
}

inline void require_valid_start(const Instance& instance, const Options& options) {
    if (const auto fault = options.start ? find_fault(*options.start, instance) : std::nullopt)
        throw std::invalid_argument("the start plan is invalid: " + *fault);
}

/// What each search for a plan does last. Throws `std::logic_error`.
[[nodiscard]] inline Result checked(Result result, const Instance& instance, const Plugins& plugins) {
    for (const auto& refuter : plugins.refuters)
        if (result.plan.certificate && !is_ours(*refuter))
            result.plan.certificate->refuters.push_back(refuter->name());
    if (const auto fault = find_fault(result.plan, instance))
        throw std::logic_error("the plan failed its check: " + *fault);
    return result;
}

/// What to construct `Workers` with. The size of a batch steers the search, so under a work limit it must not
/// depend on the machine. Larger batches would use more cores, but get less from the same work.
[[nodiscard]] inline std::size_t threads_of(const Options& options) {
    constexpr std::size_t reproducible_threads = 4;
    return options.threads == 0 && options.search.work_limit < bap::unlimited ? reproducible_threads
                                                                              : options.threads;
}

} // namespace rcpp
