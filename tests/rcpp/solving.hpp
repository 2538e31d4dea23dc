#pragma once

#include "rcpp/check.hpp"
#include "rcpp/solve.hpp"

#include <gtest/gtest.h>

namespace rcpp {

/// A result whose bound has been put to `check`.
inline Result solve_and_confirm(const Instance& instance, double work,
                                Method method = Method::price_and_verify) {
    Result result = solve(instance, {.search = {.work_limit = work}, .threads = 1, .method = method});
    const BoundCheck check =
        confirm_bound(result.plan, instance, {.search = {.work_limit = 20'000}, .threads = 1});
    EXPECT_EQ(check.outcome, BoundCheck::Outcome::confirmed) << check.fault;
    return result;
}

} // namespace rcpp
