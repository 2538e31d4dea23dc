#include "parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace bap {

void call_in_parallel(std::span<PricerCall> calls, std::size_t threads, Budget& budget) {
    std::vector<Pricer*> pricers;
    std::vector<Budget> budgets;
    for (const PricerCall& call : calls) {
        if (std::ranges::count(pricers, call.pricer) == 0)
            pricers.push_back(call.pricer);
        budgets.emplace_back(budget.left() / static_cast<double>(calls.size()), budget.deadline());
    }
    std::vector<std::exception_ptr> faults(calls.size());
    std::atomic<std::size_t> taken = 0;
    const auto work = [&] {
        for (std::size_t own = taken++; own < pricers.size(); own = taken++) {
            for (std::size_t index = 0; index < calls.size(); ++index) {
                try {
                    if (calls[index].pricer == pricers[own])
                        calls[index].answer = pricers[own]->price(calls[index].problem, budgets[index]);
                } catch (...) {
                    faults[index] = std::current_exception();
                    break;
                }
            }
        }
    };
    {
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 < std::min(threads, pricers.size()))
            helpers.emplace_back(work);
        work();
    }
    for (std::size_t index = 0; index < calls.size(); ++index) {
        if (faults[index])
            std::rethrow_exception(faults[index]);
        budget.spend(budgets[index].spent());
    }
}

} // namespace bap
