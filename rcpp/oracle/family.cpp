#include "rcpp/oracle/family.hpp"

#include "rcpp/geometry/enlarged.hpp"
#include "rcpp/geometry/outline.hpp"
#include "rcpp/geometry/rectangle.hpp"

#include <numeric>

namespace rcpp {

Family Family::strips(double width) {
    return {std::make_shared<Rectangle>(width, 1), true};
}

FramedRegion Family::at(double scale) const {
    if (is_strip_)
        return {std::make_shared<Rectangle>(shape_->bounds().high.x, scale), {}};
    if (is_rectangle_or_disc(*shape_))
        return {enlarged(shape_, scale), {}};
    auto [region, frame] = framed(shape_, 1 / scale);
    return {std::move(region), {1, scale * frame.origin, frame.axis}};
}

double Family::scale_of_area(double area) const {
    return is_strip_ ? area / shape_->floor_area() : std::sqrt(area / shape_->floor_area());
}

double Family::shelve(const std::vector<double>& radii, std::vector<Circle>& packing) const {
    const Box box = shape_->bounds();
    const double width =
        is_strip_ ? box.width()
                  : 2 * std::sqrt(std::inner_product(radii.begin(), radii.end(), radii.begin(), 0.0));
    Point next;
    Point far;
    for (const double radius : radii) {
        if (next.x > 0 && next.x + 2 * radius > width)
            next = {0, far.y};
        packing.push_back({next + Point{std::min(radius, width / 2), radius}, radius});
        next.x += 2 * radius;
        far = {std::max(far.x, next.x), std::max(far.y, next.y + 2 * radius)};
    }
    if (outline_of(*shape_) == Outline::rectangle)
        return std::max(is_strip_ ? 0 : far.x / box.width(), far.y / box.height());
    const SharedRegion region = at(1).region;
    const Point deepest = region->deepest_point();
    const double scale = length(far) / (2 * region->nearest_wall(deepest).distance);
    for (Circle& circle : packing)
        circle.centre = circle.centre - 0.5 * far + scale * deepest;
    return scale;
}

} // namespace rcpp
