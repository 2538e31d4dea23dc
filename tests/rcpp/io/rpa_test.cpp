#include "rcpp/io/rpa.hpp"

#include "rcpp/input_error.hpp"
#include "rcpp/model/containers.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using testing::HasSubstr;

std::string error_of(std::string_view text) {
    try {
        (void)parse_rpa(text, "order.rpa");
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

std::string as_utf16(std::string_view ascii) {
    std::string bytes = "\xff\xfe";
    for (const char character : ascii)
        bytes += {character, '\0'};
    return bytes;
}

TEST(Rpa, ReadsTheSameOrderHoweverItWasSaved) {
    const std::string plain = "two words\n2 10 12.5\n3 0.5 1\n40 0 2.25\n";
    for (const std::string& text : {plain, "\xef\xbb\xbf" + plain, as_utf16(plain),
                                    std::string("two words\r\n2\t10\t12.5\r\n\r\n3 .5 1.0\r\n 40  0 225e-2"),
                                    std::string("two words\r2 10\xc2\xa0 12.5\r+3 0.5 1\r40.0 0 2.25\r\r")}) {
        const Instance instance = parse_rpa(text, "order.rpa");
        EXPECT_EQ(instance.name, "two words");
        EXPECT_EQ(names_of(instance.containers), "rect:10x12.5");
        EXPECT_THAT(instance.types, testing::ElementsAre(RingType{3, 0.5, 1}, RingType{40, 0, 2.25}));
    }
}

TEST(Rpa, ErrorsNameTheFileTheLineAndTheCause) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"", "order.rpa:1: the file is empty"},
        {"name\n", "order.rpa:1: the file ends after its name"},
        {"1 10 10\n1 0 1\n", "order.rpa:1: the name line is missing"},
        {"name\n1 10\n", "order.rpa:2: expected three numbers"},
        {"name\n1 0 10\n1 0 1\n", "order.rpa:2: the container has a side of 0"},
        {"name\n2 10 10\n1 0 1\n", "order.rpa:2: this line announces 2 ring types, but 1 follow"},
        {"name\n1 10 10\n1 0 1\n1 0 1\n", "order.rpa:4: line 2 announces 1"},
        {"name\n1 10 10\n\n1 2 1\n", "order.rpa:4: the inner radius 2 exceeds the outer radius 1"},
        {"name\n1 10 10\n1 0,5 1\n", "order.rpa:3: the inner radius \"0,5\" is not a number"},
        {"name\n1 10 10\n1 0 nan\n", "order.rpa:3: the outer radius \"nan\" is not a number"},
        {"name\n1 10 10\n1 -1 1\n", "order.rpa:3: the inner radius is -1"},
        {"name\n1 10 10\n-1 0 1\n", "order.rpa:3: the demand is -1"},
        {"name\n1 10 10\n1.5 0 1\n", "order.rpa:3: the demand is 1.5"},
        {"name\n1 10 10\n1.000 0 1\n", "order.rpa:3: the demand is 1.000"},
        {"name\n1 10 10\n1e30 0 1\n", "order.rpa:3: the demand is 1e30"},
        {"name\n2 10 10\n9999999 0 0.007\n9999999 0 0.008\n", "one container of each type"},
        {"name\n1 2350 2392\n9999999 0 0.05\n", "use the same unit"}};
    for (const auto& [text, message] : cases)
        EXPECT_THAT(error_of(text), HasSubstr(message));
}

TEST(Rpa, AnErrorPassesNoControlCharacterToTheTerminal) {
    EXPECT_THAT(error_of("name\n1 10 \x1b[2J\n"), HasSubstr("\"?[2J\""));
}

} // namespace
} // namespace rcpp
