#pragma once

#include "rcpp/instance.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

namespace rcpp {

/// Why no plan costs less. Nothing in it is taken on trust; docs/certificates.md has the argument.
/// Types count from 0 in input order, and a type stands for all circles of its outer radius.
struct Certificate {
    struct Count {
        std::size_t type = 0;
        int least = 0;
        std::optional<int> most = {};

        bool operator==(const Count&) const = default;
    };

    /// The patterns of one region whose counts lie in some ranges.
    struct Patterns {
        std::optional<std::size_t> hole; ///< The type whose hole the region is, or else it is `container`.
        std::vector<Count> counts;
        std::size_t container = 0;

        bool operator==(const Patterns&) const = default;
    };

    /// Has two subtrees: a plan uses these patterns at most `uses` times in all, or more often.
    struct Branch {
        Patterns patterns;
        std::int64_t uses = 0;

        bool operator==(const Branch&) const = default;
    };

    /// Under a limit on nesting, each depth has slot prices of its own.
    struct Depth {
        std::vector<double> slot_prices; ///< By type.
        std::vector<double> hole_values; ///< By type: at these prices, no pattern in its hole is worth more.

        bool operator==(const Depth&) const = default;
    };

    /// A pattern's value is the price of its slots, plus the prices of the branches that count it.
    struct Leaf {
        std::vector<double> slot_prices;      ///< By type.
        std::vector<double> hole_values;      ///< By type: no pattern in its hole is worth more.
        std::vector<double> container_values; ///< By type of container: no pattern in it is worth more.
        std::vector<double> branch_prices;    ///< One for each branch above the leaf, from the root down.

        /// The prices for depths 2 up to the limit on nesting. They replace `hole_values`, and the tree must
        /// have no branches.
        std::vector<Depth> deeper = {};

        bool operator==(const Leaf&) const = default;
    };

    /// Types that all count as one, whose wall lies within each of theirs.
    struct Class {
        double inner_radius = 0;
        double outer_radius = 0;
        std::vector<std::size_t> types;

        bool operator==(const Class&) const = default;
    };

    /// A proof for the easier instance that has a type for each class, and lacks the types of no class.
    struct Coarse {
        std::vector<Class> classes;

        // These count classes where a certificate counts types.
        std::vector<Patterns> cores;
        std::vector<std::variant<Branch, Leaf>> tree;

        bool operator==(const Coarse&) const = default;
    };

    /// Turns a shipment into cross-sections: every loading of a container has some number of them, of which
    /// each pipe crosses a stated number.
    struct Planes {
        std::vector<std::int64_t> crossings; ///< By type.
        std::vector<double> costs;           ///< By type of container: of one of its cross-sections.
        double lower_bound = 0;              ///< On the cost of all cross-sections.

        bool operator==(const Planes&) const = default;
    };

    // What it was made for.
    std::vector<Container> containers;
    std::vector<RingType> types;

    std::vector<Patterns> cores; ///< Patterns that do not fit, given by least counts alone.

    /// The nodes, depth first. The tree is empty for a bound by weight alone, and for the trivial one that
    /// any ring needs a container.
    std::vector<std::variant<Branch, Leaf>> tree;

    Rules rules = {}; ///< The rules that the certificate was made for.

    /// A price for each type, or none. With these prices, the bound follows from them and the payloads. If
    /// the tree is a single leaf, its values limit what a container holds too.
    std::vector<double> weight_prices = {};

    std::optional<Coarse> coarse = {}; ///< If there is one, the bound follows from it alone.

    /// For a shipment. All that follows `types` above then proves the bound on the cross-sections.
    std::optional<Planes> planes = {};

    /// The names of the user's refuters that took part. They are not trusted either, so the bound may be
    /// beyond what can be confirmed.
    std::vector<std::string> refuters = {};

    /// A certificate for this instance that proves nothing yet.
    [[nodiscard]] static Certificate blank(const Instance& instance) {
        return {instance.containers, instance.types, {}, {}, instance.rules};
    }

    bool operator==(const Certificate&) const = default;
};

} // namespace rcpp
