#include "binding/interpreter.hpp"

#include "bap/solve.hpp"

#include <unistd.h>

#include <unordered_map>

namespace bap::python {

py::handle imported(const char* dotted_name) {
    static std::unordered_map<std::string_view, py::handle> known; // the GIL guards it
    const std::string_view name = dotted_name;
    if (const auto found = known.find(name); found != known.end())
        return found->second;
    const std::size_t dot = name.rfind('.');
    py::object attribute =
        py::module_::import(std::string(name.substr(0, dot)).c_str()).attr(dotted_name + dot + 1);
    return known[name] = attribute.release();
}

Held::Held(py::handle object)
    : object_(object.inc_ref().ptr(), [](PyObject* held) {
          const PyGILState_STATE state = PyGILState_Ensure();
          Py_DECREF(held);
          PyGILState_Release(state);
      }) {}

GilRelease::~GilRelease() {
    try {
        PyEval_RestoreThread(state_);
    } catch (...) {
        for (;;)
            pause();
    }
}

Mismatch::Mismatch(const std::string& wanted, py::handle given, const std::string& name)
    : message_(name + " must be " + wanted + ", not " +
               py::str(imported("reprlib.repr")(given)).cast<std::string>()) {}

void Mismatch::within(const std::string& whole) {
    message_ = whole + (message_.starts_with(' ') || message_.starts_with('[') ? "" : ".") + message_;
}

py::str text_of(const std::string& bytes) {
    PyObject* text = PyUnicode_DecodeUTF8(bytes.data(), std::ssize(bytes), "surrogateescape");
    if (text == nullptr)
        throw py::error_already_set();
    return py::reinterpret_steal<py::str>(text);
}

void set_error(const char* dotted_name, const char* message) {
    PyErr_SetObject(imported(dotted_name).ptr(), text_of(message).ptr());
}

void translate_engine_errors() {
    // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 prescribes the signature
    py::register_local_exception_translator([](std::exception_ptr thrown) {
        try {
            std::rethrow_exception(std::move(thrown));
        } catch (const Mismatch& error) {
            set_error("bap.ArgumentError", error.what());
        } catch (const PluginError& error) {
            set_error("bap.PluginError", error.what());
        } catch (const std::invalid_argument& error) {
            set_error("builtins.ValueError", error.what());
        }
    });
}

} // namespace bap::python
