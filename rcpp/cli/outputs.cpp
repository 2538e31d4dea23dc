#include "outputs.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/whole_file.hpp"

namespace rcpp::cli {
namespace {

namespace fs = std::filesystem;

bool is_same_file(const std::string& a, const std::string& b) {
    std::error_code error;
    if (fs::exists(a, error))
        return fs::is_regular_file(a, error) && fs::equivalent(a, b, error);
    return fs::weakly_canonical(fs::absolute(a, error), error) ==
           fs::weakly_canonical(fs::absolute(b, error), error);
}

} // namespace

void require_usable_outputs(const Arguments& arguments) {
    for (const auto* output : {&arguments.output, &arguments.report}) {
        if (!*output)
            continue;
        const std::string& path = **output;
        // Only solve may replace the plan that it has gone on from.
        const bool may_be_plan = output == &arguments.output && arguments.continues;
        if ((!arguments.instance.empty() && is_same_file(path, arguments.instance)) ||
            (arguments.plan && !may_be_plan && is_same_file(path, *arguments.plan)))
            throw InputError(path, "this is an input file; give the output another name");
        if (output == &arguments.report && arguments.output && is_same_file(path, *arguments.output))
            throw InputError(path, "--output and --report need different names");
        require_writable(path);
    }
    if (arguments.svg) {
        std::error_code error;
        fs::create_directories(*arguments.svg, error);
        if (error)
            throw InputError(*arguments.svg, "cannot make this folder: " + error.message());
        require_writable(fs::path(*arguments.svg) / "layout-0.svg");
    }
}

} // namespace rcpp::cli
