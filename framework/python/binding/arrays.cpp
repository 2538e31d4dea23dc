#include "binding/arrays.hpp"

namespace bap::python {

py::object array_of(std::span<const std::byte> bytes, py::handle dtype, std::size_t columns) {
    const py::bytearray copy(bytes.empty() ? "" : reinterpret_cast<const char*>(bytes.data()), bytes.size());
    py::object array = imported("numpy.frombuffer")(copy, dtype);
    return columns == 0 ? array : array.attr("reshape")(-1, columns);
}

py::object array_of(std::span<const double> numbers, std::size_t columns) {
    return array_of(std::as_bytes(numbers), imported("numpy.float64"), columns);
}

std::vector<double> numbers_in(py::handle given, std::size_t columns) {
    const auto mismatch = [&] {
        return Mismatch(columns == 0 ? "a sequence of numbers"
                                     : "rows of " + std::to_string(columns) + " numbers",
                        given);
    };
    py::object array;
    try {
        array = imported("numpy.asarray")(given);
    } catch (const py::error_already_set& error) {
        if (!error.matches(PyExc_ValueError)) // which stands for rows of different lengths
            throw;
        throw mismatch();
    }
    const py::tuple shape = array.attr("shape");
    if (!shape.empty() && shape[0].cast<std::size_t>() == 0)
        return {};
    if (shape.size() != (columns == 0 ? 1 : 2) || (columns > 0 && shape[1].cast<std::size_t>() != columns) ||
        std::string_view("biuf").find(array.attr("dtype").attr("kind").cast<char>()) ==
            std::string_view::npos)
        throw mismatch();
    const py::buffer packed = imported("numpy.require")(array, imported("numpy.float64"), "CA");
    const py::buffer_info numbers = packed.request();
    const auto* first = static_cast<const double*>(numbers.ptr);
    return {first, first + numbers.size};
}

} // namespace bap::python
