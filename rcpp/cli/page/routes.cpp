#include "routes.hpp"

#include "assets.hpp"
#include "limits.hpp"
#include "rcpp/input_error.hpp"
#include "rcpp/io/json/plan_json.hpp"
#include "rcpp/io/numbers.hpp"
#include "rcpp/io/presets.hpp"
#include "rcpp/io/sheet/packing_list.hpp"
#include "rcpp/io/sheet/sheet.hpp"
#include "reading.hpp"

#include <fmt/format.h>

namespace rcpp::page {
namespace {

using Path = std::span<const std::string_view>;

[[noreturn]] void refuse_path() {
    throw Refusal(Status::not_found, "there is no such page");
}

Response json_response(const Json& json) {
    return {"application/json", json.dump(-1, ' ', false, Json::error_handler_t::replace)};
}

Response asset_response(std::string_view name) {
    const std::optional<std::string_view> text = asset_named(name);
    if (!text)
        refuse_path();
    const std::string_view ending = name.substr(name.rfind('.') + 1);
    return {fmt::format("text/{}; charset=utf-8", ending == "js" ? "javascript" : ending),
            std::string(*text)};
}

Json start_json(const Store& store) {
    Json presets = Json::array();
    for (const Preset& preset : all_presets())
        if (const Preset& door = door_of(preset); !preset.name.ends_with("door"))
            presets.push_back({{"name", preset.name},
                               {"title", preset.title},
                               {"inside", {preset.width, preset.height}},
                               {"door", {door.width, door.height}},
                               {"length", preset.length},
                               {"payload", preset.payload}});
    return {{"version", RCPP_VERSION},
            {"presets", std::move(presets)},
            {"fields", fields_json()},
            {"upload_bytes", limits::upload_bytes},
            {"shown_rows", limits::shown_rows},
            {"shown_columns", limits::shown_columns},
            {"most_seconds", store.most_seconds()},
            {"latest", store.latest()}};
}

Job job_of(const Store& store, const Json& asked) {
    return {asked.at("name").get<std::string>(), store.upload(asked.at("order").get<std::string>()),
            asked.at("flags").get<std::vector<std::string>>()};
}

Response step_response(const LoadingSteps& steps, std::size_t layouts, Path path) {
    const std::size_t layout = parse_number<std::size_t>(path[0]).value_or(layouts);
    const std::size_t number = parse_number<std::size_t>(path[1]).value_or(0);
    if (layout >= layouts || number == 0 || number > steps.count(layout))
        refuse_path();
    const LoadingSteps::Step step = steps.at(layout, number - 1);
    return json_response({{"text", step.text}, {"stack", step.stack_svg}, {"side", step.side_svg}});
}

Response result_response(const Search& search, Path path) {
    const Search::Outcome* outcome = search.outcome();
    if (outcome == nullptr)
        throw Refusal(Status::conflict, "this search has no plan");
    const Plan& plan = outcome->result.plan;
    if (path.size() == 3 && path[0] == "steps")
        return step_response(outcome->steps, plan.layouts.size(), path.subspan(1));
    if (path.size() == 1 && path[0] == "sheet.html")
        return {"text/html; charset=utf-8", sheet_html(search.instance(), plan)};
    if (path.size() == 1 && path[0] == "packing-list.csv")
        return {"text/csv; charset=utf-8", packing_list_csv(search.instance(), plan), true};
    if (path.size() == 1 && path[0] == "plan.json")
        return {"application/json", plan_json(outcome->result, search.instance()), true};
    refuse_path();
}

Response get(const Store& store, Path path) {
    if (path.size() == 1)
        return path[0] == "start" ? json_response(start_json(store))
                                  : asset_response(path[0].empty() ? "index.html" : path[0]);
    if (path.size() == 2 && path[0] == "orders")
        return {"application/octet-stream", *store.upload(path[1]), true};
    if (path[0] != "searches")
        refuse_path();
    const std::shared_ptr<Search> search = store.search(path[1]);
    return path.size() == 2 ? json_response(search->state()) : result_response(*search, path.subspan(2));
}

Response post(Store& store, Path path, std::string body) {
    if (path.size() == 3 && path[0] == "searches" && path[2] == "stop") {
        store.search(path[1])->stop();
        return json_response(Json::object());
    }
    if (path.size() == 1 && path[0] == "orders")
        return json_response({{"id", store.add_upload(std::move(body))}});
    if (path.size() == 1 && path[0] == "reading")
        return json_response(reading_json(job_of(store, Json::parse(body))));
    if (path.size() != 1 || path[0] != "searches")
        refuse_path();
    const Json asked = Json::parse(body);
    return json_response({{"id", store.start_search(job_of(store, asked), asked.value("form", ""))}});
}

} // namespace

void require_short_body(std::string_view path, std::uint64_t length) {
    if (const std::size_t most =
            path == "orders" || path == "searches" ? limits::upload_bytes : limits::request_bytes;
        length > most)
        throw Refusal(Status::too_large, fmt::format("this is more than {} MB", most >> 20U));
}

Response answer(Store& store, std::string_view method, std::string_view path, std::string body) {
    const std::vector<std::string_view> parts = parts_of(path, '/');
    try {
        if (method == "GET")
            return get(store, parts);
        if (method == "POST")
            return post(store, parts, std::move(body));
    } catch (const InputError& error) {
        throw Refusal(Status::bad_request, error.what());
    } catch (const Json::exception&) {
        throw Refusal(Status::bad_request, "the request is not what the page sends");
    }
    refuse_path();
}

} // namespace rcpp::page
