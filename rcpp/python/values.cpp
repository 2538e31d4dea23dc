#include "values.hpp"

#include "rcpp/io/json/certificate_json.hpp"

namespace bap::python {

using namespace rcpp;

namespace {

/// One item of `rcpp.RING`.
struct RingRow {
    std::int64_t type;
    Point centre;
    std::int64_t parent; ///< −1 for none.
    double z;
    Point lift;
};

constexpr std::array ring_fields{"type", "x", "y", "parent", "z", "lift_x", "lift_y"};
static_assert(sizeof(RingRow) == 8 * ring_fields.size());

constexpr Record plain_parts_of_plan("rcpp.Plan", member("containers", &Plan::containers),
                                     member("layouts", &Plan::layouts),
                                     member("lower_bound", &Plan::lower_bound),
                                     member("rules", &Plan::rules));

std::size_t place_in_list(double number, const char* field) {
    if (!(number >= 0 && number < 1e15 && number == std::floor(number)))
        throw Mismatch("a place in a list", py::float_(number), field);
    return static_cast<std::size_t>(number);
}

} // namespace

std::vector<Ring> Convert<std::vector<Ring>>::from(py::handle given) {
    if (!py::isinstance(given, imported("numpy.ndarray")) ||
        !given.attr("dtype").attr("names").equal(imported("rcpp.RING").attr("names")))
        throw Mismatch("an array of rcpp.RING", given);
    std::array<std::vector<double>, ring_fields.size()> columns;
    std::ranges::transform(ring_fields, columns.begin(),
                           [&](const char* field) { return numbers_in(given[field]); });
    const auto& [type, x, y, parent, z, lift_x, lift_y] = columns;
    std::vector<Ring> rings;
    for (std::size_t index = 0; index < type.size(); ++index)
        rings.push_back(
            {place_in_list(type[index], "type"),
             {x[index], y[index]},
             parent[index] == -1 ? std::nullopt : std::optional(place_in_list(parent[index], "parent")),
             z[index],
             {lift_x[index], lift_y[index]}});
    return rings;
}

py::object Convert<std::vector<Ring>>::to(const std::vector<Ring>& rings) {
    std::vector<RingRow> rows;
    for (const Ring& ring : rings)
        rows.push_back({static_cast<std::int64_t>(ring.type), ring.centre,
                        ring.parent ? static_cast<std::int64_t>(*ring.parent) : -1, ring.z, ring.lift});
    return array_of(std::as_bytes(std::span(rows)), imported("rcpp.RING"))
        .attr("view")(imported("numpy.recarray"));
}

Plan Convert<Plan>::from(py::handle given) {
    if (!py::isinstance(given, imported(plain_parts_of_plan.name)))
        throw Mismatch("a rcpp.Plan", given);
    Plan plan;
    plain_parts_of_plan.for_each([&](const auto& each) { each.read(given.attr(each.name), plan); });
    if (const py::object certificate = given.attr("certificate"); !certificate.is_none()) {
        const std::string file = "the certificate";
        plan.certificate = parse_certificate(
            Field(imported("json.dumps")(certificate).cast<std::string>(), file), plan.containers);
    }
    return plan;
}

py::object Convert<Plan>::to(const Plan& plan) {
    const py::dict fields;
    plain_parts_of_plan.for_each([&](const auto& each) { fields[each.name] = each.of(plan); });
    if (plan.certificate)
        fields["certificate"] = imported("json.loads")(text_of(certificate_json(*plan.certificate)));
    return imported(plain_parts_of_plan.name)(**fields);
}

Instance valid_instance(py::handle given) {
    auto instance = from_python<Instance>(given, "instance");
    if (const auto fault = without_gil([&] { return find_fault(instance); }))
        throw std::invalid_argument(*fault);
    return instance;
}

void require_valid(const Plan& plan, const Instance& instance) {
    if (const auto fault = without_gil([&] { return find_fault(plan, instance); }))
        throw std::invalid_argument("the plan is not valid for this instance: " + *fault);
}

} // namespace bap::python
