#pragma once

#include "bap/model.hpp"

#include <optional>
#include <vector>

namespace bap {

/// By row: the subproblem that has to cover it, if that is settled.
using Owners = std::vector<std::optional<std::size_t>>;

/// What is left of a model once some rows have an owner: a model with the other rows alone. Such a row must
/// ask for exactly 1 and have no plain variable, and its owner must have one use at most. All columns must be
/// integer.
class Remnant {
public:
    /// The whole model must outlive the remnant.
    Remnant(const Model& whole, Owners owners);

    // The model's pricers point to the remnant.
    Remnant(const Remnant&) = delete;
    Remnant& operator=(const Remnant&) = delete;

    [[nodiscard]] const Model& model() const { return model_; }

    /// The same solution in the whole model.
    [[nodiscard]] Solution lifted(Solution solution) const;

private:
    class RemnantPricer;

    [[nodiscard]] std::optional<Column> projected(Column column) const;
    void lift(Column& column) const;

    const Model& whole_;
    Owners owners_;
    std::vector<std::size_t> whole_rows_;         ///< By row of the remnant.
    std::vector<std::size_t> own_rows_;           ///< By row of the whole model that has no owner.
    std::vector<std::vector<std::size_t>> owned_; ///< By subproblem.
    Model model_;
};

} // namespace bap
