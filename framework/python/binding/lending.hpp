#pragma once

#include "bap/budget.hpp"
#include "binding/plugin_call.hpp"
#include "binding/watch.hpp"

#include <functional>
#include <optional>
#include <thread>

// What cannot be copied is lent to a plug-in for one call. Python may keep the handle, which then refuses to
// work.

namespace bap::python {

class Loan {
public:
    [[nodiscard]] bool is_over() const { return is_over_; }
    void end() { is_over_ = true; }

    /// Throws `PluginError` unless the call is still running, and on this thread. So the loan cannot end
    /// during a use. It needs no GIL.
    void require(const char* what) const;

private:
    std::thread::id thread_ = std::this_thread::get_id();
    std::atomic<bool> is_over_ = false;
};

/// Python's `bap.Budget`. It counts on its own, so it may outlive a run.
class HeldBudget {
public:
    /// One of the user's own.
    HeldBudget(double work, double seconds) : budget_(work, Deadline(seconds)), seconds_(seconds) {}

    /// A plug-in's.
    HeldBudget(Budget budget, std::shared_ptr<const Loan> loan)
        : budget_(std::move(budget)), loan_(std::move(loan)) {}

    [[nodiscard]] static std::shared_ptr<HeldBudget> part_of(const std::shared_ptr<HeldBudget>& whole,
                                                             double work);

    /// Throws `Mismatch`.
    [[nodiscard]] static HeldBudget& in(py::handle given);

    void spend(double work) { budget_.spend(work); }
    [[nodiscard]] double spent() const { return budget_.spent(); }
    [[nodiscard]] double left() const { return is_over() ? 0 : budget_.left(); }

    /// The deadline of a loan that is over may point to the flag of a run that has ended.
    [[nodiscard]] bool exhausted() const { return is_over() || budget_.exhausted(); }

    /// Calls `function(Budget&)` without the GIL, and charges what that spends.
    template <class Function>
    auto pay_for(const Function& function) {
        if (loan_)
            loan_->require("a budget");
        std::optional<Watch> watch;
        if (!loan_)
            watch.emplace();
        Budget own(left(), loan_ ? budget_.deadline()
                                 : Deadline(seconds_ - budget_.deadline().elapsed_seconds(), watch->flag()));
        const auto work = [&] { return function(own); };
        auto result = watch ? watch->run(work) : without_gil(work);
        spend(own.spent());
        return result;
    }

private:
    [[nodiscard]] bool is_over() const { return loan_ && loan_->is_over(); }

    Budget budget_;
    double seconds_ = unlimited;
    std::shared_ptr<const Loan> loan_;
    std::shared_ptr<HeldBudget> whole_; ///< Of a part.
};

/// One call of a plug-in, from any thread. It takes the GIL, and at its end takes back what it has lent.
class Lending {
public:
    Lending() = default;
    Lending(const Lending&) = delete;
    Lending& operator=(const Lending&) = delete;
    ~Lending();

    [[nodiscard]] std::shared_ptr<const Loan> loan() const { return loan_; }

    /// At most once.
    [[nodiscard]] py::object lend(Budget& budget);

    /// An empty function stays empty.
    template <class Result, class... Arguments>
    [[nodiscard]] std::function<Result(Arguments...)> lend(std::function<Result(Arguments...)> function,
                                                           const char* what) {
        if (!function)
            return {};
        return [function = std::move(function), loan = loan_, what](Arguments... arguments) {
            loan->require(what);
            return function(arguments...);
        };
    }

private:
    PluginCall call_;
    std::shared_ptr<Loan> loan_ = std::make_shared<Loan>();
    Budget* budget_ = nullptr;
    std::shared_ptr<HeldBudget> lent_budget_;
};

} // namespace bap::python
