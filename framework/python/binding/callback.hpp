#pragma once

#include "bap/solve.hpp"
#include "binding/convert.hpp"
#include "binding/plugin_call.hpp"

#include <functional>

// Calls from a run into Python, and functions as values.

namespace bap::python {

/// The plug-in's method of this name, or the plug-in itself if it is a plain function. Throws `Mismatch`.
[[nodiscard]] inline py::object method_of(py::handle plugin, const char* name) {
    py::object method = py::getattr(plugin, name, plugin);
    if (py::isinstance<py::type>(plugin) || PyCallable_Check(method.ptr()) == 0)
        throw Mismatch(std::string("a function, or an object with a method `") + name + '`', plugin);
    return method;
}

[[nodiscard]] inline std::string function_name(py::handle function) {
    return py::str(py::getattr(function, "__qualname__", function)).cast<std::string>();
}

/// What a function of the user's has returned. Throws `PluginError`.
template <class T>
[[nodiscard]] T answer_of(py::handle function, py::handle answer) {
    try {
        return from_python<T>(answer, "result");
    } catch (const Mismatch& mismatch) {
        throw PluginError(function_name(function) + ": its " + mismatch.what());
    }
}

/// A Python function that any thread may call without the GIL.
template <class Result, class... Arguments>
struct Callback {
    Held function;

    Result operator()(Arguments... arguments) const {
        const PluginCall call;
        const py::object answer = function.get()(to_python(arguments)...);
        if constexpr (!std::is_void_v<Result>)
            return answer_of<Result>(function.get(), answer);
    }
};

template <class>
using AnyObject = py::handle;

/// The function must own what it uses, or be one of `Lending`.
template <class Result, class... Arguments>
[[nodiscard]] py::object native_function(const std::function<Result(Arguments...)>& function) {
    return py::cpp_function([function](AnyObject<Arguments>... given) {
        const std::tuple<std::remove_cvref_t<Arguments>...> arguments{
            from_python<std::remove_cvref_t<Arguments>>(given, "argument")...};
        return to_python(without_gil([&] { return std::apply(function, arguments); }));
    });
}

template <class Result, class... Arguments>
struct Convert<std::function<Result(Arguments...)>> {
    using Function = std::function<Result(Arguments...)>;

    static Function from(py::handle given) {
        if (given.is_none())
            return {};
        if (PyCallable_Check(given.ptr()) == 0)
            throw Mismatch("a function", given);
        return Callback<Result, Arguments...>{Held(given)};
    }

    static py::object to(const Function& function) {
        if (!function)
            return py::none();
        if (const auto* callback = function.template target<Callback<Result, Arguments...>>())
            return callback->function.get();
        return native_function(function);
    }
};

} // namespace bap::python
