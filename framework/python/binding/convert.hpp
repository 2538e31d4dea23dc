#pragma once

#include "binding/arrays.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <variant>

// Values cross the border as copies, so nothing in Python points into a run.

namespace bap::python {

/// Has `from(py::handle)`, which throws `Mismatch`, and `to(const T&)`.
template <class T>
struct Convert;

template <class T>
[[nodiscard]] py::object to_python(const T& value) {
    return Convert<T>::to(value);
}

/// `name` is what a `Mismatch` calls the value.
template <class T, class Converter = Convert<T>>
[[nodiscard]] T from_python(py::handle given, const char* name) {
    try {
        return Converter::from(given);
    } catch (Mismatch& mismatch) {
        mismatch.within(name);
        throw;
    }
}

/// Forgets the error of a conversion that has failed. Any other, such as `KeyboardInterrupt`, is thrown.
inline void clear_conversion_error() {
    if (PyErr_ExceptionMatches(PyExc_TypeError) == 0 && PyErr_ExceptionMatches(PyExc_OverflowError) == 0)
        throw py::error_already_set();
    PyErr_Clear();
}

template <>
struct Convert<double> {
    static double from(py::handle given) {
        const double number = PyFloat_AsDouble(given.ptr());
        if (number == -1 && PyErr_Occurred() != nullptr) {
            clear_conversion_error();
            throw Mismatch("a number", given);
        }
        return number;
    }
    static py::object to(double number) { return py::float_(number); }
};

/// Nothing else counts as true, since a bound may rest on the answer.
template <>
struct Convert<bool> {
    static bool from(py::handle given) {
        if (!PyBool_Check(given.ptr()) && !py::isinstance(given, imported("numpy.bool_")))
            throw Mismatch("True or False", given);
        return PyObject_IsTrue(given.ptr()) == 1;
    }
    static py::object to(bool value) { return py::bool_(value); }
};

/// A float that is whole will do.
template <std::integral T>
struct Convert<T> {
    static T from(py::handle given) {
        py::detail::make_caster<T> caster;
        const bool is_whole_float =
            PyFloat_Check(given.ptr()) && std::fmod(PyFloat_AsDouble(given.ptr()), 1) == 0;
        const auto whole = py::reinterpret_steal<py::object>(is_whole_float ? PyNumber_Long(given.ptr())
                                                                            : PyNumber_Index(given.ptr()));
        if (!whole)
            clear_conversion_error();
        if (!whole || !caster.load(whole, false))
            throw Mismatch(!whole ? "a whole number"
                                  : "from " + std::to_string(std::numeric_limits<T>::min()) + " to " +
                                        std::to_string(std::numeric_limits<T>::max()),
                           given);
        return caster;
    }
    static py::object to(T number) { return py::int_(number); }
};

template <>
struct Convert<std::string> {
    static std::string from(py::handle given) {
        if (!py::isinstance<py::str>(given))
            throw Mismatch("a str", given);
        return py::bytes(given.attr("encode")("utf-8", "surrogateescape"));
    }
    static py::object to(const std::string& text) { return text_of(text); }
};

template <class T>
struct Convert<std::optional<T>> {
    static std::optional<T> from(py::handle given) {
        return given.is_none() ? std::nullopt : std::optional<T>(Convert<T>::from(given));
    }
    static py::object to(const std::optional<T>& value) { return value ? to_python(*value) : py::none(); }
};

template <class T>
struct Convert<std::vector<T>> {
    static std::vector<T> from(py::handle given) {
        if (py::isinstance<py::str>(given) || !py::isinstance<py::iterable>(given))
            throw Mismatch("a list", given);
        std::vector<T> items;
        for (const py::handle item : given) {
            try {
                items.push_back(Convert<T>::from(item));
            } catch (Mismatch& mismatch) {
                mismatch.within('[' + std::to_string(items.size()) + ']');
                throw;
            }
        }
        return items;
    }
    static py::object to(const std::vector<T>& items) {
        py::list list;
        for (const T& item : items)
            list.append(to_python(item));
        return list;
    }
};

template <>
struct Convert<std::vector<double>> {
    static std::vector<double> from(py::handle given) { return numbers_in(given); }
    static py::object to(const std::vector<double>& numbers) { return array_of(numbers); }
};

template <class First, class Second>
struct Convert<std::pair<First, Second>> {
    static std::pair<First, Second> from(py::handle given) {
        if (!py::isinstance<py::sequence>(given) || py::len(given) != 2)
            throw Mismatch("a pair", given);
        return {from_python<First>(given[py::int_(0)], "[0]"),
                from_python<Second>(given[py::int_(1)], "[1]")};
    }
    static py::object to(const std::pair<First, Second>& pair) {
        return py::make_tuple(to_python(pair.first), to_python(pair.second));
    }
};

/// The Python enum, whose members stand in the same order.
template <class T>
inline constexpr const char* enum_name = nullptr;

template <class T>
requires std::is_enum_v<T>
struct Convert<T> {
    static T from(py::handle given) {
        std::string names;
        for (int index = 0; const py::handle member : imported(enum_name<T>)) {
            if (py::isinstance<py::str>(given) &&
                (given.equal(member.attr("value")) || given.equal(member.attr("name"))))
                return static_cast<T>(index);
            names += (index++ == 0 ? "'" : ", '") + member.attr("value").cast<std::string>() + '\'';
        }
        throw Mismatch("one of " + names, given);
    }
    static py::object to(T value) {
        return py::list(
            py::reinterpret_borrow<py::object>(imported(enum_name<T>)))[static_cast<std::size_t>(value)];
    }
};

} // namespace bap::python
