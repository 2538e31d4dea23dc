#include "rcpp/geometry/outline.hpp"

#include "rcpp/geometry/disc.hpp"
#include "rcpp/geometry/polygon.hpp"
#include "rcpp/geometry/rectangle.hpp"

namespace rcpp {

Outline outline_of(const Region& region) {
    if (dynamic_cast<const Rectangle*>(&region) != nullptr)
        return Outline::rectangle;
    if (dynamic_cast<const Disc*>(&region) != nullptr)
        return Outline::disc;
    return dynamic_cast<const Polygon*>(&region) != nullptr ? Outline::polygon : Outline::other;
}

} // namespace rcpp
