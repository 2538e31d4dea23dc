#include "rcpp/geometry/pattern.hpp"

#include <algorithm>
#include <numeric>

namespace rcpp {

Pattern::Pattern(std::span<const int> counts) : up_to_(counts.size()) {
    std::partial_sum(counts.begin(), counts.end(), up_to_.begin());
}

Size Pattern::size_of(int circle) const {
    return static_cast<Size>(std::ranges::upper_bound(up_to_, circle) - up_to_.begin());
}

void Pattern::add(Size size, int change) {
    for (; size < up_to_.size(); ++size)
        up_to_[size] += change;
}

Pattern Pattern::prefix(int circles) const {
    Pattern prefix = *this;
    for (int& up_to : prefix.up_to_)
        up_to = std::min(up_to, circles);
    return prefix;
}

int Pattern::prefix_below(const Pattern& other) const {
    for (Size size{0}; size < up_to_.size(); ++size)
        if (up_to_[size] > other.up_to_[size])
            return other.up_to_[size];
    return circles();
}

double Pattern::total(std::span<const double> per_size) const {
    double total = 0;
    for (Size size{0}; size < up_to_.size(); ++size)
        total += count(size) * per_size[size];
    return total;
}

std::vector<double> Pattern::circle_radii(std::span<const double> radii) const {
    std::vector<double> each;
    for (Size size{0}; size < up_to_.size(); ++size)
        each.resize(static_cast<std::size_t>(up_to_[size]), radii[size]);
    return each;
}

} // namespace rcpp
