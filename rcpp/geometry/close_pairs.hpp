#pragma once

#include "rcpp/geometry.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

namespace rcpp {

/// Calls `visit(i, j)` once for each pair of circles whose gap is at most `gap`, until it returns false.
/// Returns false if `visit` did. Circles are swept within horizontal strips, so that circles of similar
/// size cost O(n log n).
template <class Visit>
bool for_each_close_pair(std::span<const Circle> circles, double gap, Visit visit) {
    struct Item {
        double strip;
        double left;
        std::size_t index;

        auto operator<=>(const Item&) const = default;
    };
    double strip_height = 0;
    for (const Circle& circle : circles)
        strip_height += 4 * (2 * circle.radius + gap) / static_cast<double>(circles.size());
    const auto strip_of = [&](const Circle& circle, double side) {
        return std::floor((circle.centre.y + side * (circle.radius + gap / 2)) / strip_height);
    };
    std::vector<Item> items;
    for (std::size_t index = 0; index < circles.size(); ++index) {
        const Circle& circle = circles[index];
        const double lowest = strip_of(circle, -1);
        for (int step = 0; step <= static_cast<int>(strip_of(circle, 1) - lowest); ++step)
            items.push_back({lowest + step, circle.centre.x - circle.radius, index});
    }
    std::sort(items.begin(), items.end());
    for (auto first = items.begin(); first != items.end(); ++first) {
        const Circle& a = circles[first->index];
        const double right = a.centre.x + a.radius + gap;
        for (auto second = first + 1;
             second != items.end() && second->strip == first->strip && second->left <= right; ++second) {
            const Circle& b = circles[second->index];
            // A pair that shares several strips is visited in the lowest of them.
            if (squared_length(a.centre - b.centre) <= squared(a.radius + b.radius + gap) &&
                first->strip == std::max(strip_of(a, -1), strip_of(b, -1)) &&
                !visit(first->index, second->index))
                return false;
        }
    }
    return true;
}

} // namespace rcpp
