#pragma once

#include "bap/pricer.hpp"

#include <span>

namespace bap {

struct PricerCall {
    Pricer* pricer;
    PricingProblem problem;
    Pricing answer = {};
};

/// Fills in the answers, so that timing decides nothing: the calls of one pricer run in order on one thread,
/// each call gets an equal part of the budget, and the exception that passes on is the first call's.
void call_in_parallel(std::span<PricerCall> calls, std::size_t threads, Budget& budget);

} // namespace bap
