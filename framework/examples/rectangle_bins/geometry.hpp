#pragma once

#include "rectangle_bins/model.hpp"

#include <bap/verifier.hpp>

#include <map>

namespace rectangle_bins {

/// Decides which rectangles fit into a bin together, and keeps what it learns for the pricers.
class Geometry final : public bap::Verifier {
public:
    explicit Geometry(Order given) : order(std::move(given)) {}

    bap::Verification verify(const bap::Column& column, bap::Budget& budget) override;
    bap::Verdict decide(const bap::Column& column, bap::Budget& budget);

    void remember(const bap::Column& column, std::vector<Corner> corners) {
        packings_[rows_of(column)] = std::move(corners);
    }
    [[nodiscard]] const std::vector<Corner>& corners(const bap::Column& column) const {
        return packings_.at(rows_of(column));
    }

    Order order;
    std::vector<std::vector<bap::Entry>> cores; ///< Small sets that do not fit.

private:
    static std::vector<std::size_t> rows_of(const bap::Column& column) {
        std::vector<std::size_t> rows;
        for (const auto& [row, count] : column.entries)
            rows.insert(rows.end(), static_cast<std::size_t>(count), row);
        return rows;
    }

    std::map<std::vector<std::size_t>, std::vector<Corner>> packings_;
};

} // namespace rectangle_bins
