#include "binding/lending.hpp"

#include "bap/solve.hpp"

namespace bap::python {

void Loan::require(const char* what) const {
    if (is_over_)
        throw PluginError(std::string(what) +
                          " that a plug-in is given works only during that call, which has returned");
    if (thread_ != std::this_thread::get_id())
        throw PluginError(std::string(what) +
                          " that a plug-in is given works only on the thread of that call");
}

std::shared_ptr<HeldBudget> HeldBudget::part_of(const std::shared_ptr<HeldBudget>& whole, double work) {
    auto part = std::make_shared<HeldBudget>(whole->budget_.part(work), whole->loan_);
    part->seconds_ = whole->seconds_;
    part->whole_ = whole;
    return part;
}

HeldBudget& HeldBudget::in(py::handle given) {
    if (!py::isinstance<HeldBudget>(given))
        throw Mismatch("a bap.Budget", given, "budget");
    return given.cast<HeldBudget&>();
}

Lending::~Lending() {
    loan_->end();
    if (budget_ != nullptr)
        budget_->spend(lent_budget_->spent());
}

py::object Lending::lend(Budget& budget) {
    lent_budget_ = std::make_shared<HeldBudget>(Budget(budget.left(), budget.deadline()), loan_);
    budget_ = &budget;
    return py::cast(lent_budget_);
}

} // namespace bap::python
