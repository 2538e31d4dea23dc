#pragma once

#include <rcpp/region.hpp>

/// The unit disc, without the unit disc around (1, 0).
class Crescent : public rcpp::Region {
public:
    [[nodiscard]] std::string name() const override { return "crescent"; }
    [[nodiscard]] rcpp::Box bounds() const override { return {{-1, -1}, {0.5, 1}}; }
    [[nodiscard]] int wall_count() const override { return 2; }

    [[nodiscard]] rcpp::WallKind wall_kind(int index) const override {
        return index == 0 ? rcpp::WallKind::tangent : rcpp::WallKind::block;
    }

    [[nodiscard]] rcpp::Wall wall(int index, rcpp::Point from) const override {
        const rcpp::Point away = from - rcpp::Point{index == 0 ? 0.0 : 1.0, 0};
        const double distance = length(away);
        const rcpp::Point outward = distance > 0 ? (1 / distance) * away : rcpp::Point{1, 0};
        return index == 0 ? rcpp::Wall{1 - distance, -1 * outward, 1} : rcpp::Wall{distance - 1, outward, -1};
    }
};
