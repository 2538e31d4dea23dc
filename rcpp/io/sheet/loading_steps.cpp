#include "rcpp/io/sheet/loading_steps.hpp"

#include "rcpp/io/sheet/pictures.hpp"

#include <fmt/format.h>

#include <set>

namespace rcpp {
namespace {

constexpr std::size_t most_step_bytes = 400'000;

/// The stack with its first places alone, and the guests in those.
LoadList::LoadedStack begun(LoadList::LoadedStack stack, std::size_t places, const Layout& layout) {
    stack.places.resize(places);
    std::set<std::size_t> loaded;
    for (const LoadList::Place& place : stack.places)
        loaded.insert(place.rings.begin(), place.rings.end());
    std::erase_if(stack.view.rings, [&](std::size_t ring) {
        while (const std::optional<std::size_t> parent = layout.rings[ring].parent)
            ring = *parent;
        return !loaded.contains(ring);
    });
    return stack;
}

} // namespace

std::size_t LoadingSteps::count(std::size_t layout) const {
    std::size_t places = 0;
    for (const LoadList::LoadedStack& stack : list_.stacks(layout))
        places += stack.places.size();
    return places;
}

/// Like "2 × nest A (PE 710), then 1 × P3 (PE 450)".
std::string LoadingSteps::pieces_text(const LoadList::Place& place) const {
    const YardWords words(instance_);
    std::string text;
    for (auto first = place.items.begin(); first != place.items.end();) {
        const auto end =
            std::find_if(first, place.items.end(), [&](std::size_t item) { return item != *first; });
        const LoadList::Item& item = list_.item(*first);
        text += fmt::format("{}{} × {}{} ({})", text.empty() ? "" : ", then ", end - first,
                            item.contents.empty() ? "" : "nest ", list_.pieces().at(*first).code,
                            words.product(item.type));
        first = end;
    }
    return text;
}

LoadingSteps::Step LoadingSteps::at(std::size_t layout, std::size_t index) const {
    const std::span stacks = list_.stacks(layout);
    std::size_t stack = 0;
    for (; index >= stacks[stack].places.size(); ++stack)
        index -= stacks[stack].places.size();
    std::vector<LoadList::LoadedStack> loaded(stacks.begin(),
                                              stacks.begin() + static_cast<std::ptrdiff_t>(stack));
    loaded.push_back(begun(stacks[stack], index + 1, layouts_[layout]));
    const LoadList::Place& place = stacks[stack].places[index];
    return {fmt::format("Stack {}, number {}: {}{}.{}", stack + 1, index + 1, pieces_text(place),
                        place.items.size() > 1 ? ", end to end" : "", place.needs_chock ? " Chock it." : ""),
            with_mark(stack_svg(loaded.back(), list_, layouts_[layout], instance_, most_step_bytes), place,
                      layouts_[layout], instance_),
            side_svg(layouts_[layout], loaded, instance_, Gravity::hidden)};
}

} // namespace rcpp
