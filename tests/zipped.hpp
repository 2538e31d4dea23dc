#pragma once

#include <zip.h>

#include <map>
#include <memory>
#include <stdexcept>
#include <string>

/// A ZIP file of these parts, by their names.
inline std::string zipped(const std::map<std::string, std::string>& parts) {
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> buffer(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    zip_source_keep(buffer.get()); // the archive frees it too
    zip_t* archive = zip_open_from_source(buffer.get(), ZIP_TRUNCATE, nullptr);
    for (const auto& [name, text] : parts) {
        const zip_int64_t index =
            zip_file_add(archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0), 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_DEFLATE, 1);
    }
    zip_stat_t facts{};
    if (zip_close(archive) != 0 || zip_source_stat(buffer.get(), &facts) != 0 ||
        zip_source_open(buffer.get()) != 0)
        throw std::runtime_error("cannot write a ZIP file");
    std::string bytes(facts.size, '\0');
    zip_source_read(buffer.get(), bytes.data(), bytes.size());
    zip_source_close(buffer.get());
    return bytes;
}

/// An `.xlsx` file of one sheet, from the contents of its XML parts.
inline std::string xlsx_of(const std::string& sheet, const std::string& strings = "",
                           const std::string& styles = "") {
    const auto link = [](const std::string& type, const std::string& target) {
        return "<Relationship Id='" + type + "' Type='x/" + type + "' Target='" + target + "'/>";
    };
    return zipped(
        {{"_rels/.rels", "<r>" + link("officeDocument", "xl/book.xml") + "</r>"},
         {"xl/book.xml", "<workbook><sheets><sheet name='One' r:id='worksheet'/></sheets></workbook>"},
         {"xl/_rels/book.xml.rels", "<r>" + link("worksheet", "/xl/one.xml") +
                                        link("sharedStrings", "strings.xml") +
                                        link("styles", "../xl/styles.xml") + "</r>"},
         {"xl/one.xml", "<worksheet>" + sheet + "</worksheet>"},
         {"xl/strings.xml", "<sst>" + strings + "</sst>"},
         {"xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>"}});
}

/// An `.ods` file, from the XML of its tables.
inline std::string ods_of(const std::string& tables) {
    return zipped({{"content.xml", "<o:document><o:body><o:spreadsheet>" + tables +
                                       "</o:spreadsheet></o:body></o:document>"}});
}
