#include "rcpp/stowing/reshuffle.hpp"

#include "rcpp/model/shipment.hpp"
#include "rcpp/stowing/drop.hpp"
#include "rcpp/stowing/repack.hpp"
#include "rcpp/stowing/settle.hpp"

namespace rcpp {
namespace {

constexpr struct {
    int most_idle_moves = 1500;
    int samples = 6; ///< Of strings, of which the one that tilts the load most is moved.
    double guest_chance = 0.35;
    double crossing_chance = 0.7; ///< That a nest changes stacks, while the load is off along the container.
    double tolerated = 0.002;     ///< A worsening of the balance.
} tuning;
constexpr double work_per_copied_string = 4e-4;

/// A string, and where it lies.
struct Lodger {
    std::vector<PipeString>* bed; ///< The strings that it is among.
    std::size_t index;
    const PipeString* host;
    std::size_t stack;
    double x;
    std::int64_t depth;

    [[nodiscard]] PipeString& string() const { return (*bed)[index]; }
};

std::int64_t depth_of(const PipeString& string) {
    std::int64_t inside = 0;
    for (const PipeString& guest : string.guests)
        inside = std::max(inside, depth_of(guest));
    return 1 + inside;
}

/// One random change to a copy of the load.
class Shuffle {
public:
    Shuffle(Stowed stowed, const Yard& yard, Random& random, Budget& budget)
        : stowage_(std::move(stowed.stowage)), balance_(stowed.balance), yard_(yard), random_(random),
          budget_(budget) {
        for (std::size_t stack = 0; stack < stowage_.stacks.size(); ++stack)
            list(stowage_.stacks[stack].strings, nullptr, stack, 0, 1);
        budget.spend(work_per_copied_string * static_cast<double>(outermost_.size() + guests_.size()));
    }

    /// Nothing if the change does not fit.
    std::optional<Stowed> run() {
        const bool has_moved =
            !guests_.empty() && random_.chance(tuning.guest_chance) ? move_guest() : move_nest();
        std::erase_if(stowage_.stacks, [](const Stack& stack) { return stack.strings.empty(); });
        double length = 0;
        for (const Stack& stack : stowage_.stacks)
            length += yard_.length_of(stack.strings);
        if (!has_moved || length > usable_length(yard_.container(stowage_.container)))
            return std::nullopt;
        const Balance reached = balance(stowage_, yard_, budget_);
        return Stowed{std::move(stowage_), reached};
    }

private:
    void list(std::vector<PipeString>& bed, const PipeString* host, std::size_t stack, double x,
              std::int64_t depth) {
        for (std::size_t index = 0; index < bed.size(); ++index) {
            (host != nullptr ? guests_ : outermost_)
                .push_back({&bed, index, host, stack, x + bed[index].centre.x, depth});
            list(bed[index].guests, &bed[index], stack, x + bed[index].centre.x, depth + 1);
        }
    }

    /// How far the place lies towards the heavy side.
    [[nodiscard]] double tilt_of(const Lodger& lodger) const {
        const Balance own =
            balance_at(yard_.container(stowage_.container), lodger.x, stowage_.stacks[lodger.stack].middle);
        return own.across * balance_.across + own.along * balance_.along;
    }

    template <class Score>
    const Lodger& best_of_some(std::span<const Lodger> lodgers, Score score) {
        const Lodger* best = &lodgers[random_.below(lodgers.size())];
        for (std::size_t more = random_.below(tuning.samples); more > 0; --more)
            if (const Lodger& other = lodgers[random_.below(lodgers.size())]; score(other) > score(*best))
                best = &other;
        return *best;
    }

    const Lodger& a_heavy_one(std::span<const Lodger> lodgers) {
        return best_of_some(lodgers, [&](const Lodger& each) {
            return tilt_of(each) * yard_.mass_of({&each.string(), 1}).amount;
        });
    }

    const Lodger& one_on_the_light_side() {
        return best_of_some(outermost_, [&](const Lodger& each) {
            return -tilt_of(each) * yard_.type(each.string().type).outer_radius;
        });
    }

    /// Into another outermost pipe, or else beside that.
    bool move_guest() {
        const Lodger& guest = a_heavy_one(guests_);
        const Lodger& target = one_on_the_light_side();
        PipeString& host = target.string();
        PipeString moved = std::move(guest.string());
        guest.bed->erase(guest.bed->begin() + static_cast<std::ptrdiff_t>(guest.index));
        if (!let_fall(*guest.bed, yard_.bed_in(guest.host->type), yard_, budget_).empty())
            return false;
        if (yard_.may_nest(moved, host) && depth_of(moved) < yard_.most_nested()) {
            host.guests.push_back(std::move(moved));
            if (drop_all(host.guests, yard_.bed_in(host.type), yard_, {}, budget_))
                return true;
            moved = std::move(host.guests.back());
            host.guests.pop_back();
        }
        moved.centre = host.centre;
        target.bed->push_back(std::move(moved));
        return rest_anew(*target.bed, true);
    }

    /// It changes places with one on the light side, or joins that one's stack.
    bool move_nest() {
        const Lodger& heavy = a_heavy_one(outermost_);
        const Lodger& light = one_on_the_light_side();
        if (&heavy == &light)
            return false;
        if (heavy.stack != light.stack && random_.chance(tuning.crossing_chance)) {
            light.bed->push_back(std::move(heavy.string()));
            heavy.bed->erase(heavy.bed->begin() + static_cast<std::ptrdiff_t>(heavy.index));
            return rest_anew(*light.bed, true) &&
                   let_fall(*heavy.bed, yard_.bed_of(stowage_.container), yard_, budget_).empty();
        }
        std::swap(heavy.string(), light.string());
        std::swap(heavy.string().centre, light.string().centre);
        return rest_anew(*heavy.bed, false) && (heavy.bed == light.bed || rest_anew(*light.bed, false));
    }

    bool rest_anew(std::vector<PipeString>& strings, bool last_is_new) {
        return repack(strings, stowage_.container, {last_is_new ? 1U : 0U}, yard_, random_, budget_) &&
               let_fall(strings, yard_.bed_of(stowage_.container), yard_, budget_).empty();
    }

    Stowage stowage_;
    Balance balance_;
    const Yard& yard_;
    Random& random_;
    Budget& budget_;
    std::vector<Lodger> outermost_;
    std::vector<Lodger> guests_;
};

} // namespace

void reshuffle(Stowed& stowed, const Yard& yard, Budget& budget) {
    Random random(0);
    Stowed current = stowed;
    for (int idle = 0;
         idle < tuning.most_idle_moves && !is_safely_kept(stowed.balance) && !budget.exhausted(); ++idle) {
        std::optional<Stowed> next = Shuffle(current, yard, random, budget).run();
        if (!next || next->balance.worst() >
                         std::min(current.balance.worst(), stowed.balance.worst() + 3 * tuning.tolerated) +
                             tuning.tolerated)
            continue;
        current = std::move(*next);
        if (current.balance.worst() < stowed.balance.worst()) {
            idle = current.balance.worst() < stowed.balance.worst() - tuning.tolerated / 4 ? 0 : idle;
            stowed = current;
        }
    }
}

} // namespace rcpp
