#include "process.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <map>

namespace {

using testing::HasSubstr;

class Examples : public testing::Test {
protected:
    Outcome run(const std::string& program, const std::string& input) {
        return run_process({BAP_PROGRAMS "/" + program, folder.write("input.txt", input), "--time-limit",
                            "100", "--output", folder.path("result.json")});
    }

    /// Expects a proven optimum, and returns how often the result delivers each item.
    std::map<int, int> solve(const std::string& program, const std::string& input, int optimum) {
        EXPECT_EQ(run(program, input).status, 0);
        const auto result = nlohmann::json::parse(folder.read("result.json"));
        EXPECT_EQ(result["status"], "optimal");
        EXPECT_EQ(result["objective"], optimum);
        EXPECT_EQ(result["lower_bound"], optimum);
        std::map<int, int> delivered;
        for (const auto& column : result["columns"])
            for (const int item : column["items"])
                delivered[item] += column["count"].get<int>();
        return delivered;
    }

    ScratchFolder folder;
};

TEST_F(Examples, DeliverTheDemandExactly) {
    using Delivered = std::map<int, int>;
    EXPECT_EQ(solve("cutting_stock", "4\r\n100\r\n45 97\r\n36 610\r\n31 395\r\n14 211\r\n", 453),
              (Delivered{{0, 97}, {1, 610}, {2, 395}, {3, 211}}));
    EXPECT_EQ(solve("graph_colouring", "c a triangle\np edge 4 4 9\ne 1 2\ne 2 1\ne 2 3\ne 1 3\n", 3),
              (Delivered{{0, 1}, {1, 1}, {2, 1}, {3, 1}}));
    EXPECT_EQ(solve("rectangle_bins", "2\n10 10\n6 6 3\n4 4 10\n", 4), (Delivered{{0, 3}, {1, 10}}));
}

TEST_F(Examples, NameTheAgentOfEachColumn) {
    solve("assignment", "2 3\n1 2 9\n5 3 4\n2 2 2\n2 2 2\n2 4\n", 8);
    const auto columns = nlohmann::json::parse(folder.read("result.json"))["columns"];
    ASSERT_EQ(columns.size(), 2);
    for (const auto& column : columns)
        EXPECT_EQ(column["items"].dump(), column["agent"] == 0 ? "[0]" : "[1,2]");
}

TEST_F(Examples, ListARouteInOrderAndInTheFilesTerms) {
    // The windows put 20 before 7. The legs are 1.4, 3.6 and 5.
    ASSERT_EQ(run("vehicle_routing",
                  "name\nVEHICLE\n1 10\nCUSTOMER\n0 0 0 0 0 99 0\n7 3 4 1 30 40 1\n20 1 1 1 0 9 1\n")
                  .status,
              0);
    const auto result = nlohmann::json::parse(folder.read("result.json"));
    EXPECT_EQ(result["objective"], 10.0);
    EXPECT_EQ(result["columns"][0]["items"].dump(), "[20,7]");
}

TEST_F(Examples, SayThatThereIsNoSolution) {
    const Outcome outcome = run("assignment", "1 2\n1 1\n3 3\n5\n");
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, HasSubstr("there is no solution"));
}

TEST_F(Examples, NameTheLineOfBadInputAndWriteNothing) {
    for (const auto& [program, input, message] : std::vector<std::array<std::string, 3>>{
             {"cutting_stock", "1\n100\n101 1\n", "input.txt:3: the size is \"101\""},
             {"cutting_stock", "2\n100\n10 1\n", "input.txt:3: the file ends too early"},
             {"graph_colouring", "p edge 2 1\ne 1 3\n", "input.txt:2: the second vertex is \"3\""},
             {"assignment", "1 2\n5 6\n1 1\n", "the next number would be a capacity"},
             {"assignment", "1 1\n5\n1\n4 4\n", "input.txt:4: there are more numbers"},
             {"vehicle_routing", "name\n2 10\n0 0 0 0 0 50 0\n1 3 4 1 9 8 0\n",
              "input.txt:4: the due date is \"8\""},
             {"rectangle_bins", "1\n10 10\n2,5 3 1\n", "input.txt:3: the width is \"2,5\""}}) {
        const Outcome outcome = run(program, input);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(folder.files(), 1);
    }
}

TEST_F(Examples, ReadTheSeedAsADecimalNumber) {
    std::string rectangles = "30\n40 40\n";
    for (int item = 0; item < 30; ++item)
        rectangles += std::to_string(5 + item * 7 % 16) + " " + std::to_string(5 + item * 11 % 17) + " 2\n";
    const std::string input = folder.write("input.txt", rectangles);
    const std::string program = BAP_PROGRAMS "/rectangle_bins";
    const auto with_seed = [&](const char* seed, int status = 0) {
        const Outcome outcome = run_process({program, input, "--work-limit", "300", "--seed", seed});
        EXPECT_EQ(outcome.status, status) << seed;
        return outcome.out;
    };
    const std::string eight = with_seed("8");
    const std::string ten = with_seed("10");
    ASSERT_NE(eight, ten);
    EXPECT_EQ(with_seed("08"), eight);
    EXPECT_EQ(with_seed("010"), ten);
    for (const char* seed : {"0x10", "-1", "1.5", "18446744073709551616"})
        with_seed(seed, 2);
}

TEST_F(Examples, WriteThroughADanglingLink) {
    std::filesystem::create_symlink("target.json", folder.path("result.json"));
    solve("cutting_stock", "1\n100\n50 4\n", 2);
    EXPECT_TRUE(std::filesystem::is_symlink(folder.path("result.json")));
    EXPECT_THAT(folder.read("target.json"), HasSubstr("optimal"));
}

} // namespace
