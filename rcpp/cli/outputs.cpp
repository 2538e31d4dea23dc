#include "outputs.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/whole_file.hpp"

#include <array>
#include <set>
#include <span>

namespace rcpp::cli {
namespace {

namespace fs = std::filesystem;

bool is_same_file(const std::string& a, const std::string& b) {
    std::error_code error;
    if (fs::exists(a, error))
        return fs::is_regular_file(a, error) && fs::equivalent(a, b, error);
    return written_path(a) == written_path(b);
}

void require_no_input(const std::string& path, const Arguments& arguments, bool may_be_plan = false) {
    if ((!arguments.instance.empty() && is_same_file(path, arguments.instance)) ||
        (arguments.plan && !may_be_plan && is_same_file(path, *arguments.plan)))
        throw InputError(path, "this is an input file; give the output another name");
}

void make_folder(const std::string& name) {
    const fs::path path(name);
    std::error_code error;
    fs::create_directories(written_path(path.has_filename() ? path : path.parent_path()), error);
    if (error)
        throw InputError(name, "cannot make this folder: " + error.message());
}

bool is_picture_name(const fs::path& path) {
    constexpr std::string_view prefix = "layout-";
    const std::string stem = path.stem();
    return path.extension() == ".svg" && stem.starts_with(prefix) && stem != prefix &&
           stem.find_first_not_of("0123456789", prefix.size()) == std::string::npos;
}

/// The number of layouts is not known before the search, so every name of a picture counts.
void require_usable_pictures(const fs::path& folder, const Arguments& arguments) {
    std::set<fs::path> pictures{folder / "layout-0.svg"};
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored))
        if (is_picture_name(entry.path()))
            pictures.insert(entry.path());
    std::vector<std::string> others;
    for (const auto* output :
         {&arguments.output, &arguments.report, &arguments.packing_list, &arguments.record}) {
        if (!*output)
            continue;
        others.push_back(**output);
        if (const fs::path path = written_path(**output); is_picture_name(path))
            pictures.insert(folder / path.filename());
    }
    for (const fs::path& picture : pictures) {
        require_no_input(picture, arguments);
        for (const std::string& other : others)
            if (is_same_file(other, picture))
                throw InputError(other, "--svg may write this file too; give it another name");
        require_writable(picture);
    }
}

} // namespace

void require_usable_outputs(const Arguments& arguments) {
    const std::array outputs{
        std::pair("--output", &arguments.output), std::pair("--report", &arguments.report),
        std::pair("--packing-list", &arguments.packing_list), std::pair("--record", &arguments.record)};
    for (auto own = outputs.begin(); own != outputs.end(); ++own) {
        const std::optional<std::string>& path = *own->second;
        if (!path)
            continue;
        // Only a new plan may replace the one that it has gone on from.
        require_no_input(*path, arguments, arguments.continues && own == outputs.begin());
        for (const auto& [flag, earlier] : std::span(outputs.begin(), own))
            if (*earlier && is_same_file(*path, **earlier))
                throw InputError(*path, std::string(flag) + " and " + own->first + " need different names");
        require_writable(*path);
    }
    if (arguments.svg) {
        make_folder(*arguments.svg);
        require_usable_pictures(*arguments.svg, arguments);
    }
}

} // namespace rcpp::cli
