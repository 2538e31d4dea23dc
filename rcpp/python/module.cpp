#include "binding/watch.hpp"
#include "rcpp/io/order/question.hpp"
#include "values.hpp"

namespace bap::python {
namespace {

void raise_question(const rcpp::orders::Question& question) {
    py::list answers;
    for (const auto& [condition, flags] : question.answers())
        answers.append(py::make_tuple(text_of(condition), to_python(flags)));
    const py::object error = imported("rcpp._errors.question_of")(text_of(question.what()), answers);
    PyErr_SetObject(py::type::handle_of(error).ptr(), error.ptr());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 prescribes the signature
void translate_ring_errors(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const rcpp::orders::Question& question) {
        raise_question(question);
    } catch (const rcpp::InputError& error) {
        set_error("rcpp.InputError", error.what());
    } catch (const rcpp::NoPlan& error) {
        set_error("rcpp.NoPlan", error.what());
    }
}

} // namespace

PYBIND11_MODULE(_native, module) {
    py::module_::import("bap"); // for its budgets
    translate_engine_errors();
    Watch::end_searches_at_exit();
    py::register_local_exception_translator(translate_ring_errors);
    module.attr("version") = BAP_VERSION;
    define_shapes(module);
    define_plugins(module);
    define_searches(module);
    define_files(module);
}

} // namespace bap::python
