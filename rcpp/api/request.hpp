#pragma once

#include "rcpp/check.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/options.hpp"
#include "rcpp/proof/refuters.hpp"
#include "rcpp/solve.hpp"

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

/// The result of `search()`, once it has passed its check. A verdict that may rest on the user's refuters
/// names them. Throws `std::logic_error`.
template <class Search>
[[nodiscard]] Result checked(const Search& search, const Instance& instance, const Plugins& plugins) {
    const std::vector<std::string> refuters = users_among(plugins.refuters);
    Result result;
    try {
        result = search();
    } catch (const NoPlan& cause) {
        if (refuters.empty())
            throw;
        throw NoPlan(std::string(cause.what()) + " (unless " + blamed(refuters) + " is wrong)");
    }
    if (result.plan.certificate)
        std::ranges::copy(refuters, std::back_inserter(result.plan.certificate->refuters));
    if (!refuters.empty() && result.plan.lower_bound > result.plan.cost())
        throw bap::PluginError(blamed(refuters) + " gives a bound above the cost of a plan");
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
