#pragma once

#include "shapes.hpp"

#include <map>
#include <mutex>

namespace bap::python {

/// A shape that is written in Python. Any thread may call it without the GIL.
class PythonRegion final : public rcpp::Region {
public:
    /// Reads what cannot change. Without `overrides`, the optional functions are the library's defaults.
    explicit PythonRegion(py::handle shape, bool overrides = true);

    [[nodiscard]] py::object shape() const { return shape_.get(); }

    [[nodiscard]] std::string name() const override { return name_; }
    [[nodiscard]] rcpp::Box bounds() const override { return bounds_; }
    [[nodiscard]] rcpp::Wall wall(int index, rcpp::Point from) const override { return wall_(index, from); }
    [[nodiscard]] int wall_count() const override { return static_cast<int>(kinds_.size()); }
    [[nodiscard]] rcpp::WallKind wall_kind(int index) const override {
        return kinds_.at(static_cast<std::size_t>(index));
    }
    [[nodiscard]] rcpp::Symmetry symmetry() const override { return symmetry_; }
    [[nodiscard]] std::vector<rcpp::Point> centre_domain(double radius) const override;
    [[nodiscard]] rcpp::Measure centre_measure(double radius) const override;
    [[nodiscard]] rcpp::Point deepest_point() const override;
    [[nodiscard]] double floor_area() const override;

private:
    /// The defaults call `wall` hundreds of times, and are asked the same again and again.
    template <class T>
    class Memory {
    public:
        template <class Compute>
        T recall(double key, const Compute& compute);

    private:
        std::mutex mutex_; ///< Never held during a call of Python.
        std::map<double, T> known_;
    };

    Held shape_;
    std::string name_;
    rcpp::Box bounds_;
    std::vector<rcpp::WallKind> kinds_;
    rcpp::Symmetry symmetry_;
    std::function<rcpp::Wall(int, rcpp::Point)> wall_;

    // Empty unless the shape has its own.
    std::function<std::vector<rcpp::Point>(double)> centre_domain_;
    std::function<rcpp::Measure(double)> centre_measure_;
    std::function<rcpp::Point()> deepest_point_;
    std::function<double()> floor_area_;

    mutable Memory<std::vector<rcpp::Point>> domains_;
    mutable Memory<rcpp::Point> deepest_;
    mutable Memory<double> area_;
};

} // namespace bap::python
