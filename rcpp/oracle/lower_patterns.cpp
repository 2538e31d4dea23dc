#include "rcpp/oracle/lower_patterns.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace rcpp {
namespace {

constexpr std::array merging_ratios{1.0, 0.95, 0.85};

Pattern merge_similar(Pattern pattern, std::span<const double> radii, double ratio) {
    std::optional<Size> target;
    for (Size size{pattern.sizes()}; size-- > 0;) {
        const int count = pattern.count(size);
        if (count == 0)
            continue;
        if (target && radii[*target] >= ratio * radii[size]) {
            pattern.add(size, -count);
            pattern.add(*target, count);
        } else {
            target = size;
        }
    }
    return pattern;
}

} // namespace

std::vector<Pattern> merged_forms(const Pattern& pattern, std::span<const double> radii) {
    std::vector<Pattern> forms;
    for (const double ratio : merging_ratios)
        if (Pattern form = merge_similar(pattern.prefix(most_proven_circles), radii, ratio);
            std::ranges::count(forms, form) == 0)
            forms.push_back(std::move(form));
    return forms;
}

Pattern resized(Pattern pattern, Size from, Size to, int count) {
    pattern.add(from, -count);
    pattern.add(to, count);
    return pattern;
}

} // namespace rcpp
