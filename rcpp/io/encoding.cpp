#include "rcpp/io/encoding.hpp"

#include "rcpp/input_error.hpp"

#include <iconv.h>

#include <cstdint>

namespace rcpp {

bool is_encoding(const std::string& name) {
    // After a slash come iconv's own options, such as to drop what it cannot convert.
    if (name.empty() || name.find_first_of(std::string_view("/,\0", 3)) != std::string::npos)
        return false;
    iconv_t converter = iconv_open("UTF-8", name.c_str());
    return reinterpret_cast<std::intptr_t>(converter) != -1 && iconv_close(converter) == 0;
}

std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding) {
    std::string input(bytes);
    std::string output(3 * input.size(), '\0');
    char* in = input.data();
    char* out = output.data();
    std::size_t in_left = input.size();
    std::size_t out_left = output.size();
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) != -1) {
        iconv(converter, &in, &in_left, &out, &out_left);
        iconv(converter, nullptr, nullptr, &out, &out_left); // a letter may be held back for its accent
        iconv_close(converter);
    }
    output.resize(output.size() - out_left);
    return in_left == 0 ? std::optional(output) : std::nullopt;
}

// The converter lets through the long forms that UTF-8 had before it was limited to Unicode's range.
bool is_utf8(std::string_view bytes) {
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        const auto byte = static_cast<unsigned char>(bytes[index]);
        if (byte > 0xf4 ||
            (byte == 0xf4 && index + 1 < bytes.size() && static_cast<unsigned char>(bytes[index + 1]) > 0x8f))
            return false;
    }
    return to_utf8(bytes, "UTF-8").has_value();
}

std::optional<std::string> unicode_encoding_of(std::string_view bytes) {
    if (has_utf16_mark(bytes))
        return "UTF-16";
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[0] == 0) == (bytes[2] == 0) &&
        (bytes[1] == 0) == (bytes[3] == 0))
        return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
    if (bytes.starts_with("\xef\xbb\xbf") || is_utf8(bytes))
        return "UTF-8";
    return std::nullopt;
}

bool has_utf16_mark(std::string_view bytes) {
    return bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff");
}

Decoded decode(std::string_view bytes, const std::string& file, std::string encoding) {
    if (encoding.empty())
        encoding = unicode_encoding_of(bytes).value_or("Windows-1252");
    const std::string text = to_utf8(bytes, encoding).value_or(std::string(1, '\0'));
    if (text.find('\0') != std::string::npos || !is_utf8(text))
        throw InputError(file, "the file is not plain text, or is damaged; save it as UTF-8 text");
    std::string plain;
    for (std::string_view rest = text; !rest.empty();) {
        std::size_t taken = 1;
        if (rest.starts_with("\xef\xbb\xbf")) {
            taken = 3;
        } else if (rest.starts_with("\xc2\xa0")) {
            taken = 2;
            plain += ' ';
        } else if (rest.starts_with("\xe2\x80\xaf")) {
            taken = 3;
            plain += ' ';
        } else if (!rest.starts_with("\r\n")) {
            plain += rest.front() == '\r' ? '\n' : rest.front();
        }
        rest.remove_prefix(taken);
    }
    return {plain, encoding};
}

std::string as_utf8(std::string_view bytes) {
    return is_utf8(bytes) ? std::string(bytes) : to_utf8(bytes, "ISO-8859-1").value_or("");
}

} // namespace rcpp
