#pragma once

#include "rcpp/input_error.hpp"
#include "rcpp/instance.hpp"
#include "rcpp/io/order/preview.hpp"

namespace rcpp {

/// A spreadsheet with a row per product, in millimetres and kilograms.
struct Order {
    std::vector<RingType> types;
    OrderReading reading;
};

/// No row of the file looks like a header, so it may not be an order at all.
class NoHeader : public InputError {
public:
    using InputError::InputError;
};

/// Whether an order that names no unit is about real pipes, so that physics can judge its figures.
enum class Scale { real, any };

/// A shipment depends on the lengths too, and gives sockets room without being asked.
enum class Purpose { cross_section, shipment };

/// Understands the order, or asks: docs/reading-orders.md says how. Throws `orders::Question` or another
/// `InputError`, which names `file` and the cell. Either way it fills any `preview`.
[[nodiscard]] Order parse_order(const orders::Content& content, const std::string& file,
                                const OrderOptions& options = {}, Scale scale = Scale::real,
                                Purpose purpose = Purpose::cross_section, orders::Preview* preview = nullptr);

} // namespace rcpp
