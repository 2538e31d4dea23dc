#include "rcpp/model/type_label.hpp"

#include "rcpp/support/printable.hpp"

#include <fmt/format.h>

namespace rcpp {

std::string label_of(const RingType& type, std::size_t index) {
    if (type.name.empty())
        return type.row > 0 ? fmt::format("the product in row {}", type.row) : fmt::format("type {}", index);
    return fmt::format("\"{}\" ({} {})", printable(type.name), type.row > 0 ? "row" : "type",
                       type.row > 0 ? type.row : index);
}

} // namespace rcpp
