#pragma once

#include "rcpp/io/sheet/load_list.hpp"

namespace rcpp {

/// The loading of a valid shipment, one place at a time, with the numbers and codes of its sheet.
class LoadingSteps {
public:
    struct Step {
        std::string text;      ///< What goes where. It is plain text.
        std::string stack_svg; ///< The stack so far, from the door, with the new place marked.
        std::string side_svg;  ///< The container so far, from its side.
    };

    /// The layouts and the instance must outlive this.
    LoadingSteps(std::span<const Layout> layouts, const Instance& instance)
        : layouts_(layouts), instance_(instance), list_(layouts, instance) {}

    [[nodiscard]] std::size_t count(std::size_t layout) const;

    /// The `index` is below the layout's count.
    [[nodiscard]] Step at(std::size_t layout, std::size_t index) const;

private:
    [[nodiscard]] std::string pieces_text(const LoadList::Place& place) const;

    std::span<const Layout> layouts_;
    const Instance& instance_;
    LoadList list_;
};

} // namespace rcpp
