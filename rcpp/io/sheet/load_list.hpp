#pragma once

#include "rcpp/model/shipment.hpp"

#include <map>

namespace rcpp {

/// A valid shipment as a foreman sees it: items that are made up beforehand, and the places that they go to.
class LoadList {
public:
    /// A pipe with all that is in it. It is a nest if there is anything.
    struct Item {
        std::size_t type = 0;
        std::map<std::size_t, std::int64_t, std::greater<>> contents = {}; ///< Counts by item.
        bool is_threaded = false; ///< It stands out of its host, or runs on into the next.

        auto operator<=>(const Item&) const = default;
    };

    /// An item that is loaded as one.
    struct Piece {
        std::string code;       ///< "P3" for the third product on its own, and letters for a nest.
        std::int64_t count = 0; ///< In the whole shipment.
        double weight = 0;
        std::size_t layout = 0;              ///< Where an example lies.
        std::vector<std::size_t> rings = {}; ///< Those of the example, the outermost first.
        std::size_t strings = 0;             ///< The circles that they make from the end.
    };

    /// One string of outermost pipes. Its number in the order of loading is its index in the stack, from 1.
    struct Place {
        Circle circle;
        std::size_t type;
        std::vector<std::size_t> items; ///< From the front to the back.
        bool needs_chock;
        std::vector<std::size_t> rings; ///< The outermost ring of each item.
    };

    struct LoadedStack {
        StackView view;
        std::vector<Place> places;
    };

    /// The layouts and the instance must outlive this.
    LoadList(std::span<const Layout> layouts, const Instance& instance);

    [[nodiscard]] const Item& item(std::size_t index) const { return items_[index]; }

    /// By item. Only those that lie directly in a container.
    [[nodiscard]] const std::map<std::size_t, Piece>& pieces() const { return pieces_; }

    /// The items that are nests, in the order of their letters: the widest first.
    [[nodiscard]] std::span<const std::size_t> nests() const { return nests_; }

    [[nodiscard]] std::span<const LoadedStack> stacks(std::size_t layout) const { return stacks_[layout]; }

private:
    /// By ring.
    std::vector<std::size_t> items_of(const Layout& layout);
    void add_pieces(std::size_t index, std::span<const std::size_t> items);
    void add_stacks(const Layout& layout, std::span<const std::size_t> items);

    std::span<const Layout> layouts_;
    const Instance& instance_;
    std::vector<Item> items_;
    std::map<Item, std::size_t> indices_;
    std::map<std::size_t, Piece> pieces_;
    std::vector<std::size_t> nests_;
    std::vector<std::vector<LoadedStack>> stacks_;
};

[[nodiscard]] std::string product_code(std::size_t type);

} // namespace rcpp
