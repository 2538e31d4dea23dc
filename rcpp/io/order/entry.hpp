#pragma once

#include "rcpp/io/order/product_rows.hpp"

namespace rcpp::orders {

/// A number of a product, before open units are settled.
struct Figure {
    CellNumber number;
    std::string unit; ///< As the cell, its header or a flag states it. Empty if none does.
    std::size_t column = 0;
    bool is_radius = false;
};

/// What one row says of its product.
struct Entry {
    [[nodiscard]] bool has(Role role) const { return figures.contains(role); }
    [[nodiscard]] bool tells_of_bore() const {
        return has(Role::wall) || has(Role::inner) || has(Role::ratio) || !schedule.empty();
    }

    const Row* row = nullptr;
    std::string name = {};
    std::map<Role, Figure> figures = {};
    std::string schedule = {};
    bool has_unread_length = false; ///< Like "5.8-6", for which no other length may stand in.
    Words words = {};               ///< Of its descriptions, which may name the material.
};

/// Takes from a description what the columns lack, and notes that. Asks about cells that cannot be read.
[[nodiscard]] std::vector<Entry> read_entries(Sheet& sheet, const SortedRows& rows);

} // namespace rcpp::orders
