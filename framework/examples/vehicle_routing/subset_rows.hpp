#pragma once

#include <bap/separator.hpp>

#include <array>

namespace vehicle_routing {

/// At most one route visits two of these three customers: a subset-row cut of Jepsen, Petersen, Spoorendonk
/// and Pisinger. As with Pecin, Pessoa, Poggi and Uchoa, a route forgets its first visit outside the memory,
/// which keeps the labels comparable.
struct SubsetRow {
    std::array<std::size_t, 3> customers{};
    std::vector<bool> memory; ///< By stop. It has the three.

    [[nodiscard]] bool has(std::size_t stop) const {
        return stop == customers[0] || stop == customers[1] || stop == customers[2];
    }
    [[nodiscard]] double coefficient(const bap::Column& route) const;
};

/// Tries all triples of customers.
class SubsetRowSeparator final : public bap::Separator {
public:
    explicit SubsetRowSeparator(std::size_t stops) : stops_(stops) {}

    std::vector<bap::Cut> separate(const bap::Relaxation& relaxation, bap::Budget& budget) override;

private:
    std::size_t stops_;
};

} // namespace vehicle_routing
