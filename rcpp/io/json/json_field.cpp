#include "rcpp/io/json/json_field.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/encoding.hpp"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <cmath>

namespace rcpp {
namespace {

using Json = nlohmann::json;

constexpr int greatest_depth = 32;
constexpr std::size_t most_commas = 8'000'000; ///< Twice those of the most rings that a plan may have.
constexpr std::size_t most_lists = 2'000'000;

/// Building the document takes a hundred times as long as this pass, so it refuses what it can.
void require_plausible(std::string_view text, const std::string& file) {
    int depth = 0;
    std::size_t commas = 0;
    std::size_t lists = 0;
    bool is_in_string = false;
    for (std::size_t index = 0; index < text.size(); ++index) {
        const char byte = text[index];
        index += is_in_string && byte == '\\' ? 1 : 0;
        is_in_string = is_in_string != (byte == '"');
        if (is_in_string)
            continue;
        const bool opens = byte == '[' || byte == '{';
        depth += opens ? 1 : (byte == ']' || byte == '}' ? -1 : 0);
        lists += opens ? 1 : 0;
        commas += byte == ',' ? 1 : 0;
        if (depth > greatest_depth || commas > most_commas || lists > most_lists)
            throw InputError(
                file, "this JSON is larger or more deeply nested than any plan; is it the right file?");
    }
    if (depth > 0 && text.size() > most_commas)
        throw InputError(file, "the JSON ends too early; the file seems to be cut off");
}

Json parse_json(std::string_view text, const std::string& file) {
    try {
        require_plausible(text, file);
        return Json::parse(text);
    } catch (const Json::parse_error& error) {
        const std::string_view before = text.substr(0, std::max<std::size_t>(error.byte, 1) - 1);
        throw InputError(file, static_cast<std::size_t>(std::ranges::count(before, '\n')) + 1,
                         error.byte > text.size()
                             ? "the JSON ends too early; the file seems to be cut off"
                             : "this is not valid JSON; expected a file as rcpp writes it");
    } catch (const Json::out_of_range&) {
        throw InputError(file, "a number is too large");
    }
}

} // namespace

/// PowerShell redirects into UTF-16.
Field::Field(std::string_view text, const std::string& file)
    : value_(std::make_shared<const Json>(has_utf16_mark(text) ? parse_json(decode(text, file).text, file)
                                                               : parse_json(text, file))),
      file_(&file) {}

Field::Field(const Field& parent, const Json& value, std::string path)
    : value_(parent.value_, &value), path_(std::move(path)), file_(parent.file_) {}

void Field::fail(std::string_view cause) const {
    throw InputError(*file_, fmt::format("{} {}", path_.empty() ? "the plan" : path_, cause));
}

bool Field::has(const char* key) const {
    return value_->contains(key) && !value_->at(key).is_null();
}

Field Field::operator[](const char* key) const {
    if (!value_->is_object() || !value_->contains(key))
        fail(fmt::format("must be an object with the field \"{}\"", key));
    return {*this, value_->at(key), path_.empty() ? key : fmt::format("{}.{}", path_, key)};
}

std::vector<Field> Field::items() const {
    if (!value_->is_array())
        fail("must be a list");
    std::vector<Field> items;
    for (const Json& item : *value_)
        items.push_back({*this, item, fmt::format("{}[{}]", path_, items.size())});
    return items;
}

std::vector<std::string> Field::keys() const {
    if (!value_->is_object())
        fail("must be an object");
    std::vector<std::string> keys;
    for (const auto& item : value_->items())
        keys.push_back(item.key());
    return keys;
}

std::string Field::text() const {
    if (!value_->is_string())
        fail("must be a string");
    return value_->get<std::string>();
}

std::vector<std::string> Field::texts() const {
    std::vector<std::string> all;
    for (const Field& item : items())
        all.push_back(item.text());
    return all;
}

bool Field::boolean() const {
    if (!value_->is_boolean())
        fail("must be true or false");
    return value_->get<bool>();
}

double Field::number() const {
    if (!value_->is_number())
        fail("must be a number");
    return value_->get<double>();
}

std::int64_t Field::integer() const {
    if (!value_->is_number() || number() != std::floor(number()) || std::abs(number()) > 0x1p53)
        fail("must be a whole number");
    return static_cast<std::int64_t>(number());
}

std::size_t Field::index() const {
    if (integer() < 0)
        fail("must not be negative");
    return static_cast<std::size_t>(integer());
}

bool Field::is(std::string_view text) const {
    return value_->is_string() && *value_ == text;
}

bool Field::is_empty() const {
    return value_->empty();
}

} // namespace rcpp
