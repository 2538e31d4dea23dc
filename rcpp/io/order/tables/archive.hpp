#pragma once

#include <pugixml.hpp>

#include <memory>
#include <string>
#include <string_view>

struct zip;

namespace rcpp::orders {

inline constexpr std::size_t most_unpacked_megabytes = 64;

/// A workbook as a ZIP file of XML parts. Everything here throws `InputError`.
class Archive {
public:
    /// `bytes` must outlive this.
    Archive(std::string_view bytes, std::string file);

    [[nodiscard]] bool has(const std::string& part) const;

    /// The bytes that come out count against the limit, whatever size the archive claims.
    [[nodiscard]] pugi::xml_document xml(const std::string& part);

    [[noreturn]] void damaged(std::string_view cause) const;

    [[nodiscard]] const std::string& file() const { return file_; }

private:
    std::string file_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    std::size_t unpacked_ = 0;
};

// Writers choose their own prefixes for XML's namespaces, so these go by the rest of a name.
[[nodiscard]] bool is_named(pugi::xml_node node, std::string_view name);
[[nodiscard]] pugi::xml_node child_named(pugi::xml_node node, std::string_view name);
[[nodiscard]] std::string_view attribute_named(pugi::xml_node node, std::string_view name);

/// The node after `node` within `root`, in the document's order. With `enters` false, past its children.
[[nodiscard]] pugi::xml_node next_within(pugi::xml_node root, pugi::xml_node node, bool enters);

} // namespace rcpp::orders
