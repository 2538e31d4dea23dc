#pragma once

#include "rcpp/io/order/order.hpp"

#include <filesystem>

namespace rcpp {

/// An order or an `.rpa` file, told apart by its ending, or else by whether it has a header. Throws
/// `InputError`.
class InstanceFile {
public:
    /// The size of the `containers` tells whether an order that names no unit is about real pipes.
    InstanceFile(const std::filesystem::path& path, const OrderOptions& options,
                 const std::vector<Container>& containers);

    /// The same from memory. `path` is only a name. An order fills any `preview`, also if it is refused.
    InstanceFile(const std::filesystem::path& path, const orders::Content& content,
                 const OrderOptions& options, const std::vector<Container>& containers,
                 orders::Preview* preview = nullptr);

    [[nodiscard]] bool is_order() const { return content_.containers.empty(); }

    /// Refuses options that only an order has a use for, unless it is one. A shipment has a use for the
    /// length.
    void require_suitable(OrderOptions options, bool ships) const;

    /// Free of faults. If there are any `containers` they replace the file's, and an order needs some.
    [[nodiscard]] Instance instance(const std::vector<Container>& containers, const Rules& rules) const;

private:
    std::string file_;
    Instance content_;
};

} // namespace rcpp
