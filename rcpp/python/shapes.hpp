#pragma once

#include "binding/callback.hpp"
#include "binding/record.hpp"
#include "rcpp/container.hpp"

// Geometry in both directions: shapes that are written in Python, and ours as Python sees them.

namespace bap::python {

/// A plain pair.
template <>
struct Convert<rcpp::Point> {
    static rcpp::Point from(py::handle given);
    static py::object to(rcpp::Point point) { return py::make_tuple(point.x, point.y); }
};

/// An array with a row of x and y for each.
template <>
struct Convert<std::vector<rcpp::Point>> {
    static std::vector<rcpp::Point> from(py::handle given);
    static py::object to(const std::vector<rcpp::Point>& points);
};

/// An array with a row of x, y and the radius for each.
template <>
struct Convert<std::vector<rcpp::Circle>> {
    static std::vector<rcpp::Circle> from(py::handle given);
    static py::object to(const std::vector<rcpp::Circle>& circles);
};

/// Three numbers for a disc, or else a polygon's vertices.
template <>
struct Convert<rcpp::Block> {
    static rcpp::Block from(py::handle given);
    static py::object to(const rcpp::Block& block);
};

/// A user's shape comes back as the object that it was. Null becomes None.
template <>
struct Convert<rcpp::SharedRegion> {
    static rcpp::SharedRegion from(py::handle given);
    static py::object to(const rcpp::SharedRegion& shape);
};

template <>
inline constexpr const char* enum_name<rcpp::WallKind> = "rcpp.WallKind";

template <>
inline constexpr auto record<rcpp::Wall> = Record("rcpp.Wall", member("distance", &rcpp::Wall::distance),
                                                  member("inward", &rcpp::Wall::inward),
                                                  member("curvature", &rcpp::Wall::curvature))
                                               .or_sequence(2);

template <>
inline constexpr auto record<rcpp::Box> =
    Record("rcpp.Box", member("low", &rcpp::Box::low), member("high", &rcpp::Box::high)).or_sequence();

template <>
inline constexpr auto record<rcpp::Measure> = Record("rcpp.Measure", member("area", &rcpp::Measure::area),
                                                     member("perimeter", &rcpp::Measure::perimeter))
                                                  .or_sequence();

template <>
inline constexpr auto record<rcpp::HalfPlane> = Record("rcpp.HalfPlane",
                                                       member("normal", &rcpp::HalfPlane::normal),
                                                       member("offset", &rcpp::HalfPlane::offset))
                                                    .or_sequence();

template <>
inline constexpr auto record<rcpp::Symmetry> = Record("rcpp.Symmetry",
                                                      member("pivot", &rcpp::Symmetry::pivot),
                                                      member("mirrors", &rcpp::Symmetry::mirrors));

template <>
inline constexpr auto record<rcpp::Container> =
    Record("rcpp.Container", member("shape", &rcpp::Container::shape), member("cost", &rcpp::Container::cost),
           member("available", &rcpp::Container::available), member("payload", &rcpp::Container::payload),
           member("length", &rcpp::Container::length), member("margin", &rcpp::Container::margin));

/// Adds `Shape`, and the functions that make shapes.
void define_shapes(py::module_& module);

} // namespace bap::python
