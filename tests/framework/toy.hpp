#pragma once

#include "bap/bap.hpp"

#include <memory>
#include <random>
#include <set>

namespace bap {

/// A model whose few columns are all listed, so that brute force can solve it. Some may be false.
/// It is its own pricer and verifier, and must be held by a `shared_ptr`.
class Toy : public Pricer, public Verifier, public std::enable_shared_from_this<Toy> {
public:
    enum class Kind {
        general,      ///< Any rows, plain variables, multiplicities, negative costs and coefficients.
        partitioning, ///< Every row asks for exactly 1.
        agents,       ///< The same, from several subproblems with few uses each.
        hereditary,   ///< Rows ask for at least something, and whatever is below a column is one.
    };

    static std::shared_ptr<Toy> random(Kind kind, bool has_false_columns, std::uint64_t seed);

    /// `skeleton` with this toy as every subproblem's pricer, and as the verifier if any column is false.
    [[nodiscard]] Model model();

    /// `unlimited` if there is no solution.
    [[nodiscard]] double optimum() const;

    /// The solution's cost, recomputed. Throws `std::logic_error` if it is none.
    [[nodiscard]] double checked_cost(const Solution& solution) const;

    Pricing price(const PricingProblem& given, Budget& budget) override;
    Verification verify(const Column& column, Budget& budget) override;

    Model skeleton;
    std::vector<Column> columns;
    std::set<std::size_t> false_columns;
    double work_to_price = 0;
    double work_to_verify = 0;
    bool obeys_pairs = false;

private:
    [[nodiscard]] std::size_t index_of(const Column& column) const;

    std::set<std::size_t> refuted_;
};

} // namespace bap
