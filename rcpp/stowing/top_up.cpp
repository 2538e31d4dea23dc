#include "rcpp/stowing/top_up.hpp"

#include "rcpp/model/shipment.hpp"
#include "rcpp/stowing/drop.hpp"

namespace rcpp {
namespace {

constexpr double most_expected = 1e6; ///< Bodies that a heap makes cells for.

bool is_empty(const Counts& pipes) {
    return std::ranges::all_of(pipes, [](std::int64_t count) { return count == 0; });
}

/// Adds to one container.
class Topping {
public:
    Topping(Stowage& stowage, Counts loose, const Yard& yard, Budget& budget)
        : stowage_(stowage), left_(std::move(loose)), yard_(yard), budget_(budget),
          spare_weight_(yard.payload(stowage.container) - yard.weight_of(stowage)) {}

    /// Returns the pipes that are left.
    Counts run() {
        for (const std::size_t type : yard_.largest_first()) {
            if (!yard_.takes(stowage_.container, type))
                continue;
            for (std::size_t index = 0; index <= stowage_.stacks.size() && wanted(type) > 0; ++index) {
                if (index == stowage_.stacks.size() && !open_stack(type))
                    break;
                add_to_stack(stowage_.stacks[index], type);
                if (stowage_.stacks[index].strings.empty()) {
                    stowage_.stacks.pop_back();
                    break;
                }
            }
        }
        return std::move(left_);
    }

private:
    [[nodiscard]] std::int64_t wanted(std::size_t type) const {
        const double weight = yard_.type(type).weight;
        return weight * static_cast<double>(left_[type]) <= spare_weight_
                   ? left_[type]
                   : static_cast<std::int64_t>(weight > 0 ? std::max(spare_weight_, 0.0) / weight : 0);
    }

    [[nodiscard]] double free_length() const {
        double free = usable_length(yard_.container(stowage_.container));
        for (const Stack& stack : stowage_.stacks)
            free -= yard_.length_of(stack.strings);
        return free;
    }

    bool open_stack(std::size_t type) {
        if (yard_.type(type).length > free_length())
            return false;
        stowage_.stacks.emplace_back();
        return true;
    }

    /// Full strings first. A stack grows only for a single pipe.
    void add_to_stack(Stack& stack, std::size_t type) {
        const double own = yard_.length_of(stack.strings);
        const double length = yard_.type(type).length;
        if (length > own && length > own + free_length())
            return;
        for (auto pipes = std::max<std::int64_t>(static_cast<std::int64_t>(own / length), 1);
             (pipes = std::min(pipes, wanted(type))) > 0;
             pipes = std::min(pipes / 2 + pipes % 2, pipes - 1)) {
            const PipeString string{type, pipes};
            for (PipeString& host : stack.strings)
                add_inside(host, string, 2);
            add_to_bed(stack.strings, yard_.bed_of(stowage_.container), string,
                       yard_.area(stowage_.container));
        }
    }

    void add_inside(PipeString& host, const PipeString& string, std::int64_t depth) {
        if (depth > yard_.most_nested() || wanted(string.type) < string.pipes ||
            !yard_.may_nest(string, host))
            return;
        for (PipeString& guest : host.guests)
            add_inside(guest, string, depth + 1);
        const double widest = yard_.hole_of(host.type) - yard_.type(string.type).outer_radius;
        const Bed bed = yard_.bed_in(host.type);
        if (std::ranges::all_of(host.guests, [&](const PipeString& guest) {
                return yard_.type(guest.type).outer_radius <= widest + bed.slack;
            }))
            add_to_bed(host.guests, bed, string, circle_area(yard_.hole_of(host.type)));
    }

    void add_to_bed(std::vector<PipeString>& strings, const Bed& bed, const PipeString& string, double area) {
        const auto most = static_cast<std::size_t>(wanted(string.type) / string.pipes);
        if (most == 0)
            return;
        const auto expected =
            static_cast<std::size_t>(std::min(area / yard_.disc_of(string.type), most_expected));
        Heap heap(bed, strings, yard_, budget_, std::min(most, expected));
        for (const Point centre : drop(heap, yard_.profile_of(string), most)) {
            strings.push_back({string.type, string.pipes, centre});
            left_[string.type] -= string.pipes;
            spare_weight_ -= static_cast<double>(string.pipes) * yard_.type(string.type).weight;
        }
    }

    Stowage& stowage_;
    Counts left_;
    const Yard& yard_;
    Budget& budget_;
    double spare_weight_;
};

/// A fuller copy of the stowage, for as many of its containers as the loose pipes last. Nothing if none fits.
std::optional<Stowage> topped_up(Stowage stowage, Counts& loose, const Yard& yard, Budget& budget) {
    const Counts left = Topping(stowage, loose, yard, budget).run();
    if (left == loose)
        return std::nullopt;
    for (std::size_t type = 0; type < loose.size(); ++type)
        if (left[type] < loose[type])
            stowage.count = std::min(stowage.count, loose[type] / (loose[type] - left[type]));
    for (std::size_t type = 0; type < loose.size(); ++type)
        loose[type] -= stowage.count * (loose[type] - left[type]);
    return stowage;
}

} // namespace

bool top_up(std::vector<Stowage>& stowages, Counts& loose, const Yard& yard, Budget& budget) {
    if (is_empty(loose))
        return true;
    std::ranges::stable_sort(stowages, {}, [&](const Stowage& stowage) { return yard.fill_of(stowage); });
    for (std::size_t index = 0, end = stowages.size();
         index < end && !is_empty(loose) && !budget.exhausted();) {
        std::optional<Stowage> fuller = topped_up(stowages[index], loose, yard, budget);
        if (!fuller || (stowages[index].count -= fuller->count) == 0)
            ++index;
        if (fuller)
            stowages.push_back(std::move(*fuller));
    }
    std::erase_if(stowages, [](const Stowage& stowage) { return stowage.count == 0; });
    return is_empty(loose);
}

bool add_containers(std::vector<Stowage>& stowages, Counts& loose, const Yard& yard, Budget& budget) {
    Counts available;
    for (const Container& container : yard.instance().containers)
        available.push_back(container.available.value_or(std::numeric_limits<std::int64_t>::max()));
    for (const Stowage& stowage : stowages)
        available[stowage.container] -= stowage.count;
    while (!is_empty(loose)) {
        std::optional<Stowage> best;
        Counts best_left;
        double best_merit = 0;
        for (std::size_t container = 0; container < yard.containers(); ++container) {
            Counts left = loose;
            std::optional<Stowage> added =
                available[container] > 0 ? topped_up({container, available[container]}, left, yard, budget)
                                         : std::nullopt;
            const Container& own = yard.container(container);
            if (const double merit =
                    added ? yard.fill_of(*added) * yard.area(container) * length_of(own) / own.cost : 0;
                merit > best_merit) {
                best_merit = merit;
                best = std::move(added);
                best_left = std::move(left);
            }
        }
        if (!best)
            return false;
        available[best->container] -= best->count;
        stowages.push_back(std::move(*best));
        loose = std::move(best_left);
    }
    return true;
}

} // namespace rcpp
