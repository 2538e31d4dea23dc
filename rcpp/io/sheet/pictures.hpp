#pragma once

#include "rcpp/io/sheet/load_list.hpp"
#include "rcpp/io/sheet/yard_words.hpp"

// The pictures of a shipment, as SVG elements. Numbers and codes say what is what, so colour is only a help.

namespace rcpp {

/// Whether it has so many pipes that its picture has to be a large one.
[[nodiscard]] bool is_intricate(const LoadList::Piece& nest);

/// A nest from its end, with each product's number where there is room.
[[nodiscard]] std::string nest_svg(const LoadList::Piece& nest, const Layout& layout,
                                   const Instance& instance);

/// Whether a picture has the centre of gravity of the whole layout.
enum class Gravity { shown, hidden };

/// A container from its side, with these stacks.
[[nodiscard]] std::string side_svg(const Layout& layout, std::span<const LoadList::LoadedStack> stacks,
                                   const Instance& instance, Gravity gravity = Gravity::shown);

/// A stack from the door, numbered in the order of loading. If that would take more than about so many bytes,
/// the guests are left out, and then the smallest pipes are only shaded.
[[nodiscard]] std::string stack_svg(const LoadList::LoadedStack& stack, const LoadList& list,
                                    const Layout& layout, const Instance& instance, std::size_t most_bytes);

/// A stack's picture with a red ring around one of its places.
[[nodiscard]] std::string with_mark(std::string stack_svg, const LoadList::Place& place, const Layout& layout,
                                    const Instance& instance);

/// The side view and all stacks of a valid layout, as one file.
[[nodiscard]] std::string loading_svg(const Layout& layout, const Instance& instance);

} // namespace rcpp
