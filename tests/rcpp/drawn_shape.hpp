#pragma once

#include "rcpp/container.hpp"

#include <numbers>
#include <random>

namespace rcpp {

/// A random container that need not be convex, with a measure of depth that shares no code with the
/// library's.
class DrawnShape {
public:
    /// About 10 across.
    explicit DrawnShape(std::uint64_t seed) : random_(seed) {
        const int kind = whole(0, 4);
        if (kind == 0) {
            outline_ = {{0, 0}, {10, 0}, {10, 7}, {0, 7}};
            bare = rectangle(10, 7);
        } else if (kind == 1) {
            axes_ = {5, real(2, 7)};
            bare = ellipse(axes_.x, axes_.y);
        } else if (kind == 2) {
            axes_ = {5, 5};
            blocks_.emplace_back(Circle{{}, real(0.3, 3)});
            bare = annulus(5, std::get<Circle>(blocks_[0]).radius);
        } else {
            outline_ = kind == 3 ? star({real(-3, 3), 1}, 5) : comb();
            bare = polygon(outline_);
        }
        std::vector<Block> added;
        for (int count = whole(kind < 2 ? 1 : 0, 3); count > 0; --count) {
            const Box box = bare.shape->bounds();
            const Point centre{std::round(real(box.low.x, box.high.x)),
                               std::round(real(box.low.y, box.high.y))};
            added.push_back(whole(0, 1) == 0 ? Block(Circle{centre, real(0.2, 1.5)}) : star(centre, 2));
            if (const auto* disc = std::get_if<Circle>(&added.back()); disc != nullptr && whole(0, 1) == 0)
                added.emplace_back(
                    Circle{{2 * box.centre().x - centre.x, centre.y}, disc->radius}); // a mirror image
        }
        blocks_.insert(blocks_.end(), added.begin(), added.end());
        container = blocked(bare, added);
    }

    /// The distance to the boundary from inside. Outside, just negative.
    [[nodiscard]] double depth(Point point) const {
        double least = outline_.empty() ? depth_in_ellipse(point) : depth_in(outline_, point);
        for (const Block& block : blocks_) {
            const auto* disc = std::get_if<Circle>(&block);
            least = std::min(least, disc != nullptr
                                        ? std::hypot(point.x - disc->centre.x, point.y - disc->centre.y) -
                                              disc->radius
                                        : -depth_in(std::get<1>(block), point));
        }
        return least;
    }

    /// Whether the circles lie in the shape, enlarged by this factor, and apart.
    [[nodiscard]] bool holds(const std::vector<Circle>& circles, double factor = 1) const {
        const double slack = 2e-8 * factor;
        for (std::size_t a = 0; a < circles.size(); ++a) {
            if (factor * depth((1 / factor) * circles[a].centre) < circles[a].radius - slack)
                return false;
            for (std::size_t b = 0; b < a; ++b)
                if (length(circles[a].centre - circles[b].centre) <
                    circles[a].radius + circles[b].radius - slack)
                    return false;
        }
        return true;
    }

    double real(double least, double most) { return std::uniform_real_distribution(least, most)(random_); }
    int whole(int least, int most) { return std::uniform_int_distribution(least, most)(random_); }

    Container bare; ///< Without the added blocks.
    Container container;

private:
    std::vector<Point> star(Point centre, double reach) {
        std::vector<Point> vertices;
        for (int count = whole(4, 9), index = 0; index < count; ++index) {
            const double angle = 2 * std::numbers::pi * (index + real(0, 0.6)) / count;
            vertices.push_back(centre + real(0.35, 1) * reach * Point{std::cos(angle), std::sin(angle)});
        }
        return vertices;
    }

    /// Columns of whole heights, so that many vertices lie in line.
    std::vector<Point> comb() {
        std::vector<Point> vertices{{10, 0}, {0, 0}};
        for (double left = 0; left < 10; left += 2) {
            const double height = 2 * whole(1, 4);
            if (vertices.back().y != height)
                vertices.push_back({left, height});
            vertices.push_back({left + 2, height});
        }
        return vertices;
    }

    static double depth_in(const std::vector<Point>& polygon, Point point) {
        bool is_inside = false;
        double least = 1e300;
        for (Point from = polygon.back(); const Point to : polygon) {
            if ((from.y > point.y) != (to.y > point.y) &&
                point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x))
                is_inside = !is_inside;
            const bool is_beside = dot(point - from, to - from) > 0 && dot(point - to, from - to) > 0;
            least = std::min(least, is_beside ? std::abs(cross(to - from, point - from)) / length(to - from)
                                              : length(point - to));
            least = std::min(least, length(point - from));
            from = to;
        }
        return is_inside ? least : -least;
    }

    /// By ever finer samples of the nearest quarter.
    [[nodiscard]] double depth_in_ellipse(Point point) const {
        const auto distance = [&](double angle) {
            return std::hypot(axes_.x * std::cos(angle) - std::abs(point.x),
                              axes_.y * std::sin(angle) - std::abs(point.y));
        };
        double best = std::numbers::pi / 4;
        for (double step = best / 8; step > 1e-9; step /= 6)
            for (double middle = best, steps = -8; steps <= 8; ++steps)
                if (const double angle = std::clamp(middle + steps * step, 0.0, std::numbers::pi / 2);
                    distance(angle) < distance(best))
                    best = angle;
        return std::hypot(point.x / axes_.x, point.y / axes_.y) < 1 ? distance(best) : -distance(best);
    }

    std::mt19937_64 random_;
    std::vector<Point> outline_;
    Point axes_;
    std::vector<Block> blocks_;
};

/// A shape as a user might give it who knows nothing but the distance to its boundary.
class OnlyDistance final : public Region {
public:
    explicit OnlyDistance(SharedRegion shape) : shape_(std::move(shape)) {}

    [[nodiscard]] std::string name() const override { return "only " + shape_->name(); }
    [[nodiscard]] Box bounds() const override { return shape_->bounds(); }
    [[nodiscard]] Wall wall(int /*index*/, Point from) const override { return shape_->nearest_wall(from); }
    [[nodiscard]] WallKind wall_kind(int /*index*/) const override { return WallKind::any; }

private:
    SharedRegion shape_;
};

} // namespace rcpp
