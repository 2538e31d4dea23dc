#include "rcpp/io/instance_file.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/container_text.hpp"
#include "rcpp/io/order/flags.hpp"
#include "rcpp/io/order/pipe.hpp"
#include "rcpp/io/order/tables/workbook.hpp"
#include "rcpp/io/presets.hpp"
#include "rcpp/io/rpa.hpp"
#include "rcpp/io/text.hpp"
#include "rcpp/io/whole_file.hpp"
#include "rcpp/model/containers.hpp"
#include "rcpp/model/shipment.hpp"
#include "rcpp/model/type_label.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

namespace rcpp {
namespace {

constexpr std::size_t most_megabytes = 16;

/// A container under a metre across is no shipping container, or its numbers are not millimetres.
Scale scale_of(std::span<const Container> containers) {
    const double side = containers.empty() ? 1000 : longest_side(containers);
    return side >= 1000 && side <= 20'000 ? Scale::real : Scale::any;
}

/// Under a payload of the user's, a 20ft and a 40ft container look alike.
std::optional<std::string> too_short_place(const Container& container, double length) {
    const std::vector<const Preset*> alike = presets_like(container);
    if (alike.empty() || length <= alike.front()->length)
        return std::nullopt;
    if (length > alike.back()->length)
        return fmt::format("the {} mm inside {}", alike.back()->length, described(container));
    return fmt::format("{} if that is a {}, with {} mm inside", container.name(), alike.front()->title,
                       alike.front()->length);
}

std::vector<std::string> notes_on_lengths(const Instance& instance) {
    constexpr std::size_t most_warnings = 5;
    std::vector<std::string> notes;
    if (std::ranges::none_of(instance.types, [](const RingType& type) { return type.length > 0; }))
        return notes;
    notes.emplace_back("assumed: one cross-section a container, whatever the pipes' lengths; none lie end to "
                       "end, as they do with ship");
    for (const Container& container : instance.containers)
        for (std::size_t index = 0; index < instance.types.size(); ++index)
            if (const RingType& type = instance.types[index]; type.demand > 0)
                if (const auto place = too_short_place(container, type.length))
                    notes.push_back(fmt::format("warning: {} is {:.6g} mm long, which is too long for {}",
                                                label_of(type, index), type.length, *place));
    if (const std::size_t more = notes.size() - 1; more > most_warnings) {
        notes.resize(most_warnings + 1);
        notes.push_back(fmt::format("warning: {} more are too long", more - most_warnings));
    }
    return notes;
}

} // namespace

InstanceFile::InstanceFile(const std::filesystem::path& path, const OrderOptions& options,
                           const std::vector<Container>& containers)
    : InstanceFile(path, read_file(path, most_megabytes), options, containers) {}

InstanceFile::InstanceFile(const std::filesystem::path& path, const orders::Content& content,
                           const OrderOptions& options, const std::vector<Container>& containers,
                           orders::Preview* preview)
    : file_(path.string()) {
    const auto* bytes = std::get_if<std::string_view>(&content);
    const std::string ending = lowered(path.extension().string());
    if (bytes == nullptr || ending != ".rpa") {
        try {
            Order order =
                parse_order(content, file_, options, scale_of(containers),
                            is_shipment(containers) ? Purpose::shipment : Purpose::cross_section, preview);
            content_ = {path.filename().string(), {}, std::move(order.types), {}, std::move(order.reading)};
            return;
        } catch (const NoHeader&) {
            if (bytes == nullptr || ending == ".csv" || ending == ".tsv" || orders::is_workbook(*bytes))
                throw;
        }
    }
    content_ = parse_rpa(*bytes, file_);
    for (RingType& type : content_.types)
        type.length = orders::tidied(orders::Flags(options).length.value_or(0));
}

void InstanceFile::require_suitable(OrderOptions options, bool ships) const {
    if (ships)
        options.length.reset();
    if (const std::string flags = orders::flags_text(options); !flags.empty() && !is_order())
        throw InputError(
            flags.substr(0, flags.find(' ')),
            "this is for orders; an .rpa file has fixed columns, and all its lengths share one unit");
}

Instance InstanceFile::instance(const std::vector<Container>& containers, const Rules& rules) const {
    Instance instance{content_.name,  containers.empty() ? content_.containers : containers,
                      content_.types, rules,
                      content_.order, !containers.empty()};
    if (instance.containers.empty())
        throw InputError(
            file_, "an order does not say what it is shipped in; add --container, like --container 40hc");
    if (const auto fault = find_fault(instance.containers))
        throw InputError("--container", *fault);
    for (std::size_t index = 0; index < instance.types.size() && is_order(); ++index)
        if (const RingType& type = instance.types[index];
            const auto fault = find_fault(type, instance.containers))
            throw InputError(file_, type.row, label_of(type, index) + ": " + *fault);
    if (const auto fault = find_fault(instance))
        throw InputError(file_, *fault);
    if (instance.order && !is_shipment(instance.containers))
        std::ranges::copy(notes_on_lengths(instance), std::back_inserter(instance.order->notes));
    return instance;
}

} // namespace rcpp
