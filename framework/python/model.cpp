#include "model.hpp"

#include "../src/plugin_name.hpp"
#include "binding/lending.hpp"

#include <map>

namespace bap::python {

/// Only from Python.
template <class Plugin>
struct Convert<std::shared_ptr<Plugin>> {
    static std::shared_ptr<Plugin> from(py::handle given);
};

namespace {

/// A plug-in whose one function is written in Python.
class Adapter : public NamedPlugin {
public:
    Adapter(py::handle plugin, const char* name)
        : plugin_(plugin), method_(method_of(plugin, name)), name_(function_name(method_.get())) {}

    [[nodiscard]] PyObject* identity() const { return plugin_.get().ptr(); }
    [[nodiscard]] std::string plugin_name() const override { return name_; }

protected:
    /// During a `Lending`.
    template <class Answer, class... Arguments>
    [[nodiscard]] Answer ask(const Arguments&... arguments) const {
        return answer_of<Answer>(method_.get(), method_.get()(arguments...));
    }

private:
    Held plugin_;
    Held method_;
    std::string name_;
};

class PythonPricer final : public Pricer, public Adapter {
public:
    explicit PythonPricer(py::handle plugin) : Adapter(plugin, "price") {}

    Pricing price(const PricingProblem& problem, Budget& budget) override {
        Pricing pricing = price(OwnedProblem::of(problem), budget);
        const bool finds_nothing = pricing.exact && pricing.columns.empty() && pricing.unverified.empty();
        if (problem.cost_weight == 0 && finds_nothing && doubts_left_ > 0) {
            --doubts_left_;
            require_no_column(problem, budget);
        }
        return pricing;
    }

private:
    Pricing price(const OwnedProblem& problem, Budget& budget) const {
        Lending call;
        return ask<Pricing>(to_python(problem), call.lend(budget));
    }

    /// A textbook pricer looks for cost − duals < 0, and so would "prove" a master infeasible that is not.
    /// While costs have no weight, scaling the duals changes nothing for a sound pricer, but shows up such a
    /// one.
    void require_no_column(const PricingProblem& problem, Budget& budget) const {
        constexpr double scale = 1 << 24;
        constexpr double clearly = 1e-3;
        OwnedProblem scaled = OwnedProblem::of(problem);
        for (double& dual : scaled.duals)
            dual *= scale;
        for (OwnedProblem::PricedCut& cut : scaled.cuts)
            cut.dual *= scale;
        scaled.bonus *= scale;
        const auto has_row = [&](const Entry& entry) { return entry.row < problem.duals.size(); };
        for (Column& column : price(scaled, budget).columns) {
            std::ranges::sort(column.entries, {}, &Entry::row);
            column.subproblem = problem.subproblem;
            if (std::ranges::all_of(column.entries, has_row) && problem.allows(column) &&
                problem.reduced_cost(column) < -clearly)
                throw PluginError("pricer " + plugin_name() +
                                  " has missed a column while `problem.cost_weight` was 0; multiply costs by "
                                  "that weight, or judge columns with `problem.reduced_cost`");
        }
    }

    int doubts_left_ = 3;
};

struct PythonVerifier final : Verifier, Adapter {
    explicit PythonVerifier(py::handle plugin) : Adapter(plugin, "verify") {}

    Verification verify(const Column& column, Budget& budget) override {
        Lending call;
        return ask<Verification>(to_python(column), call.lend(budget));
    }
};

struct PythonSeparator final : Separator, Adapter {
    explicit PythonSeparator(py::handle plugin) : Adapter(plugin, "separate") {}

    std::vector<Cut> separate(const Relaxation& relaxation, Budget& budget) override {
        Lending call;
        return ask<std::vector<Cut>>(to_python(relaxation), call.lend(budget));
    }
};

struct PythonLazySeparator final : LazySeparator, Adapter {
    explicit PythonLazySeparator(py::handle plugin) : Adapter(plugin, "separate") {}

    std::vector<Cut> separate(const Solution& candidate) override {
        const Lending call;
        return ask<std::vector<Cut>>(to_python(candidate));
    }
};

struct PythonFinder final : SolutionFinder, Adapter {
    explicit PythonFinder(py::handle plugin) : Adapter(plugin, "find") {}

    std::optional<Solution> find(const Relaxation& relaxation, const std::optional<Solution>& best,
                                 Budget& budget) override {
        Lending call;
        return ask<std::optional<Solution>>(to_python(relaxation), to_python(best), call.lend(budget));
    }
};

struct PythonRule final : BranchingRule, Adapter {
    explicit PythonRule(py::handle plugin) : Adapter(plugin, "propose") {}

    std::vector<Branching> propose(const BranchingNode& node) override {
        Lending call;
        const std::function consult = [&](const std::shared_ptr<BranchingRule>& rule) {
            return rule->propose(node);
        };
        return ask<std::vector<Branching>>(
            imported("bap.BranchingNode")(to_python(node.relaxation), node.depth, node.integrality,
                                          to_python(call.lend(node.estimate, "an estimate")),
                                          to_python(call.lend(node.priced_estimate, "an estimate")),
                                          native_function(call.lend(consult, "a node"))));
    }
};

/// Some rules learn during a run, so Python holds only their names and arguments.
std::shared_ptr<BranchingRule> built_in_rule(const std::string& name, const py::tuple& arguments) {
    if (name == "class_sums")
        return class_sums(from_python<std::vector<ColumnClass>>(arguments[0], "classes"));
    if (name == "original_variables")
        return original_variables(from_python<OriginalValues>(arguments[0], "values"));
    if (name == "strong_branching") {
        const auto rule = from_python<std::shared_ptr<BranchingRule>>(arguments[0], "rule");
        const auto candidates = from_python<std::size_t>(arguments[1], "candidates");
        const auto priced = from_python<std::optional<std::size_t>>(arguments[2], "priced");
        return priced ? strong_branching(rule, candidates, *priced) : strong_branching(rule, candidates);
    }
    const std::map<std::string, std::shared_ptr<BranchingRule> (*)()> plain{
        {"ryan_foster", ryan_foster},
        {"component_bounds", component_bounds},
        {"assignments", assignments},
        {"plain_variables", plain_variables}};
    return plain.at(name)();
}

} // namespace

template <class Plugin>
std::shared_ptr<Plugin> Convert<std::shared_ptr<Plugin>>::from(py::handle given) {
    if constexpr (std::is_same_v<Plugin, Pricer>)
        return std::make_shared<PythonPricer>(given);
    else if constexpr (std::is_same_v<Plugin, Verifier>)
        return given.is_none() ? nullptr : std::make_shared<PythonVerifier>(given);
    else if constexpr (std::is_same_v<Plugin, Separator>)
        return std::make_shared<PythonSeparator>(given);
    else if constexpr (std::is_same_v<Plugin, LazySeparator>)
        return std::make_shared<PythonLazySeparator>(given);
    else if constexpr (std::is_same_v<Plugin, SolutionFinder>)
        return std::make_shared<PythonFinder>(given);
    else if (py::isinstance(given, imported("bap._branching.BuiltInRule")))
        return built_in_rule(given.attr("name").cast<std::string>(), given.attr("arguments"));
    else
        return std::make_shared<PythonRule>(given);
}

template <>
inline constexpr auto
    record<Variable> = Record("bap.Variable", member("cost", &Variable::cost),
                              member("entries", &Variable::entries), member("values", &Variable::values),
                              member("integer", &Variable::integer), member("priority", &Variable::priority));

template <>
inline constexpr auto record<Subproblem> = Record("bap.Subproblem", member("pricers", &Subproblem::pricers),
                                                  member("least_cost", &Subproblem::least_cost),
                                                  member("uses", &Subproblem::uses),
                                                  member("enough_uses", &Subproblem::enough_uses),
                                                  member("priority", &Subproblem::priority),
                                                  member("integer", &Subproblem::integer));

template <>
inline constexpr auto record<Model> =
    Record("bap.Model", member("rows", &Model::rows), member("subproblems", &Model::subproblems),
           member("variables", &Model::variables), member("columns", &Model::columns),
           member("start", &Model::start), member("dual_guess", &Model::dual_guess),
           member("heuristics", &Model::heuristics), member("verifier", &Model::verifier),
           member("branching", &Model::branching), member("separators", &Model::separators),
           member("known_bound", &Model::known_bound), member("integral_costs", &Model::integral_costs),
           member("hereditary", &Model::hereditary), member("finders", &Model::finders),
           member("lazy_separators", &Model::lazy_separators), member("maximise", &Model::maximise));

Model model_from(py::handle given) {
    auto model = from_python<Model>(given, "model");
    std::map<PyObject*, std::shared_ptr<Pricer>> by_identity;
    const auto merge = [&](std::vector<std::shared_ptr<Pricer>>& pricers) {
        for (std::shared_ptr<Pricer>& pricer : pricers)
            pricer = by_identity.try_emplace(dynamic_cast<const Adapter&>(*pricer).identity(), pricer)
                         .first->second;
    };
    merge(model.heuristics);
    for (Subproblem& subproblem : model.subproblems)
        merge(subproblem.pricers);
    return model;
}

} // namespace bap::python
