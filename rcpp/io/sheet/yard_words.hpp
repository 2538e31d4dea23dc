#pragma once

#include "rcpp/ship.hpp"

namespace rcpp {

/// Figures and names as a yard says them, in the order's own units. Names still have to be escaped.
class YardWords {
public:
    /// The instance must be a shipment, and must outlive this.
    explicit YardWords(const Instance& instance);

    [[nodiscard]] const OrderReading& units() const { return units_; }

    // From millimetres and kilograms to a number in the order's unit.
    [[nodiscard]] std::string size_figure(double millimetres) const;
    [[nodiscard]] std::string length_figure(double millimetres) const;
    [[nodiscard]] std::string weight_figure(double kilograms) const;

    // The same with the unit.
    [[nodiscard]] std::string size(double millimetres) const {
        return size_figure(millimetres) + ' ' + units_.size_unit;
    }
    [[nodiscard]] std::string length(double millimetres) const; ///< Feet come with whole inches.
    [[nodiscard]] std::string weight(double kilograms) const {
        return weight_figure(kilograms) + ' ' + units_.weight_unit;
    }

    /// Its diameter and length without the socket.
    [[nodiscard]] OrderReading::Listed listed(std::size_t type) const;

    /// Its name in the order, or else its sizes.
    [[nodiscard]] std::string product(std::size_t type) const;

    /// Like "40 ft high cube".
    [[nodiscard]] std::string container_title(std::size_t container) const;

    /// Its title, the room that was planned for, and its payload.
    [[nodiscard]] std::string container(std::size_t container) const;

    /// Like "1190 of 26540 kg", or nothing if the pipes have no weights.
    [[nodiscard]] std::optional<std::string> load(const Layout& layout) const;

private:
    const Instance& instance_;
    OrderReading units_;
};

/// Like "container 3" or "containers 3 to 7", from 1.
[[nodiscard]] std::string numbered(std::string_view noun, std::int64_t first, std::int64_t count);

/// Like "1.2% to the left and 0.3% towards the door".
[[nodiscard]] std::string off_centre(const Balance& balance);

} // namespace rcpp
