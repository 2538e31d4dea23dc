#pragma once

#include "rcpp/pattern_master/formulation.hpp"

#include <memory>
#include <optional>
#include <vector>

namespace bap {
class LinearProgram;
}

namespace rcpp {

/// The pattern master's LP over all packed patterns of the store, and over the unpacked ones that it is
/// given.
class PatternLp {
public:
    struct Use {
        RegionPattern key;
        double amount = 0;
    };

    struct Solution {
        double value = 0;
        Prices prices;
        std::vector<Use> unpacked; ///< The most used first.
    };

    /// The catalogue and the store must outlive this.
    PatternLp(const Catalogue& catalogue, const DominanceStore& store);
    PatternLp(const PatternLp&) = delete;
    PatternLp& operator=(const PatternLp&) = delete;
    ~PatternLp();

    /// Makes the pattern a column. Returns false if it is one already.
    bool add(const RegionPattern& key) { return add(key, false); }

    /// Takes out the unpacked patterns that this core would refute.
    void remove_above(const RegionPattern& core);

    /// Returns nothing if the deadline passes or the LP solver fails.
    [[nodiscard]] std::optional<Solution> solve(Budget& budget);

private:
    struct Column {
        RegionPattern key;
        bool is_packed = false;
    };

    bool add(const RegionPattern& key, bool is_packed);
    bool add_best_packed(const Prices& prices, Budget& budget);

    const Catalogue& catalogue_;
    const DominanceStore& store_;
    Formulation formulation_{catalogue_};
    std::unique_ptr<bap::LinearProgram> lp_;
    std::size_t first_column_ = 0; ///< The LP's variables before it stand for no pattern.
    std::vector<Column> columns_;
};

} // namespace rcpp
