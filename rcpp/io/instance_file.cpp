#include "rcpp/io/instance_file.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/rpa.hpp"
#include "rcpp/io/text.hpp"
#include "rcpp/io/whole_file.hpp"
#include "rcpp/model/containers.hpp"

namespace rcpp {
namespace {

constexpr std::size_t most_megabytes = 16;

} // namespace

InstanceFile::InstanceFile(const std::filesystem::path& path, std::string_view unit) : file_(path.string()) {
    const std::string bytes = read_file(path, most_megabytes);
    const std::string ending = lowered(path.extension().string());
    if (ending != ".rpa") {
        try {
            Order order = parse_order(bytes, file_, unit);
            content_ = {path.filename().string(), {}, std::move(order.types)};
            rows_ = std::move(order.rows);
            reading_ = std::move(order.reading);
            return;
        } catch (const NoHeader&) {
            if (ending == ".csv" || ending == ".tsv")
                throw;
        }
    }
    content_ = parse_rpa(bytes, file_);
}

Instance InstanceFile::instance(const std::vector<Container>& containers, const Rules& rules) const {
    Instance instance{content_.name, containers.empty() ? content_.containers : containers, content_.types,
                      rules};
    if (instance.containers.empty())
        throw InputError(
            file_, "an order does not say what it is shipped in; add --container, like --container 40hc");
    if (const auto fault = find_fault(instance.containers))
        throw InputError("--container", *fault);
    for (std::size_t type = 0; type < rows_.size(); ++type)
        if (const auto fault = find_fault(instance.types[type], instance.containers))
            throw InputError(file_, rows_[type], *fault);
    if (const auto fault = find_fault(instance))
        throw InputError(file_, *fault);
    return instance;
}

} // namespace rcpp
