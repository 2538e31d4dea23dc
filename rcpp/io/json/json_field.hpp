#pragma once

#include <nlohmann/json_fwd.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace rcpp {

/// A value of a JSON file that knows where it stands. Whatever is not as expected throws an `InputError` that
/// names the file and the field.
class Field {
public:
    /// The whole document. `file` must outlive every field.
    Field(std::string_view text, const std::string& file);

    [[noreturn]] void fail(std::string_view cause) const;

    /// False for a null too.
    [[nodiscard]] bool has(const char* key) const;
    [[nodiscard]] Field operator[](const char* key) const;
    [[nodiscard]] std::vector<Field> items() const;
    [[nodiscard]] std::vector<std::string> keys() const;

    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::vector<std::string> texts() const; ///< Of a list.
    [[nodiscard]] bool boolean() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] std::int64_t integer() const;
    [[nodiscard]] std::size_t index() const;

    [[nodiscard]] bool is(std::string_view text) const;
    [[nodiscard]] bool is_empty() const;

private:
    Field(const Field& parent, const nlohmann::json& value, std::string path);

    std::shared_ptr<const nlohmann::json> value_; ///< Shares the ownership of the document.
    std::string path_;
    const std::string* file_;
};

} // namespace rcpp
