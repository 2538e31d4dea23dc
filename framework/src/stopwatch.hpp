#pragma once

#include <chrono>

namespace bap {

/// Calls the function, and adds the seconds that it took to `total`.
template <class Function>
auto timed(double& total, const Function& function) {
    const auto start = std::chrono::steady_clock::now();
    auto result = function();
    total += std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return result;
}

} // namespace bap
