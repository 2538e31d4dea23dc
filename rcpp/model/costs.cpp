#include "rcpp/model/costs.hpp"

#include <limits>
#include <numeric>

namespace rcpp {
namespace {

constexpr double greatest_cost = 1e9;
constexpr double greatest_denominator = 1e9;
constexpr int most_choices = 100'000;
constexpr double endless = std::numeric_limits<double>::infinity();

/// The least power of ten that makes the cost an integer, if one is small enough.
std::optional<double> denominator_of(double cost) {
    for (double denominator = 1; denominator <= greatest_denominator; denominator *= 10)
        if (std::round(cost * denominator) / denominator == cost)
            return denominator;
    return std::nullopt;
}

/// Beyond 2⁵³ steps, a plan's cost is rounded at each of its `terms`. A bound has to stay below that too.
double below_any_sum(double steps, std::size_t terms) {
    constexpr double rounding = std::numeric_limits<double>::epsilon();
    constexpr double greatest_exact = 2 / rounding;
    return std::min(steps, std::max(greatest_exact, steps * (1 - static_cast<double>(terms + 1) * rounding)));
}

} // namespace

/// Branch and bound over how many of each container to take, the one with the most value for its cost first.
class Costs::Covering {
public:
    explicit Covering(std::vector<Item> items) : items_(std::move(items)) {
        std::erase_if(items_, [](const Item& item) { return !(item.value > 0); });
        std::ranges::sort(items_, {},
                          [](const Item& item) { return static_cast<long double>(item.steps) / item.value; });
    }

    double least_steps(long double worth) {
        search(0, 0, worth);
        const long double steps = choices_ > most_choices ? std::ceil(relaxation(0, worth)) : best_;
        return steps < 1e200L ? static_cast<double>(steps) : endless;
    }

private:
    /// With fractions of containers.
    [[nodiscard]] long double relaxation(std::size_t first, long double worth) const {
        long double steps = 0;
        for (const Item& item : std::span(items_).subspan(first)) {
            if (worth / item.value <= item.available)
                return steps + std::max(worth, 0.0L) / item.value * item.steps;
            steps += static_cast<long double>(item.available) * item.steps;
            worth -= static_cast<long double>(item.available) * item.value;
        }
        return worth > 0 ? endless : steps;
    }

    void search(std::size_t first, long double steps, long double worth) {
        if (worth <= 0)
            best_ = std::min(best_, steps);
        if (worth <= 0 || first == items_.size())
            return;
        const Item& item = items_[first];
        for (long double count = std::min<long double>(std::ceil(worth / item.value), item.available);
             count >= 0 && ++choices_ <= most_choices; --count) {
            const long double spent = steps + count * item.steps;
            const long double rest = worth - count * item.value;
            // Taking still fewer only moves more of the worth to dearer containers.
            if (rest > 0 && std::ceil(spent + relaxation(first + 1, rest)) >= best_)
                return;
            search(first + 1, spent, rest);
        }
    }

    std::vector<Item> items_;
    long double best_ = endless;
    int choices_ = 0;
};

bool Costs::allows(double cost) {
    return cost > 0 && cost < greatest_cost && denominator_of(cost);
}

Costs::Costs(std::span<const Container> containers) {
    for (const Container& container : containers)
        denominator_ = std::max(denominator_, denominator_of(container.cost).value());
    std::int64_t step = 0;
    for (const Container& container : containers)
        step = std::gcd(step, std::llround(container.cost * denominator_));
    step_ = static_cast<double>(step);
    for (const Container& container : containers)
        items_.push_back({std::round(container.cost * denominator_) / step_,
                          container.available ? static_cast<double>(*container.available) : endless});
}

double Costs::least_cost() const {
    const double cost = least_cost(std::vector(items_.size(), 1.0), 1);
    return cost < endless ? cost : 0;
}

double Costs::least_cost(std::span<const double> values, long double worth) const {
    std::vector<Item> items = items_;
    for (std::size_t index = 0; index < items.size(); ++index)
        items[index].value = values[index];
    return cost_of(below_any_sum(Covering(std::move(items)).least_steps(worth), items_.size()));
}

} // namespace rcpp
