#include "shapes.hpp"

#include "python_region.hpp"
#include "rcpp/files.hpp"
#include "rcpp/geometry/carved.hpp"
#include "rcpp/geometry/enlarged.hpp"
#include "rcpp/io/container_text.hpp"

namespace bap::python {

using namespace rcpp;

namespace {

/// What a `NativeRegion` holds.
struct Shape {
    SharedRegion region;
};

int wall_index(const Region& region, py::handle given) {
    const int index = from_python<int>(given, "index");
    if (index < 0 || index >= region.wall_count())
        throw Mismatch("that of a wall", given, "index");
    return index;
}

/// The base and the blocks of a shape that has some, or else None.
py::object parts_of_blocked(const Shape& shape) {
    const auto* own = dynamic_cast<const Blocked*>(shape.region.get());
    if (own == nullptr)
        return py::none();
    return py::make_tuple(to_python(own->base()),
                          to_python(std::vector<Block>(own->blocks().begin(), own->blocks().end())));
}

py::object distances_in(const Shape& shape, py::handle points) {
    std::vector<double> distances;
    for (const Point point : from_python<std::vector<Point>>(points, "points"))
        distances.push_back(shape.region->nearest_wall(point).distance);
    return array_of(distances);
}

void define_shape_class(py::module_& module) {
    const auto constant = []<class T>(T (Region::*function)() const) {
        return [function](const Shape& self) { return to_python((*self.region.*function)()); };
    };
    const auto by_radius = []<class T>(T (Region::*function)(double) const) {
        return [function](const Shape& self, py::handle radius) {
            return to_python((*self.region.*function)(from_python<double>(radius, "radius")));
        };
    };
    py::class_<Shape>(module, "Shape", py::is_final())
        .def(py::init([](py::handle shape) { return Shape{std::make_shared<PythonRegion>(shape, false)}; }))
        .def("name", constant(&Region::name))
        .def("bounds", constant(&Region::bounds))
        .def("wall_count", constant(&Region::wall_count))
        .def("symmetry", constant(&Region::symmetry))
        .def("deepest_point", constant(&Region::deepest_point))
        .def("floor_area", constant(&Region::floor_area))
        .def("tolerance", constant(&Region::tolerance))
        .def("centre_domain", by_radius(&Region::centre_domain))
        .def("centre_measure", by_radius(&Region::centre_measure))
        .def("wall",
             [](const Shape& self, py::handle index, py::handle point) {
                 return to_python(
                     self.region->wall(wall_index(*self.region, index), from_python<Point>(point, "point")));
             })
        .def("wall_kind",
             [](const Shape& self, py::handle index) {
                 return to_python(self.region->wall_kind(wall_index(*self.region, index)));
             })
        .def("nearest_wall",
             [](const Shape& self, py::handle point) {
                 return to_python(self.region->nearest_wall(from_python<Point>(point, "point")));
             })
        .def("distances", distances_in)
        .def("is_built_in", [](const Shape& self) { return is_built_in(*self.region); })
        .def("parts_of_blocked", parts_of_blocked);
}

} // namespace

Point Convert<Point>::from(py::handle given) {
    const auto [x, y] = Convert<std::pair<double, double>>::from(given);
    return {x, y};
}

std::vector<Point> Convert<std::vector<Point>>::from(py::handle given) {
    const std::vector<double> numbers = numbers_in(given, 2);
    std::vector<Point> points;
    for (std::size_t index = 0; index < numbers.size(); index += 2)
        points.push_back({numbers[index], numbers[index + 1]});
    return points;
}

py::object Convert<std::vector<Point>>::to(const std::vector<Point>& points) {
    static_assert(sizeof(Point) == 2 * sizeof(double));
    return array_of(std::as_bytes(std::span(points)), imported("numpy.float64"), 2);
}

std::vector<Circle> Convert<std::vector<Circle>>::from(py::handle given) {
    const std::vector<double> numbers = numbers_in(given, 3);
    std::vector<Circle> circles;
    for (std::size_t index = 0; index < numbers.size(); index += 3)
        circles.push_back({{numbers[index], numbers[index + 1]}, numbers[index + 2]});
    return circles;
}

py::object Convert<std::vector<Circle>>::to(const std::vector<Circle>& circles) {
    static_assert(sizeof(Circle) == 3 * sizeof(double));
    return array_of(std::as_bytes(std::span(circles)), imported("numpy.float64"), 3);
}

Block Convert<Block>::from(py::handle given) {
    if (py::isinstance<py::sequence>(given) && py::len(given) == 3 &&
        !py::isinstance<py::sequence>(given[py::int_(0)]))
        return Convert<std::vector<Circle>>::from(py::make_tuple(given)).front();
    return Convert<std::vector<Point>>::from(given);
}

py::object Convert<Block>::to(const Block& block) {
    const auto* disc = std::get_if<Circle>(&block);
    return disc != nullptr ? py::make_tuple(disc->centre.x, disc->centre.y, disc->radius)
                           : to_python(std::get<std::vector<Point>>(block));
}

SharedRegion Convert<SharedRegion>::from(py::handle given) {
    if (py::isinstance(given, imported("rcpp._shapes.NativeRegion")))
        return given.attr("_shape").cast<const Shape&>().region;
    if (!py::isinstance(given, imported("rcpp.Region")))
        throw Mismatch("a rcpp.Region", given);
    return std::make_shared<PythonRegion>(given);
}

py::object Convert<SharedRegion>::to(const SharedRegion& shape) {
    if (const auto* users = dynamic_cast<const PythonRegion*>(shape.get()))
        return users->shape();
    return shape ? imported("rcpp._shapes.NativeRegion")(Shape{shape}) : py::none();
}

void define_shapes(py::module_& module) {
    define_shape_class(module);
    const auto of_two = [](Container (*make)(double, double), const char* first, const char* second) {
        return [=](py::handle a, py::handle b) {
            return to_python(make(from_python<double>(a, first), from_python<double>(b, second)));
        };
    };
    module.def("rectangle", of_two(rectangle, "width", "height"));
    module.def("ellipse", of_two(ellipse, "along_x", "along_y"));
    module.def("annulus", of_two(annulus, "outer_radius", "inner_radius"));
    module.def("disc",
               [](py::handle radius) { return to_python(disc(from_python<double>(radius, "radius"))); });
    module.def("polygon", [](py::handle vertices) {
        return to_python(polygon(from_python<std::vector<Point>>(vertices, "vertices")));
    });
    module.def("blocked", [](py::handle container, py::handle blocks) {
        return to_python(blocked(from_python<Container>(container, "container"),
                                 from_python<std::vector<Block>>(blocks, "blocks")));
    });
    module.def("enlarged", [](py::handle shape, double factor) {
        return to_python(enlarged(from_python<SharedRegion>(shape, "shape"), factor));
    });
    module.def("container", [](py::handle text) {
        return to_python(parse_container(from_python<std::string>(text, "text")));
    });
    module.def("shipping_container", [](py::handle text, py::handle inside, py::handle margin) {
        return to_python(shipping_container(from_python<std::string>(text, "text"),
                                            from_python<bool>(inside, "inside"),
                                            from_python<double>(margin, "margin")));
    });
    module.def("container_name", [](py::handle container) {
        return to_python(from_python<Container>(container, "container").name());
    });
    module.def("shape_fault", [](py::handle given) {
        const auto shape = from_python<SharedRegion>(given, "shape");
        return to_python(without_gil([&] { return find_fault(*shape); }));
    });
}

} // namespace bap::python
