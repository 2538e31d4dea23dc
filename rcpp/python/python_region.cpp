#include "python_region.hpp"

namespace bap::python {
namespace {

constexpr int most_python_walls = 100'000;
constexpr std::size_t most_remembered_answers = 4096;

template <class Result, class... Arguments>
std::function<Result(Arguments...)> bound_method(py::handle shape, const char* name) {
    return from_python<std::function<Result(Arguments...)>>(shape.attr(name), name);
}

} // namespace

PythonRegion::PythonRegion(py::handle shape, bool overrides)
    : shape_(shape), name_(bound_method<std::string>(shape, "name")()),
      bounds_(bound_method<rcpp::Box>(shape, "bounds")()),
      symmetry_(bound_method<rcpp::Symmetry>(shape, "symmetry")()),
      wall_(bound_method<rcpp::Wall, int, rcpp::Point>(shape, "wall")) {
    const int count = bound_method<int>(shape, "wall_count")();
    if (count < 1 || count > most_python_walls)
        throw PluginError("the shape " + name_ + " must have from 1 to " + std::to_string(most_python_walls) +
                          " walls");
    for (const auto kind_of = bound_method<rcpp::WallKind, int>(shape, "wall_kind");
         std::ssize(kinds_) < count;)
        kinds_.push_back(kind_of(wall_count()));
    const auto take_own = [&]<class Function>(const char* name, Function& function) {
        if (overrides && !py::type::handle_of(shape).attr(name).is(imported("rcpp.Region").attr(name)))
            function = from_python<Function>(shape.attr(name), name);
    };
    take_own("centre_domain", centre_domain_);
    take_own("centre_measure", centre_measure_);
    take_own("deepest_point", deepest_point_);
    take_own("floor_area", floor_area_);
}

template <class T>
template <class Compute>
T PythonRegion::Memory<T>::recall(double key, const Compute& compute) {
    if (std::isnan(key))
        return compute();
    {
        const std::lock_guard lock(mutex_);
        if (const auto found = known_.find(key); found != known_.end())
            return found->second;
    }
    T value = compute();
    const std::lock_guard lock(mutex_);
    if (known_.size() >= most_remembered_answers)
        known_.clear();
    known_.emplace(key, value);
    return value;
}

std::vector<rcpp::Point> PythonRegion::centre_domain(double radius) const {
    return domains_.recall(
        radius, [&] { return centre_domain_ ? centre_domain_(radius) : Region::centre_domain(radius); });
}

rcpp::Measure PythonRegion::centre_measure(double radius) const {
    return centre_measure_ ? centre_measure_(radius) : Region::centre_measure(radius);
}

rcpp::Point PythonRegion::deepest_point() const {
    return deepest_.recall(0, [&] { return deepest_point_ ? deepest_point_() : Region::deepest_point(); });
}

double PythonRegion::floor_area() const {
    return area_.recall(0, [&] { return floor_area_ ? floor_area_() : Region::floor_area(); });
}

} // namespace bap::python
