#include "process.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <filesystem>

namespace {

using testing::HasSubstr;
using testing::Not;

class OrderCli : public testing::Test {
protected:
    static Outcome rcpp(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), RCPP_PROGRAM);
        return run_process(std::move(arguments));
    }

    Outcome solve() {
        return rcpp({"solve", order, "--container", "40hc", "--unit", "cm", "--clearance", "5",
                     "--max-nesting", "2", "--work-limit", "200", "--output", plan, "--report", report});
    }

    ScratchFolder folder;
    std::string plan = folder.path("plan.json");
    std::string report = folder.path("report.html");
    std::string order = folder.write("<b>.csv", "name,qty,od,wall,weight\n"
                                                "<script>document.title='hit'</script>,12,71,6,1500\n"
                                                "\"=1+1 \"\"q\"\" 'r' &amp;\",20,45,3,400\n"
                                                "\x1b[31mred\xc2\x9b,30,22,1,100\n");
};

TEST_F(OrderCli, CheckAndDrawNeedNoFlags) {
    EXPECT_THAT(solve().out, HasSubstr("C outer diameter in cm"));
    EXPECT_THAT(rcpp({"check", order, plan}).out, HasSubstr("clearance 5, at most 2 nested\nconfirmed"));
    EXPECT_EQ(rcpp({"check", order, plan, "--clearance", "6"}).status, 1);
    EXPECT_EQ(rcpp({"draw", order, plan, "--report", folder.path("again.html"), "--svg", folder.path("svg")})
                  .status,
              0);
    EXPECT_THAT(folder.read("again.html"), HasSubstr(folder.read("svg/layout-0.svg")));
    EXPECT_THAT(folder.read("report.html"), HasSubstr(folder.read("svg/layout-0.svg")));
}

TEST_F(OrderCli, APlanRecordsTheOrdersFlagsAndCheckSaysSo) {
    order = folder.write("fi.csv", "Tuote;Kpl;Koko;Sein\xe4\nPutki;20;24;1\nLahja;1;;\n");
    ASSERT_EQ(rcpp({"solve",        order,
                    "--container",  "40hc",
                    "--work-limit", "9",
                    "-o",           plan,
                    "--unit",       "in",
                    "--encoding",   "latin1",
                    "--column",     "quantity=Kpl",
                    "--column",     "outer=C",
                    "--column",     "wall=Seinä:cm",
                    "--ignore-row", "3"})
                  .status,
              0);
    const Outcome checked = rcpp({"check", order, plan});
    EXPECT_EQ(checked.status, 0);
    EXPECT_THAT(checked.err,
                HasSubstr("read with the plan's --unit in --column quantity=Kpl --column outer=C --column "
                          "'wall=Seinä:cm' --encoding latin1 --ignore-row 3\n"));
    EXPECT_THAT(rcpp({"check", order, plan, "--column", "wall=D:mm"}).out,
                HasSubstr("the product in row 2 has an inner diameter of 607.6 mm in the order, and of 589.6 "
                          "mm in the plan"));
}

TEST_F(OrderCli, NotesReachTheTerminalThePlanAndTheSheet) {
    order = folder.write("long.csv", "Name,Qty,OD,Wall,Length,<i>\nMain,5,315,18.7,12,x\n");
    const Outcome solved = rcpp(
        {"solve", order, "--container", "20ft", "--work-limit", "9", "-q", "-o", plan, "--report", report});
    for (const std::string& text : {solved.err, folder.read("plan.json"), folder.read("report.html")})
        for (const char* note :
             {"left out: column F", "sizes that name no unit are in mm", "one cross-section a container",
              "(row 2) is 12000 mm long, which is too long for the 5898 mm inside 20ft"})
            EXPECT_THAT(text, HasSubstr(note));
    EXPECT_THAT(folder.read("report.html"), Not(HasSubstr("<i>")));
    EXPECT_THAT(rcpp({"solve", order, "--container", "40ft", "--work-limit", "9"}).err,
                Not(HasSubstr("too long")));
    EXPECT_THAT(rcpp({"solve", order, "--container", "rect:300x2000"}).err,
                HasSubstr("\"Main\" (row 2) has an outer diameter of 315"));
}

TEST_F(OrderCli, APayloadOfTheUsersDoesNotHideThatAPipeIsTooLong) {
    const auto warnings = [&](const std::string& metres, const char* container) {
        order = folder.write("long.csv", "Qty,OD,Wall,Length (m),kg/m\n5,315,18.7," + metres + ",17\n");
        return rcpp({"solve", order, "--container", container, "--work-limit", "9"}).err;
    };
    EXPECT_THAT(warnings("12", "20ft:payload=20000"),
                HasSubstr("too long for rect:2350x2392:payload=20000 if that is a 20 ft container"));
    EXPECT_THAT(warnings("13", "40ft:payload=20000"), HasSubstr("too long for the 12032 mm inside"));
    EXPECT_THAT(warnings("5.8", "20ft:payload=20000"), Not(HasSubstr("too long")));
    EXPECT_THAT(warnings("12", "40hc:payload=20000"), Not(HasSubstr("too long")));
}

TEST_F(OrderCli, AnOldPlanOfAMisreadOrderStillOpens) {
    // Release 1.0 read the order as if its last column were not there, and wrote no field `order`.
    order = folder.write("o.csv", "Name,Qty,OD,Wall\nMain,100,323.9,9.5\n");
    rcpp({"solve", order, "--container", "40hc", "--work-limit", "9", "-o", plan});
    auto old = nlohmann::json::parse(folder.read("plan.json"));
    old.erase("order");
    const std::string old_plan = folder.write("old.json", old.dump());
    for (const auto& [title, status, text] :
         {std::tuple{"Net weight (kg)", 1, "a weight of 884 kg in the order, and of 0 kg in the plan"},
          {"Paino (kg)", 2, "\"Paino (kg)\" is not understood"}}) {
        order =
            folder.write("o.csv", std::string("Name,Qty,OD,Wall,") + title + "\nMain,100,323.9,9.5,884\n");
        const Outcome checked = rcpp({"check", order, old_plan});
        EXPECT_EQ(checked.status, status);
        EXPECT_THAT(checked.out + checked.err, HasSubstr(text));
        const Outcome drawn = rcpp({"draw", order, old_plan, "--report", report});
        EXPECT_EQ(drawn.status, 0);
        EXPECT_THAT(drawn.err, HasSubstr(text));
        EXPECT_THAT(folder.read("report.html"),
                    testing::AllOf(HasSubstr("<strong>warning"), HasSubstr("x Main [0]")));
        EXPECT_EQ(rcpp({"draw", order, plan, "--report", report}).status, 2);
    }
}

TEST_F(OrderCli, EachCommandsExampleRuns) {
    (void)folder.write("order.csv", "qty,od,wall,weight\n3,900,20,500\n");
    (void)folder.write("pipes.rpa", "pipes\n1 4 4\n3 0.5 1\n");
    for (const std::string command :
         {"solve", "check", "draw", "load", "fit", "patterns", "export", "generate"}) {
        const std::string help = rcpp({command, "--help"}).out;
        const std::string example =
            help.substr(help.find("\n    rcpp " + command) + std::string_view("\n    rcpp").size());
        const std::string script =
            "cd \"$1\" && \"$0\"" + example.substr(0, example.find('\n')) + " --work-limit 5";
        EXPECT_EQ(run_process({"/bin/sh", "-c", script, RCPP_PROGRAM, folder.path("")}).status, 0) << script;
    }
}

TEST_F(OrderCli, TheHelpShowsOnlyFlagsThatAreUsed) {
    EXPECT_THAT(rcpp({"solve", "--help"}).out,
                testing::AllOf(HasSubstr("--time-limit"), HasSubstr("millimetres"),
                               HasSubstr("40hc-door  2338 x 2585 mm")));
    EXPECT_THAT(rcpp({"draw", "--help"}).out, Not(HasSubstr("--time-limit")));
    EXPECT_THAT(rcpp({"generate", "--help"}).out,
                testing::AllOf(HasSubstr("--seed"), Not(HasSubstr("--threads"))));
}

TEST_F(OrderCli, WholeNumbersAreDecimal) {
    rcpp({"solve", order, "--container", "40hc", "--work-limit", "1", "--max-nesting", "010", "-o", plan});
    EXPECT_EQ(nlohmann::json::parse(folder.read("plan.json"))["rules"]["max_nesting"], 10);
    const auto generated = [](const char* types, const char* seed) {
        return rcpp({"generate", "--types", types, "--alpha", "2", "--beta", "3", "--gamma", "1", "--seed",
                     seed, "--threads", "09"})
            .out;
    };
    EXPECT_EQ(generated("010", "010"), generated("10", "10"));
    EXPECT_EQ(generated("08", "08"), generated("8", "8"));
    EXPECT_NE(generated("8", "8"), generated("8", "10"));
}

TEST_F(OrderCli, NamesStayTextInEveryOutput) {
    const std::string summary = solve().out;
    rcpp({"draw", order, plan, "--svg", folder.path("svg")});
    for (const std::string& text :
         {summary, folder.read("plan.json"), folder.read("report.html"), folder.read("svg/layout-0.svg")})
        EXPECT_THAT(text, Not(testing::AnyOf(HasSubstr("\x1b"), HasSubstr("\xc2\x9b"))));
    for (const char* file : {"report.html", "svg/layout-0.svg"})
        EXPECT_THAT(folder.read(file),
                    Not(testing::AnyOf(HasSubstr("<script"), HasSubstr("<b>"), HasSubstr("&amp;"))));
    EXPECT_THAT(summary, HasSubstr(R"(x =1+1 "q" 'r' &amp; [1])"));
    EXPECT_EQ(nlohmann::json::parse(folder.read("plan.json"))["names"][2], "\x1b[31mred\xc2\x9b");
}

TEST_F(OrderCli, ABrowserShowsTheNamesAndPrintsALayoutToAPage) {
    if (run_process({"/bin/sh", "-c", "command -v chromium"}).status != 0)
        GTEST_SKIP() << "this needs chromium";
    const auto browse = [&](const std::string& action) {
        return run_process({"/usr/bin/env", "chromium", "--headless",
                            geteuid() == 0 ? "--no-sandbox" : "--headless", "--disable-gpu", "--disable-quic",
                            "--no-first-run", "--disable-background-networking", "--disable-component-update",
                            "--disable-sync", "--user-data-dir=" + folder.path("browser"), action,
                            "file://" + report})
            .out;
    };
    solve();
    const std::string page = browse("--dump-dom");
    EXPECT_THAT(page, HasSubstr("<title>Loading plan: &lt;b&gt;.csv</title>"));
    EXPECT_THAT(page,
                HasSubstr(R"(<td class="text">&lt;script&gt;document.title='hit'&lt;/script&gt;</td>)"));
    browse("--print-to-pdf=" + folder.path("sheet.pdf"));
    const std::size_t layouts = nlohmann::json::parse(folder.read("plan.json"))["layouts"].size();
    EXPECT_THAT(folder.read("sheet.pdf"), HasSubstr("/Count " + std::to_string(1 + layouts) + "\n"));
}

TEST_F(OrderCli, AStartPlanBringsItsRulesAndMayBeReplaced) {
    solve();
    const auto before = nlohmann::json::parse(folder.read("plan.json"));
    EXPECT_EQ(rcpp({"solve", order, "--start", plan, "--time-limit", "0", "--output", plan}).status, 0);
    const auto after = nlohmann::json::parse(folder.read("plan.json"));
    EXPECT_EQ(after["cost"], before["cost"]);
    EXPECT_EQ(after["rules"], before["rules"]);
}

TEST_F(OrderCli, ADamagedPlanIsRefusedWithItsFault) {
    solve();
    auto cyclic = nlohmann::json::parse(folder.read("plan.json"));
    cyclic["layouts"][0]["rings"][0]["parent"] = 1;
    cyclic["layouts"][0]["rings"][1]["parent"] = 0;
    for (const auto& [text, cause] :
         {std::pair{cyclic.dump(), "its parent"}, {folder.read("plan.json").substr(0, 500), "cut off"}}) {
        const std::string damaged = folder.write("damaged.json", text);
        for (const Outcome& outcome : {rcpp({"draw", order, damaged, "--report", report}),
                                       rcpp({"solve", order, "--start", damaged})}) {
            EXPECT_EQ(outcome.status, 2);
            EXPECT_THAT(outcome.err, HasSubstr(cause));
        }
    }
}

TEST_F(OrderCli, AFullDiskLeavesTheOldFileWhole) {
    plan = folder.write("plan.json", "old");
    const Outcome outcome =
        run_process({"/bin/sh", "-c", R"(ulimit -f 1 && exec "$@")", "sh", RCPP_PROGRAM, "solve", order, "-q",
                     "--container", "40hc", "--unit", "cm", "--work-limit", "5", "--output", plan});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("cannot write"));
    EXPECT_EQ(folder.read("plan.json"), "old");
}

TEST_F(OrderCli, BadUsageExitsWithTwo) {
    for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
             {"solve", order},
             {"solve", order, "--container", "45hc"},
             {"solve", order, "--container", "40hc:payload=0"},
             {"solve", order, "--container", "40hc", "--max-nesting", "0"},
             {"solve", order, "--container", "40hc", "--clearance", "-1"},
             {"solve", order, "--container", "40hc", "--output", plan, "--report", plan},
             {"solve", order, "--container", "40hc", "--report", order},
             {"load", order, "--container", "40hc", "--value", "column"},
             {"solve", folder.write("book.xlsx", "PK\x03\x04"), "--container", "40hc"}})
        EXPECT_EQ(rcpp(arguments).status, 2) << testing::PrintToString(arguments);
}

} // namespace
