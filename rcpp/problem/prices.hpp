#pragma once

#include <vector>

namespace rcpp {

/// A master's duals, by what they price, in scaled costs.
struct Prices {
    std::vector<double> rings; ///< By type: what delivering one ring earns.
    std::vector<double> slots; ///< By size: what room for one circle is worth. Never rises with the index.
    std::vector<double> containers =
        {}; ///< By type of container: its cost, and the price of any limit on it.
};

} // namespace rcpp
