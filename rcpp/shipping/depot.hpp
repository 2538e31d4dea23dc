#pragma once

#include "rcpp/plan.hpp"
#include "rcpp/shipping/stack_kinds.hpp"

namespace rcpp {

/// A stack as a cross-section, and who takes its slots.
struct Filling {
    struct Seat {
        std::size_t slots; ///< Their place in the section's list.
        std::size_t type;
        std::int64_t pipes;

        bool operator==(const Seat&) const = default;
    };

    std::size_t section = 0;
    std::size_t kind = 0;
    std::vector<Seat> seats = {};

    bool operator==(const Filling&) const = default;
};

/// So many containers with these stacks, which have not settled yet.
struct Lading {
    std::size_t container = 0;
    std::int64_t count = 0;
    std::vector<Filling> stacks = {};
};

/// All pipes of a shipment: in containers, or still loose.
struct Draft {
    std::vector<Lading> ladings;
    Counts loose;
};

/// The kinds of stack, and the cross-sections that the searches have found. A cross-section serves any kind,
/// since a slot takes any string that is no wider and, if it has guests, has no narrower hole.
class Depot {
public:
    /// The rings of one type in a cross-section that have guests, or those that have none.
    struct Slots {
        std::size_t type;
        bool holds;
        std::vector<std::size_t> rings; ///< The lowest first.
    };

    /// The yard must outlive this.
    explicit Depot(const Yard& yard) : yard_(yard), kinds_(stack_kinds(yard)) {}

    [[nodiscard]] const Yard& yard() const { return yard_; }
    [[nodiscard]] std::span<const StackKind> kinds() const { return kinds_; }
    [[nodiscard]] std::size_t sections() const { return sections_.size(); }

    /// The layout must be a valid cross-section. Returns its index.
    std::size_t add(Layout layout);

    [[nodiscard]] bool fits(std::size_t section, std::size_t container) const {
        return sections_[section].fits[container];
    }

    /// Fills the slots that the fewest types suit first. Each takes the first of the `types` that
    /// `suits(slots, type)`, for as long as the `pipes` last, and takes them off.
    template <class Suits>
    [[nodiscard]] Filling fill(std::size_t section, std::size_t kind, std::span<const std::size_t> types,
                               Counts& pipes, Suits suits) const {
        Filling filling{section, kind};
        for (std::size_t index = 0; const Slots& slots : sections_[section].slots) {
            std::int64_t free = std::ssize(slots.rings);
            for (auto type = types.begin(); type != types.end() && free > 0; ++type) {
                const std::int64_t string = kinds_[kind].string[*type];
                if (pipes[*type] == 0 || string == 0 || !suits(slots, *type))
                    continue;
                const std::int64_t taken = std::min(free * string, pipes[*type]);
                filling.seats.push_back({index, *type, taken});
                pipes[*type] -= taken;
                free -= (taken + string - 1) / string;
            }
            ++index;
        }
        return filling;
    }

    /// Whether the type's strings have room in the slots, and for their guests.
    [[nodiscard]] bool has_room(const Slots& slots, std::size_t type) const {
        return yard_.type(type).outer_radius <= yard_.type(slots.type).outer_radius &&
               (!slots.holds || (yard_.hole_of(type) >= yard_.hole_of(slots.type) &&
                                 (yard_.type(type).outer_radius > yard_.hole_of(slots.type) * (1 + 1e-6) ||
                                  yard_.type(type).outer_radius == yard_.type(slots.type).outer_radius)));
    }

    [[nodiscard]] double length_of(const Filling& filling) const;
    [[nodiscard]] double weight_of(const Filling& filling) const;

    /// The guests of a slot that stays empty stay where they are. A string that is not full lies highest.
    [[nodiscard]] Stack stack_of(const Filling& filling) const;

private:
    struct Section {
        Layout layout;
        std::vector<Slots> slots;
        std::vector<bool> fits; ///< By container.
    };

    const Yard& yard_;
    std::vector<StackKind> kinds_;
    std::vector<Section> sections_;
};

/// Adds the filling's pipes, so many times.
void add_pipes(const Filling& filling, std::int64_t times, Counts& pipes);

/// Keeps at most so many pipes of each type, and drops the stacks that are then empty.
void cut_to(std::vector<Filling>& stacks, Counts most);

/// How often `used` goes into `pipes`, and at most `most` times. Takes that many off.
std::int64_t take_copies(const Counts& used, std::int64_t most, Counts& pipes);

} // namespace rcpp
