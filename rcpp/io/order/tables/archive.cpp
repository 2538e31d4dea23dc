#include "rcpp/io/order/tables/archive.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/io/encoding.hpp"
#include "rcpp/io/escaping.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <array>

namespace rcpp::orders {
namespace {

std::string_view local_name(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

} // namespace

Archive::Archive(std::string_view bytes, std::string file)
    : file_(std::move(file)), zip_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    if (source == nullptr)
        throw std::bad_alloc();
    zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!zip_) {
        zip_source_free(source);
        damaged("it cannot be unpacked");
    }
}

bool Archive::has(const std::string& part) const {
    return zip_name_locate(zip_.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

pugi::xml_document Archive::xml(const std::string& part) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> entry(
        zip_fopen(zip_.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    if (!entry)
        damaged(fmt::format("its part \"{}\" is missing, or locked with a password", printable(part)));
    std::string text;
    std::array<char, 1U << 14U> chunk{};
    for (zip_int64_t size = 0; (size = zip_fread(entry.get(), chunk.data(), chunk.size())) != 0;) {
        if (size < 0)
            damaged(fmt::format("its part \"{}\" cannot be unpacked", printable(part)));
        unpacked_ += static_cast<std::size_t>(size);
        if (unpacked_ > most_unpacked_megabytes << 20U)
            throw InputError(file_,
                             fmt::format("the workbook unpacks to more than the limit of {} MB; save the "
                                         "order's sheet alone, or as CSV",
                                         most_unpacked_megabytes));
        text.append(chunk.data(), static_cast<std::size_t>(size));
    }
    pugi::xml_document document;
    if ((!has_utf16_mark(text) && !is_utf8(text)) ||
        !document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata))
        damaged(fmt::format("its part \"{}\" is not well-formed XML", printable(part)));
    return document;
}

void Archive::damaged(std::string_view cause) const {
    throw InputError(file_, fmt::format("the workbook cannot be read, since {}; open it in your spreadsheet "
                                        "program and save it as CSV",
                                        cause));
}

bool is_named(pugi::xml_node node, std::string_view name) {
    return local_name(node.name()) == name;
}

pugi::xml_node child_named(pugi::xml_node node, std::string_view name) {
    return node.find_child([&](pugi::xml_node child) { return is_named(child, name); });
}

std::string_view attribute_named(pugi::xml_node node, std::string_view name) {
    return node.find_attribute([&](pugi::xml_attribute each) { return local_name(each.name()) == name; })
        .value();
}

pugi::xml_node next_within(pugi::xml_node root, pugi::xml_node node, bool enters) {
    if (enters && node.first_child())
        return node.first_child();
    while (node != root && !node.next_sibling())
        node = node.parent();
    return node == root ? pugi::xml_node() : node.next_sibling();
}

} // namespace rcpp::orders
