#pragma once

#include "rcpp/io/order/order.hpp"

#include <filesystem>

namespace rcpp {

/// An order or an `.rpa` file, told apart by its ending, or else by whether it has a header. Throws
/// `InputError`.
class InstanceFile {
public:
    /// `unit` is that of an order's sizes whose header names none.
    explicit InstanceFile(const std::filesystem::path& path, std::string_view unit = "mm");

    [[nodiscard]] bool is_order() const { return content_.containers.empty(); }

    /// How an order was understood.
    [[nodiscard]] const std::vector<std::string>& reading() const { return reading_; }

    /// Free of faults. If there are any `containers` they replace the file's, and an order needs some.
    [[nodiscard]] Instance instance(const std::vector<Container>& containers, const Rules& rules) const;

private:
    std::string file_;
    Instance content_;
    std::vector<std::size_t> rows_; ///< Of an order, by type.
    std::vector<std::string> reading_;
};

} // namespace rcpp
