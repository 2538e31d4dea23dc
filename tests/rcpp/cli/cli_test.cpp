#include "process.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>
#include <sched.h>

#include <iterator>
#include <sstream>

namespace {

using nlohmann::json;
using testing::HasSubstr;

class Cli : public testing::Test {
protected:
    static Outcome rcpp(std::vector<std::string> arguments, int signal = 0) {
        arguments.insert(arguments.begin(), RCPP_PROGRAM);
        return run_process(std::move(arguments), signal);
    }

    [[nodiscard]] json written() const { return json::parse(folder.read("plan.json")); }

    ScratchFolder folder;
    std::string plan = folder.path("plan.json");
    std::string easy = folder.write("easy.rpa", "easy\n2 4 4\n3 1.9 2\n3 0 1\n");
    std::string hard = RCPP_INSTANCES "/mill_order.rpa";
};

TEST_F(Cli, SolveWritesAPlanThatCheckAccepts) {
    const Outcome solved = rcpp({"solve", easy, "--output", plan, "--quiet"});
    EXPECT_EQ(solved.status, 0);
    EXPECT_THAT(solved.out, HasSubstr("optimal"));
    EXPECT_EQ(solved.err, "");
    const json fields = written();
    EXPECT_EQ(fields["format"], 1);
    EXPECT_EQ(fields["status"], "optimal");
    EXPECT_EQ(fields["stopped_by"], "proof");
    for (const char* key : {"containers_used", "cost", "lower_bound"})
        EXPECT_EQ(fields[key], 3) << key;
    EXPECT_EQ(rcpp({"check", easy, plan}).status, 0);
}

TEST_F(Cli, SolveStopsAtTheGapThatIsAskedFor) {
    EXPECT_EQ(rcpp({"solve", hard, "--gap", "25", "--work-limit", "1e9", "--output", plan}).status, 0);
    const json fields = written();
    EXPECT_EQ(fields["stopped_by"], "gap");
    EXPECT_EQ(fields["status"], "feasible");
    EXPECT_LE(fields["cost"].get<double>(), 1.25 * fields["lower_bound"].get<double>());
    for (const char* bad : {"-1", "nan", "five"}) {
        const Outcome refused = rcpp({"solve", hard, "--gap", bad});
        EXPECT_EQ(refused.status, 2);
        EXPECT_THAT(refused.err, HasSubstr("--gap"));
    }
}

TEST_F(Cli, CheckExitsWithOneOnAFault) {
    rcpp({"solve", easy, "--output", plan});
    json moved = written();
    moved["layouts"][0]["rings"][0]["x"] = 2.1;
    const Outcome checked = rcpp({"check", easy, folder.write("moved.json", moved.dump())});
    EXPECT_EQ(checked.status, 1);
    EXPECT_THAT(checked.out, HasSubstr("layout 0: ring 0"));
}

TEST_F(Cli, CheckSaysWhetherItHasConfirmedTheBound) {
    const std::string pipes = RCPP_INSTANCES "/three_pipes.rpa";
    const std::string report = folder.path("report.json");
    const auto check = [&](const std::string& file, const char* work, bool is_confirmed) {
        const Outcome outcome = rcpp({"check", pipes, file, "--work-limit", work, "--output", report});
        EXPECT_EQ(outcome.status, 0);
        EXPECT_EQ(json::parse(folder.read("report.json"))["bound_confirmed"], is_confirmed);
        return outcome.out;
    };
    rcpp({"solve", pipes, "--work-limit", "500", "--output", plan});
    EXPECT_THAT(check(plan, "500", true), HasSubstr("\nconfirmed: the lower bound of 9"));
    EXPECT_THAT(check(plan, "0", false),
                HasSubstr("not confirmed: the lower bound of 9, because the time ran out"));
    json bare = written();
    bare["certificate"] = json::object();
    EXPECT_THAT(check(folder.write("bare.json", bare.dump()), "500", false), HasSubstr("no certificate"));
}

TEST_F(Cli, CheckRejectsARaisedBound) {
    rcpp({"solve", hard, "--work-limit", "20", "--output", plan});
    json raised = written();
    ASSERT_EQ(raised["status"], "feasible");
    raised["lower_bound"] = raised["cost"];
    raised["status"] = "optimal";
    const Outcome checked = rcpp({"check", hard, folder.write("raised.json", raised.dump())});
    EXPECT_EQ(checked.status, 1);
    EXPECT_THAT(checked.out, HasSubstr("prove only"));
}

TEST_F(Cli, CheckRejectsACertificateForAnotherInstance) {
    rcpp({"solve", easy, "--output", plan});
    const Outcome checked = rcpp({"check", folder.write("wider.rpa", "easy\n2 4 4\n3 2 2\n3 0 1\n"), plan});
    EXPECT_EQ(checked.status, 1);
    EXPECT_THAT(checked.out, HasSubstr("made for another instance"));
}

TEST_F(Cli, ExplainShowsPricesAndUnknownPatternsAsFitCommands) {
    const Outcome solved = rcpp({"solve", hard, "--work-limit", "100", "--threads", "1", "--explain"});
    EXPECT_THAT(solved.out, HasSubstr("ring price"));
    const std::size_t first = solved.out.find("fit --container");
    ASSERT_NE(first, std::string::npos);
    std::istringstream line(solved.out.substr(first, solved.out.find('\n', first) - first) +
                            " --work-limit 1");
    EXPECT_EQ(rcpp({std::istream_iterator<std::string>(line), {}}).status, 0);

    EXPECT_THAT(rcpp({"solve", easy, "--explain"}).out, HasSubstr("No pattern stands between"));
    EXPECT_THAT(rcpp({"solve", hard, "--time-limit", "0", "--explain"}).out, HasSubstr("no prices to show"));
}

TEST_F(Cli, FitSaysItsVerdictOnTheFirstLine) {
    const auto fit = [&](const char* container, const char* circles, const char* work) {
        const Outcome outcome = rcpp(
            {"fit", "--container", container, "--circles", circles, "--work-limit", work, "--output", plan});
        EXPECT_EQ(outcome.status, 0);
        EXPECT_EQ(written()["verdict"].get<std::string>(), outcome.out.substr(0, outcome.out.find('\n')));
        return written();
    };
    const json second = fit("rect:4x2", "1x1,1x1", "100")["circles"][1];
    EXPECT_EQ(second["radius"], 1);
    EXPECT_NEAR(second["x"], 3, 1e-8);
    EXPECT_NEAR(second["y"], 1, 1e-8);
    EXPECT_EQ(fit("circle:2.9", "7x1", "1000")["verdict"], "does-not-fit");
    EXPECT_EQ(fit("circle:7.9", "50x1", "5")["verdict"], "unknown");
    const json smallest = fit("circle", "2x1.5,1x0.1", "300");
    EXPECT_NEAR(smallest["size"], 3, 1e-6);
    EXPECT_NEAR(smallest["size_lower_bound"], 3, 1e-3);
}

TEST_F(Cli, LoadWritesOneLayoutWithItsValueAndBound) {
    EXPECT_EQ(rcpp({"load", easy, "--value", "count", "--output", plan}).status, 0);
    const json fields = written();
    EXPECT_EQ(fields["value"], 3);
    EXPECT_EQ(fields["upper_bound"], 3);
    EXPECT_EQ(fields["layouts"].size(), 1U);
    EXPECT_EQ(fields["layouts"][0]["rings"].size(), 3U);
}

TEST_F(Cli, PatternsListsTheHighestOfEachHole) {
    const Outcome outcome = rcpp({"patterns", easy, "--output", plan});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.out, testing::StartsWith("complete\n"));
    EXPECT_EQ(written(),
              json::parse(R"({"complete": true, "covering": true, "stopped_by": "proof", "patterns": [
        {"type": 0, "counts": [0, 1], "status": "feasible"},
        {"type": 1, "counts": [0, 0], "status": "feasible"}]})"));
}

TEST_F(Cli, APlanRecordsTheContainersThatReplacedTheFiles) {
    const Outcome solved = rcpp({"solve", "--container", "circle:2:cost=0.1:available=2", "--container",
                                 "polygon:0,0/0,7/7,0:cost=0.25", easy, "--output", plan});
    EXPECT_THAT(solved.out, HasSubstr("cost:         0.45\n"));
    EXPECT_EQ(written()["lower_bound"], 0.45);
    EXPECT_EQ(written()["containers"][0],
              json::parse(R"({"shape": "circle", "radius": 2, "cost": 0.1, "available": 2})"));
    EXPECT_THAT(rcpp({"check", easy, plan}).out, HasSubstr("\nconfirmed"));
    EXPECT_EQ(rcpp({"check", easy, plan, "--container", "circle:2"}).status, 1);
}

TEST_F(Cli, CheckReadsEveryBuiltInShapeFromThePlan) {
    for (const char* shape :
         {"ellipse:6x4", "annulus:7,1:block=0,0/9,0/9,1", "polygon:0,0/9,0/9,5/5,5/5,9/0,9:block=0,0,1"}) {
        EXPECT_EQ(rcpp({"solve", easy, "--container", shape, "--work-limit", "50", "--output", plan}).status,
                  0);
        EXPECT_THAT(rcpp({"check", easy, plan, "--container", shape}).out, HasSubstr("\nconfirmed")) << shape;
    }
    json moved = written();
    EXPECT_EQ(moved["containers"][0]["shape"], "blocked"); // which release 1.0 refuses, and does not misread
    EXPECT_EQ(moved["containers"][0]["base"], "polygon");
    const json ring = moved["layouts"][0]["rings"][0];
    moved["containers"][0]["blocks"].push_back({{"x", ring["x"]}, {"y", ring["y"]}, {"radius", 0.1}});
    EXPECT_EQ(rcpp({"check", easy, folder.write("moved.json", moved.dump())}).status, 1);
}

TEST_F(Cli, TooFewContainersExitWithThree) {
    const Outcome outcome = rcpp({"solve", easy, "--container", "rect:4x4:available=2", "--output", plan});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, HasSubstr("too few containers"));
    EXPECT_FALSE(std::filesystem::exists(plan));
}

TEST_F(Cli, EveryMethodSolvesWhatGenerateWrote) {
    const std::string made = folder.write("made.rpa", rcpp({"generate", "--types", "3", "--alpha", "2",
                                                            "--beta", "2.3", "--gamma", "1", "--seed", "4"})
                                                          .out);
    for (const char* method : {"price-and-verify", "paper", "dw", "grasp"}) {
        EXPECT_EQ(rcpp({"solve", made, "--method", method, "--work-limit", "50", "--output", plan}).status,
                  0);
        EXPECT_THAT(rcpp({"check", made, plan}).out, HasSubstr("\nconfirmed")) << method;
    }
    EXPECT_THAT(rcpp({"export", made}).out, testing::EndsWith("\nEnd\n"));
}

TEST_F(Cli, BadUsageExitsWithTwo) {
    for (const std::vector<std::string>& arguments : std::vector<std::vector<std::string>>{
             {},
             {"pack", easy},
             {"solve"},
             {"solve", folder.path("missing.rpa")},
             {"solve", easy, "--time-limit", "-1"},
             {"solve", easy, "--time-limit", "nan"},
             {"solve", easy, "--threads", "0"},
             {"solve", easy, "--seed", "-1"},
             {"solve", easy, "--method", "guess"},
             {"solve", easy, "--container", "circle"},
             {"solve", easy, "--container", "rect:4x4:cost=0"},
             {"solve", easy, "--container", "rect:4x4:available=1.5"},
             {"solve", easy, "--container", "rect:4x4:cost=1:cost=2"},
             {"solve", easy, "--container", "polygon:0,0/9,9/9,0/0,9"},
             {"solve", easy, "--container", "rect:4x4", "--container", "rect:9000x9000"},
             {"export", hard},
             {"export", easy, "--container", "circle:3"},
             {"generate", "--types", "3", "--alpha", "2", "--beta", "nan", "--gamma", "5"},
             {"check", easy, easy},
             {"load", easy, "--value", "weight"},
             {"fit", "--container", "oval:3", "--circles", "1x1"},
             {"fit", "--container", "circle:-3", "--circles", "1x1"},
             {"fit", "--container", "circle", "--circles", "1.5x1"},
             {"fit", "--container", "circle", "--circles", "0x1"},
             {"fit", "--container", "square", "--circles", "2x1,"},
             {"fit", "--container", "square", "--circles", "2x0"}}) {
        const Outcome outcome = rcpp(arguments);
        EXPECT_EQ(outcome.status, 2) << testing::PrintToString(arguments);
        EXPECT_EQ(outcome.out, "");
        EXPECT_NE(outcome.err, "");
    }
}

TEST_F(Cli, BadInputNamesItsLineAndKeepsTheOldOutput) {
    const std::string bad = folder.write("bad.rpa", "bad\n1 4 4\n3 2 1\n");
    const Outcome outcome = rcpp({"solve", bad, "--output", folder.write("plan.json", "old")});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("bad.rpa:3: the inner radius 2 exceeds"));
    EXPECT_EQ(folder.read("plan.json"), "old");
}

TEST_F(Cli, AnOversizedRingExitsWithThree) {
    const Outcome outcome = rcpp({"solve", folder.write("big.rpa", "big\n1 4 4\n1 2 3\n"), "--output", plan});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_THAT(outcome.err, HasSubstr("outer diameter of 6"));
    EXPECT_FALSE(std::filesystem::exists(plan));
}

TEST_F(Cli, AnUnusableOutputIsRefusedBeforeTheSearch) {
    for (const std::string& output : {folder.path("missing/plan.json"), easy}) {
        const Outcome outcome = rcpp({"solve", easy, "--output", output});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, testing::StartsWith("rcpp: " + output));
    }
}

TEST_F(Cli, ALinkToTheRedirectedStdoutAddsToItsFile) {
    const std::string link = folder.path("link");
    std::filesystem::create_symlink("/proc/self/fd/1", link);
    const std::string twice = R"({ "$0" export "$1" -o "$2" && "$0" export "$1" -o "$2"; } >> "$3")";
    EXPECT_EQ(
        run_process({"/bin/sh", "-c", twice, RCPP_PROGRAM, easy, link, folder.write("log", "old\n")}).status,
        0);
    const std::string model = rcpp({"export", easy}).out;
    EXPECT_EQ(folder.read("log"), "old\n" + model + model);
    EXPECT_TRUE(std::filesystem::is_symlink(link));
}

TEST_F(Cli, TwoOutputsMustNotMeetThroughADanglingLink) {
    const std::string link = folder.path("link");
    std::filesystem::create_symlink("plan.json", link);
    const Outcome outcome = rcpp({"solve", easy, "--output", plan, "--report", link});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("different names"));
}

TEST_F(Cli, APictureMustNotReplaceAnInputOrAnotherOutput) {
    const std::string pictures = folder.path("pictures");
    EXPECT_THAT(rcpp({"solve", easy, "--svg", folder.path(""), "--output", folder.path("layout-1.svg")}).err,
                HasSubstr("--svg may write this file too"));
    std::filesystem::create_directory(pictures);
    std::filesystem::create_symlink(easy, pictures + "/layout-1.svg");
    EXPECT_THAT(rcpp({"solve", easy, "--svg", pictures}).err, HasSubstr("this is an input file"));
}

TEST_F(Cli, ASignalEndsTheSearchWithTheBestPlanSoFar) {
    for (const int signal : {SIGINT, SIGTERM}) {
        EXPECT_EQ(rcpp({"solve", hard, "--time-limit", "200", "--output", plan}, signal).status, 0);
        EXPECT_EQ(written()["stopped_by"], "interrupt");
        EXPECT_EQ(rcpp({"check", hard, plan}).status, 0);
    }
}

TEST_F(Cli, OnlyStatisticsDifferBetweenRunsWithAWorkLimit) {
    const auto run = [&](const char* seed) {
        const Outcome outcome =
            rcpp({"solve", hard, "--work-limit", "150", "--threads", "2", "--seed", seed, "--output", plan});
        json fields = written();
        fields.erase("statistics");
        EXPECT_EQ(fields["stopped_by"], "work-limit");
        return outcome.out + fields.dump();
    };
    const std::string first = run("5");
    EXPECT_TRUE(run("5") == first);
    EXPECT_FALSE(run("6") == first);
}

/// While it lives, this thread and the programs that it starts have one core.
class OneCore {
public:
    OneCore() {
        sched_getaffinity(0, sizeof before_, &before_);
        cpu_set_t one{};
        CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
        EXPECT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
    }
    OneCore(const OneCore&) = delete;
    OneCore& operator=(const OneCore&) = delete;
    ~OneCore() { sched_setaffinity(0, sizeof before_, &before_); }

private:
    cpu_set_t before_{};
};

TEST_F(Cli, AWorkLimitGivesTheResultOfFourThreadsOnAnyNumberOfCores) {
    const auto run = [&](std::vector<std::string> arguments, const std::vector<std::string>& more) {
        arguments.insert(arguments.end(), {"--work-limit", "100", "--output", plan});
        arguments.insert(arguments.end(), more.begin(), more.end());
        EXPECT_EQ(rcpp(arguments).status, 0);
        json fields = written();
        fields.erase("statistics");
        return fields;
    };
    for (const std::vector<std::string>& command : std::vector<std::vector<std::string>>{
             {"solve", hard},
             {"load", hard},
             {"patterns", hard},
             {"fit", "--container", "circle", "--circles", "9x1,8x0.7,7x0.4"}}) {
        const json of_four = run(command, {"--threads", "4"});
        EXPECT_TRUE(run(command, {}) == of_four) << command[0];
        const OneCore restriction;
        EXPECT_TRUE(run(command, {}) == of_four) << command[0];
    }
}

} // namespace
