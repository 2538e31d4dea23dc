#include "rcpp/io/report/picture.hpp"

#include <fmt/format.h>

namespace rcpp {

double radius_of_the_largest(std::vector<double> radii, std::size_t most) {
    if (radii.size() <= most)
        return 0;
    const auto first_left_out = radii.begin() + static_cast<std::ptrdiff_t>(most);
    std::ranges::nth_element(radii, first_left_out, std::greater{});
    return *first_left_out;
}

/// Each run of cells in a row is one rectangle. Cells grow until the runs are few enough.
std::string shaded_path(std::span<const Circle> circles, std::size_t most_bytes) {
    constexpr int finest_cell = 5;
    for (int cell = finest_cell;; cell *= 2) {
        const int cells = static_cast<int>(View::side) / cell + 1;
        const auto index_of = [&](double position) {
            return std::clamp(static_cast<int>(position / cell), 0, cells - 1);
        };
        std::vector covered(cells, std::vector<char>(cells + 1));
        for (const auto& [centre, radius] : circles)
            for (int row = index_of(centre.y - radius / 2); row <= index_of(centre.y + radius / 2); ++row)
                for (int column = index_of(centre.x - radius / 2); column <= index_of(centre.x + radius / 2);
                     ++column)
                    covered[row][column] = 1;
        std::string path;
        for (int row = 0; row < cells; ++row) {
            for (auto first = covered[row].begin();
                 (first = std::find(first, covered[row].end(), 1)) != covered[row].end();) {
                const auto end = std::find(first, covered[row].end(), 0);
                path += fmt::format("M{0} {1}h{2}v{3}h-{2}z", (first - covered[row].begin()) * cell,
                                    row * cell, (end - first) * cell, cell);
                first = end;
            }
        }
        if (path.size() <= most_bytes || cells < 16)
            return path;
    }
}

} // namespace rcpp
