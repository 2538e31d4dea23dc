#include "rcpp/packing/neighbours.hpp"

#include "rcpp/packing/cells.hpp"
#include "rcpp/support/budget.hpp"

#include <algorithm>
#include <numeric>
#include <optional>

namespace rcpp {
namespace {

constexpr double skin_in_mean_radii = 1.4;
constexpr double cell_side_in_skins = 4;
constexpr std::size_t most_without_cells = 400;

template <class Real>
Box box_of_block(const CircleArrays<Real>& circles, std::size_t first) {
    Box box{circles.centre(first), circles.centre(first)};
    for (std::size_t own = first; own < std::min(first + block_size, circles.count); ++own) {
        const Point reach{circles.radii[own], circles.radii[own]};
        box.include(circles.centre(own) - reach);
        box.include(circles.centre(own) + reach);
    }
    return box;
}

} // namespace

template <class Real>
Neighbours<Real>::Neighbours(const Region& region, const CircleArrays<Real>& circles)
    : region_(region), plain_walls_(region),
      skin_(circles.count <= most_unlisted_circles && plain_walls_.are_all()
                ? bap::unlimited
                : skin_in_mean_radii * std::accumulate(circles.radii.begin(), circles.radii.end(), 0.0) /
                      static_cast<double>(std::max<std::size_t>(circles.count, 1))) {}

template <class Real>
bool Neighbours<Real>::update(const CircleArrays<Real>& circles) {
    if (!pairs_.starts.empty() && (skin_ == bap::unlimited || !has_moved_far(circles)))
        return false;
    listed_at_ = circles.coordinates;
    list_pairs(circles);
    if (!plain_walls_.are_all())
        list_walls(circles);
    return true;
}

/// It takes no branch, so that the compiler can vectorise it.
template <class Real>
bool Neighbours<Real>::has_moved_far(const CircleArrays<Real>& circles) const {
    const std::size_t size = circles.radii.size();
    const auto limit = static_cast<Real>(squared(skin_ / 2));
    int far = 0;
    for (std::size_t index = 0; index < size; ++index) {
        const Real dx = circles.coordinates[index] - listed_at_[index];
        const Real dy = circles.coordinates[size + index] - listed_at_[size + index];
        far += dx * dx + dy * dy > limit ? 1 : 0;
    }
    return far > 0;
}

/// Lists the circles near each block's bounding box. Among few circles, a pass over all of them that takes no
/// branch beats the cell list.
template <class Real>
void Neighbours<Real>::list_pairs(const CircleArrays<Real>& circles) {
    std::optional<Cells> cells;
    if (circles.count > most_without_cells) {
        cells.emplace(region_.centre_box(0), cell_side_in_skins * skin_, circles.count);
        for (std::size_t circle = 0; circle < circles.count; ++circle)
            cells->add({circles.centre(circle), circles.radii[circle]});
    }

    const Real* radii = circles.radii.data();
    const Real* xs = circles.coordinates.data();
    const Real* ys = xs + circles.radii.size();
    pairs_.starts.reserve(circles.radii.size() / block_size + 1);
    pairs_.starts.assign(1, 0);
    pairs_.circles.reserve(circles.count * std::min<std::size_t>(circles.count / block_size + 1, block_size));
    std::size_t listed = 0;
    for (std::size_t first = 0; first < circles.count; first += block_size) {
        const Box box = box_of_block(circles, first);
        const Point reach{box.width() / 2 + skin_, box.height() / 2 + skin_};
        pairs_.circles.resize(std::max(pairs_.circles.size(), listed + circles.count));
        const auto consider = [&, into = pairs_.circles.data(), x = static_cast<Real>(box.centre().x),
                               y = static_cast<Real>(box.centre().y), width = static_cast<Real>(reach.x),
                               height = static_cast<Real>(reach.y)](std::uint32_t other) {
            into[listed] = other;
            const Real outside = std::max(std::abs(xs[other] - x) - width, std::abs(ys[other] - y) - height);
            listed += static_cast<std::size_t>(outside < radii[other]) &
                      static_cast<std::size_t>(other - first >= block_size);
            return true;
        };
        if (cells)
            cells->for_each_near({box.centre() - reach, box.centre() + reach}, consider);
        for (std::uint32_t other = 0; !cells && other < circles.count; ++other)
            consider(other);
        pairs_.starts.push_back(static_cast<std::uint32_t>(listed));
    }
}

template <class Real>
void Neighbours<Real>::list_walls(const CircleArrays<Real>& circles) {
    walls_.clear();
    const int wall_count = region_.wall_count();
    for (std::uint32_t circle = 0; circle < circles.count; ++circle)
        for (int wall = plain_walls_.count; wall < wall_count; ++wall)
            if (region_.wall(wall, circles.centre(circle)).distance < circles.radii[circle] + skin_ / 2)
                walls_.push_back({circle, wall});
}

template class Neighbours<float>;
template class Neighbours<double>;

} // namespace rcpp
