#include "plugins.hpp"

#include "binding/lending.hpp"
#include "rcpp/geometry/frame.hpp"

#include <numeric>

namespace bap::python {

using namespace rcpp;

template <>
inline constexpr auto record<rcpp::CountingRule> = Record("rcpp.CountingRule",
                                                          member("weights", &rcpp::CountingRule::weights),
                                                          member("capacity", &rcpp::CountingRule::capacity))
                                                       .or_sequence();

template <>
inline constexpr auto record<rcpp::OracleAnswer> = Record("rcpp.OracleAnswer",
                                                          member("verdict", &rcpp::OracleAnswer::verdict),
                                                          member("packing", &rcpp::OracleAnswer::packing),
                                                          member("core", &rcpp::OracleAnswer::core));

template <>
inline constexpr auto record<rcpp::RecordedProblem> = Record(
    "rcpp.RecordedProblem", member("region", &rcpp::RecordedProblem::region),
    member("radii", &rcpp::RecordedProblem::radii), member("counts", &rcpp::RecordedProblem::counts),
    member("prices", &rcpp::RecordedProblem::prices), member("to_beat", &rcpp::RecordedProblem::to_beat));

template <>
inline constexpr auto record<rcpp::Replay> = Record("rcpp.Replay", member("value", &rcpp::Replay::value),
                                                    member("seconds", &rcpp::Replay::seconds))
                                                 .or_sequence();

namespace {

using Vary = std::function<std::vector<double>(const std::vector<Circle>&, std::uint64_t)>;

template <class T>
py::object copy_to_python(std::span<const T> items) {
    return to_python(std::vector<T>(items.begin(), items.end()));
}

py::object packing_problem_to_python(const PackingProblem& problem, Lending& call) {
    return imported("rcpp.PackingProblem")(
        to_python(copy_of(problem.region)), array_of(problem.radii), problem.tolerance, problem.seed,
        copy_to_python(problem.model),
        to_python(call.lend(problem.vary ? Vary(problem.vary) : Vary(), "`vary`")));
}

/// Throws `std::invalid_argument` for what our own plug-ins could not work with.
std::vector<double> radii_for(const SharedRegion& region, py::handle given) {
    auto radii = from_python<std::vector<double>>(given, "radii");
    const double side = region->bounds().longer_side();
    const auto is_proper = [&](double radius) {
        return radius > relative_tolerance * side && std::isfinite(radius);
    };
    if (!std::ranges::all_of(radii, is_proper) || !std::ranges::is_sorted(radii, std::greater{}))
        throw std::invalid_argument("the radii must be positive, and the largest must come first");
    return radii;
}

/// Calls `use(problem, budget)` without the GIL.
template <class Use>
py::object with_packing_problem(py::handle given, py::handle budget, const Use& use) {
    const auto region = from_python<SharedRegion>(given.attr("region"), "region");
    const std::vector<double> radii = radii_for(region, given.attr("radii"));
    const auto model = from_python<std::vector<Circle>>(given.attr("model"), "model");
    PackingProblem problem{*region, radii, from_python<double>(given.attr("tolerance"), "tolerance"),
                           from_python<std::uint64_t>(given.attr("seed"), "seed"), model};
    const auto is_proper = [](const Circle& each) {
        return each.radius > 0 && std::isfinite(each.centre.x + each.centre.y + each.radius);
    };
    if (!(problem.tolerance >= 0 && std::isfinite(problem.tolerance)) ||
        !std::ranges::all_of(model, is_proper))
        throw std::invalid_argument("the tolerance and the model's circles must be finite, and not negative");
    if (const auto vary = from_python<Vary>(given.attr("vary"), "vary"))
        problem.vary = [vary](std::span<const Circle> present, std::uint64_t seed) {
            return vary({present.begin(), present.end()}, seed);
        };
    return to_python(HeldBudget::in(budget).pay_for([&](Budget& own) { return use(problem, own); }));
}

/// Python's `rcpp.PatternOracle`: one of the user's own, or a run's on loan.
class HeldOracle {
public:
    HeldOracle(std::unique_ptr<PatternOracle> own, SharedRegion region)
        : own_(std::move(own)), oracle_(*own_), region_(std::move(region)),
          radii_(oracle_.radii().begin(), oracle_.radii().end()) {}
    HeldOracle(PatternOracle& lent, std::shared_ptr<const Loan> loan)
        : oracle_(lent), loan_(std::move(loan)), region_(copy_of(lent.region())),
          radii_(lent.radii().begin(), lent.radii().end()) {}

    [[nodiscard]] py::object region() const { return to_python(region_); }
    [[nodiscard]] py::object radii() const { return array_of(radii_); }

    /// A use lets other threads run, and may call plug-ins. Neither may begin a second one.
    template <class Use>
    py::object use(const Use& function) {
        if (loan_)
            loan_->require("an oracle");
        if (std::exchange(is_busy_, true))
            throw PluginError("the oracle is busy with another question; give each thread its own");
        const std::unique_ptr<bool, void (*)(bool*)> turn(&is_busy_, [](bool* is_busy) { *is_busy = false; });
        return function(oracle_);
    }

private:
    std::unique_ptr<PatternOracle> own_;
    PatternOracle& oracle_;
    std::shared_ptr<const Loan> loan_;
    SharedRegion region_;
    std::vector<double> radii_;
    bool is_busy_ = false;
};

/// A plug-in's name, which is that of its class or function unless it has one of its own.
template <class Plugin>
class Named : public Plugin {
public:
    explicit Named(py::handle plugin)
        : name_(from_python<std::string>(imported("rcpp._plugins.name_of")(plugin), "name")) {}

    [[nodiscard]] std::string name() const final { return name_; }

private:
    std::string name_;
};

class PythonPacker final : public Named<Packer> {
public:
    explicit PythonPacker(py::handle plugin) : Named(plugin), pack_(method_of(plugin, "pack")) {}

    [[nodiscard]] std::vector<Circle> pack(const PackingProblem& problem, Budget& budget) const override {
        Lending call;
        const py::object answer = pack_.get()(packing_problem_to_python(problem, call), call.lend(budget));
        return answer.is_none() ? std::vector<Circle>() : answer_of<std::vector<Circle>>(pack_.get(), answer);
    }

private:
    Held pack_;
};

class PythonPatternPricer final : public Named<PatternPricer> {
public:
    explicit PythonPatternPricer(py::handle plugin) : Named(plugin), price_(method_of(plugin, "price")) {}

    [[nodiscard]] std::vector<PatternCounts> price(const PatternProblem& problem,
                                                   Budget& budget) const override {
        Lending call;
        const py::object own = imported("rcpp.PatternProblem")(
            std::make_unique<HeldOracle>(problem.oracle, call.loan()), array_of(problem.prices),
            imported("numpy.array")(copy_to_python(problem.most), imported("numpy.int64")), problem.to_beat,
            problem.seed);
        return answer_of<std::vector<PatternCounts>>(price_.get(), price_.get()(own, call.lend(budget)));
    }

private:
    Held price_;
};

class PythonRefuter final : public Named<Refuter> {
public:
    explicit PythonRefuter(py::handle plugin)
        : Named(plugin), refutes_(method_of(plugin, "refutes")),
          rules_(py::getattr(plugin, "rules", py::none())) {}

    [[nodiscard]] std::vector<CountingRule> rules(const Region& region,
                                                  std::span<const double> radii) const override {
        const Lending call;
        if (rules_.get().is_none())
            return {};
        return answer_of<std::vector<CountingRule>>(
            rules_.get(), rules_.get()(to_python(copy_of(region)), array_of(radii)));
    }

    [[nodiscard]] bool refutes(const PackingProblem& problem, Budget& budget) const override {
        Lending call;
        return answer_of<bool>(refutes_.get(),
                               refutes_.get()(packing_problem_to_python(problem, call), call.lend(budget)));
    }

private:
    Held refutes_;
    Held rules_;
};

template <class Python, class Plugin>
std::shared_ptr<const Plugin> plugin_from(py::handle given, const char* our_class,
                                          std::shared_ptr<const Plugin> (*ours)()) {
    return py::type::handle_of(given).is(imported(our_class)) ? ours() : std::make_shared<Python>(given);
}

} // namespace

template <>
struct Convert<std::shared_ptr<const Packer>> {
    static auto from(py::handle given) {
        return plugin_from<PythonPacker>(given, "rcpp._plugins.BasinHopping", basin_hopping);
    }
};

template <>
struct Convert<std::shared_ptr<const PatternPricer>> {
    static auto from(py::handle given) {
        return plugin_from<PythonPatternPricer>(given, "rcpp._plugins.CircleExchange", circle_exchange);
    }
};

template <>
struct Convert<std::shared_ptr<const Refuter>> {
    static auto from(py::handle given) {
        return plugin_from<PythonRefuter>(given, "rcpp._plugins.CountingAndPruning", counting_and_pruning);
    }
};

Plugins plugins_from(const py::dict& keywords) {
    Plugins plugins;
    read_keywords(keywords, plugins, member("packers", &Plugins::packers),
                  member("pricers", &Plugins::pricers), member("refuters", &Plugins::refuters),
                  member("on_problem", &Plugins::on_problem));
    return plugins;
}

namespace {

/// What a plain function is taken for.
enum class FunctionKind { none, packer, pricer };

/// Calls `use` with the plug-in as the library knows it.
template <class Use>
py::object with_plugin(py::handle given, FunctionKind kind, const Use& use) {
    const bool is_function = !py::isinstance(given, imported("rcpp._plugins.Plugin"));
    if (is_function ? kind == FunctionKind::packer : py::isinstance(given, imported("rcpp.Packer")))
        return use(*from_python<std::shared_ptr<const Packer>>(given, "plugin"));
    if (is_function ? kind == FunctionKind::pricer : py::isinstance(given, imported("rcpp.PatternPricer")))
        return use(*from_python<std::shared_ptr<const PatternPricer>>(given, "plugin"));
    if (is_function)
        throw Mismatch("a plan, an instance, a shape or a plug-in", given, "subject");
    return use(*from_python<std::shared_ptr<const Refuter>>(given, "plugin"));
}

py::object plugin_fault(py::handle given, FunctionKind kind) {
    return with_plugin(given, kind, [](const auto& plugin) {
        return to_python(without_gil([&] { return find_fault(plugin); }));
    });
}

py::object price_by_exchange(py::handle given, py::handle budget) {
    const py::object held = given.attr("oracle");
    if (!py::isinstance<HeldOracle>(held))
        throw Mismatch("a rcpp.PatternOracle", held, "oracle");
    const auto prices = from_python<std::vector<double>>(given.attr("prices"), "prices");
    const auto most = from_python<std::vector<int>>(given.attr("most"), "most");
    const auto to_beat = from_python<double>(given.attr("to_beat"), "to_beat");
    const auto seed = from_python<std::uint64_t>(given.attr("seed"), "seed");
    if (!std::isfinite(std::accumulate(prices.begin(), prices.end(), to_beat)))
        throw std::invalid_argument("the prices and the worth to beat must be finite");
    return held.cast<HeldOracle&>().use([&](PatternOracle& oracle) {
        return to_python(HeldBudget::in(budget).pay_for([&](Budget& own) {
            return circle_exchange()->price({oracle, prices, most, to_beat, seed}, own);
        }));
    });
}

void define_oracle(py::module_& module) {
    const auto ask = [](HeldOracle& self, py::handle pattern, py::handle budget) {
        const auto counts = from_python<PatternCounts>(pattern, "pattern");
        return self.use([&](PatternOracle& oracle) {
            return to_python(
                HeldBudget::in(budget).pay_for([&](Budget& own) { return oracle.ask(counts, own); }));
        });
    };
    const auto add = [](HeldOracle& self, py::handle packing) {
        const auto circles = from_python<std::vector<Circle>>(packing, "packing");
        return self.use([&](PatternOracle& oracle) { return to_python(oracle.add(circles)); });
    };
    py::class_<HeldOracle>(
        module, "PatternOracle", py::is_final(),
        "Decides which patterns fit one region, and remembers all that it has learnt. See `make_oracle`.")
        .def_property_readonly("region", &HeldOracle::region, "The place for the circles.")
        .def_property_readonly("radii", &HeldOracle::radii, "They fall. A pattern has a count for each.")
        .def("ask", ask, py::arg("pattern"), py::arg("budget"),
             "Search and proof take turns, and go on where they stopped. With no work left, it says what it "
             "knows.")
        .def("add", add, py::arg("packing"),
             "Tells it rows of x, y and radius. Returns False if they are no packing.")
        .def(
            "known",
            [](HeldOracle& self) {
                return self.use([](PatternOracle& oracle) { return to_python(oracle.known()); });
            },
            "The highest patterns that are known to fit.")
        .def("__repr__", [](const HeldOracle& self) {
            return py::str("<PatternOracle for the radii {} in {!r}>")
                .format(self.radii().attr("tolist")(), self.region());
        });
    module.def("make_oracle",
               [](py::handle given, py::handle sizes, py::handle given_seed, const py::dict& keywords) {
                   const auto region = from_python<SharedRegion>(given, "region");
                   const auto radii = from_python<std::vector<double>>(sizes, "radii");
                   const auto seed = from_python<std::uint64_t>(given_seed, "seed");
                   const Plugins plugins = plugins_from(keywords);
                   return std::make_unique<HeldOracle>(
                       without_gil([&] { return make_oracle(region, radii, plugins, seed); }), region);
               });
}

} // namespace

void define_plugins(py::module_& module) {
    define_oracle(module);
    module.def("price_by_exchange", price_by_exchange);
    module.def("pack_by_hopping", [](py::handle problem, py::handle budget) {
        return with_packing_problem(problem, budget, [](const PackingProblem& own, Budget& work) {
            return basin_hopping()->pack(own, work);
        });
    });
    module.def("refute_by_pruning", [](py::handle problem, py::handle budget) {
        return with_packing_problem(problem, budget, [](const PackingProblem& own, Budget& work) {
            return counting_and_pruning()->refutes(own, work);
        });
    });
    module.def("counting_rules", [](py::handle given, py::handle sizes) {
        const auto region = from_python<SharedRegion>(given, "region");
        const std::vector<double> radii = radii_for(region, sizes);
        return to_python(without_gil([&] { return counting_and_pruning()->rules(*region, radii); }));
    });
    module.def("plugin_fault", [](py::handle given) { return plugin_fault(given, FunctionKind::none); });
    module.def("function_fault", [](py::handle given, bool is_pricer) {
        return plugin_fault(given, is_pricer ? FunctionKind::pricer : FunctionKind::packer);
    });
    module.def("replay", [](py::handle recorded, py::handle given, py::handle budget) {
        const auto problem = from_python<RecordedProblem>(recorded, "problem");
        const FunctionKind kind = problem.prices.empty() ? FunctionKind::packer : FunctionKind::pricer;
        return with_plugin(given, kind, [&](const auto& plugin) {
            return to_python(
                HeldBudget::in(budget).pay_for([&](Budget& own) { return replay(problem, plugin, own); }));
        });
    });
    module.def("read_problems", [](py::handle path, py::handle known) {
        return to_python(read_problems(from_python<std::string>(path, "path"),
                                       from_python<std::vector<Container>>(known, "known")));
    });
}

} // namespace bap::python
