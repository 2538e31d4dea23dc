#include "rcpp/io/capacity_text.hpp"

#include "rcpp/io/report/wording.hpp"

#include <fmt/format.h>

namespace rcpp {

std::string capacity_summary(const Capacity& capacity) {
    std::string reason = capacity.obstacle;
    if (reason.empty())
        reason = capacity.is_by_weight ? "the payload allows no more"
                                       : fmt::format("{} of {}", counted(capacity.stacks, "stack"),
                                                     capacity.pipes / capacity.stacks);
    return fmt::format("pipes:        {} ({})\nupper bound:  {}\n", capacity.pipes, reason,
                       capacity.upper_bound);
}

std::string capacity_json(const Capacity& capacity) {
    return fmt::format("{{\n  \"pipes\": {},\n  \"upper_bound\": {},\n  \"stacks\": {}\n}}\n", capacity.pipes,
                       capacity.upper_bound, capacity.stacks);
}

} // namespace rcpp
