#include "rcpp/support/workers.hpp"

#include "rcpp/support/cpu_quota.hpp"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace rcpp {
namespace {

/// oneTBB heeds the affinity mask, but no quota. Threads beyond a quota would only be stopped in turns.
std::size_t cores() {
    static const double quota = std::ceil(cpu_quota().value_or(bap::unlimited));
    return static_cast<std::size_t>(std::min<double>(tbb::info::default_concurrency(), quota));
}

} // namespace

struct Workers::Arena : tbb::task_arena {
    using task_arena::task_arena;
};

Workers::Workers(std::size_t threads)
    : count_(threads == 0 ? cores() : threads),
      arena_(count_ > 1 ? std::make_unique<Arena>(static_cast<int>(std::min(count_, cores()))) : nullptr) {}

Workers::~Workers() = default;

void Workers::run(std::size_t tasks, double work_each, Budget& budget,
                  const std::function<void(std::size_t, Budget&)>& task) const {
    std::vector<double> spent(tasks);
    const auto run_one = [&](std::size_t index) {
        Budget own(work_each, budget.deadline());
        task(index, own);
        spent[index] = own.spent();
    };
    if (arena_ && tasks > 1) {
        arena_->execute([&] { tbb::parallel_for(std::size_t{0}, tasks, run_one); });
    } else {
        for (std::size_t index = 0; index < tasks; ++index)
            run_one(index);
    }
    for (const double work : spent)
        budget.spend(work);
}

} // namespace rcpp
