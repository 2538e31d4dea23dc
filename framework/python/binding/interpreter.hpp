#pragma once

#include <pybind11/pybind11.h>

#include <memory>
#include <string>

// What both Python modules share. Unless a comment says otherwise, a function here needs the GIL.

namespace bap::python {

namespace py = pybind11;

/// An attribute of a module, like "bap.Column". It is looked up once, and never freed.
[[nodiscard]] py::handle imported(const char* dotted_name);

/// A reference to a Python object that any thread may copy and drop without the GIL.
class Held {
public:
    explicit Held(py::handle object);

    [[nodiscard]] py::object get() const { return py::reinterpret_borrow<py::object>(object_.get()); }

private:
    std::shared_ptr<PyObject> object_;
};

/// Like `py::gil_scoped_release`. Python ends a daemon thread that asks for the GIL too late by unwinding it,
/// which would abort the process from here. Such a thread waits for the end of the process instead.
class GilRelease {
public:
    GilRelease() = default;
    GilRelease(const GilRelease&) = delete;
    GilRelease& operator=(const GilRelease&) = delete;
    ~GilRelease();

private:
    PyThreadState* state_ = PyEval_SaveThread();
};

/// Runs `function` while other Python threads go on. Whatever takes time, or may call a plug-in from another
/// thread, has to be called this way.
template <class Function>
auto without_gil(const Function& function) {
    const GilRelease release;
    return function();
}

/// A Python value is not of the kind that is needed. It arrives as `bap.ArgumentError`.
class Mismatch : public std::exception {
public:
    /// `wanted` is like "a number".
    Mismatch(const std::string& wanted, py::handle given, const std::string& name = "");

    /// Says what the value is a part of: "cost", then "[3]", then "columns" give "columns[3].cost".
    void within(const std::string& whole);

    [[nodiscard]] const char* what() const noexcept override { return message_.c_str(); }

private:
    std::string message_;
};

/// Bytes that are no UTF-8, as in a file's name, survive both ways.
[[nodiscard]] py::str text_of(const std::string& bytes);

/// Raises an exception of the class that `imported` finds.
void set_error(const char* dotted_name, const char* message);

/// Each module calls this once.
void translate_engine_errors();

} // namespace bap::python
