#pragma once

#include "rcpp/io/order/words/role.hpp"
#include "rcpp/io/order/words/vocabulary.hpp"

namespace rcpp::orders {

/// What the words of a column's header say.
struct Heading {
    struct Factor {
        Role role = Role::outer;
        std::string unit;
    };

    std::optional<Role> role = {};    ///< Nothing if they do not tell, and `ignore` for a price or a remark.
    std::string unit = {};            ///< Empty if they name none.
    Words words = {};                 ///< All of them.
    bool is_doubtful = false;         ///< Some word is unknown, or does not go with the others.
    bool is_presumable = false;       ///< Doubtful only for a word or two beside those that name the role.
    bool is_per_piece = false;        ///< A weight that says so. A plain one may be a row's, or a metre's.
    int rank = 0;                     ///< Among columns of one role, the highest says it best.
    std::vector<Factor> factors = {}; ///< Of a header like `OD x wall`.
};

[[nodiscard]] Heading read_heading(std::span<const Term> terms);
[[nodiscard]] Heading read_heading(std::string_view text);

} // namespace rcpp::orders
