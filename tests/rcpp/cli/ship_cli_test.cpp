#include "process.hpp"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace {

class ShipCli : public testing::Test {
protected:
    static Outcome rcpp(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), RCPP_PROGRAM);
        return run_process(std::move(arguments));
    }

    Outcome ship(const std::string& file, std::vector<std::string> flags) {
        flags.insert(flags.begin(), {"ship", file, "-o", plan, "-q", "--work-limit", "100"});
        return rcpp(std::move(flags));
    }

    nlohmann::json shipped(const std::string& file, std::vector<std::string> flags) {
        const Outcome outcome = ship(file, std::move(flags));
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_THAT(rcpp({"check", file, plan}).out, testing::HasSubstr("\nconfirmed"));
        return nlohmann::json::parse(folder.read("plan.json"));
    }

    static void expect_refusal(const Outcome& outcome, int status, const std::string& cause) {
        EXPECT_EQ(outcome.status, status);
        EXPECT_THAT(outcome.out + outcome.err, testing::HasSubstr(cause));
    }

    ScratchFolder folder;
    std::string plan = folder.path("plan.json");
    std::string order = folder.write(
        "order.csv", "Product,Qty,OD (mm),Wall (mm),kg/m,Length (m)\nSteel 762,17,762,7.92,147.3,6\n");
};

TEST_F(ShipCli, WritesFormat2WithTheDoorOpeningAndTheLengths) {
    const nlohmann::json fields = shipped(order, {"--container", "40ft"});
    EXPECT_EQ(fields["format"], 2);
    EXPECT_EQ(
        fields["containers"],
        R"([{"shape": "rect", "width": 2338, "height": 2280, "cost": 1, "payload": 26730, "length": 12032}])"_json);
    EXPECT_EQ(fields["certificate"]["types"][0]["length"], 6000);
    EXPECT_TRUE(fields["layouts"][0]["rings"][0]["z"].is_number());
    EXPECT_EQ(fields["lower_bound"], 2);
}

TEST_F(ShipCli, TakesSpellingsTheInsideAMarginAndALength) {
    for (const char* spelling : {"40HQ", "40'HC", "40 ft high cube", "45G1", "40hc-door"})
        EXPECT_EQ(shipped(order, {"--container", spelling})["containers"][0]["height"], 2585) << spelling;
    const nlohmann::json room =
        shipped(order, {"--container", "20GP:length=6100", "--inside", "--margin", "25"})["containers"][0];
    EXPECT_EQ(room["width"], 2300);
    EXPECT_EQ(room["height"], 2367);
    EXPECT_EQ(room["length"], 6100);
    EXPECT_EQ(rcpp({"check", order, plan, "--container", "20ft:length=6100", "--inside"}).status, 0);
    EXPECT_EQ(rcpp({"check", order, plan, "--container", "20ft:length=6100"}).status, 1);
}

TEST_F(ShipCli, CheckRejectsAFloatingPipeAnOverlapARaisedBoundAndOtherLengths) {
    const nlohmann::json valid = shipped(order, {"--container", "40ft"});
    const auto check_with = [&](const std::string& field, double value) {
        nlohmann::json changed = valid;
        changed[nlohmann::json::json_pointer(field)] = value;
        return rcpp({"check", order, folder.write("changed.json", changed.dump())});
    };
    const nlohmann::json& pipes = valid["layouts"][0]["rings"];
    const std::string last = "/layouts/0/rings/" + std::to_string(pipes.size() - 1);
    expect_refusal(check_with(last + "/y", pipes.back()["y"].get<double>() + 5), 1, "does not rest");
    expect_refusal(check_with(last + "/z", pipes.back()["z"].get<double>() - 2000), 1, "overlap");
    expect_refusal(check_with("/certificate/planes/lower_bound", 2), 1, "the planes prove only 1");
    expect_refusal(check_with("/certificate/types/0/length", 5800), 1, "a length of 6000 mm in the order");
    expect_refusal(check_with("/format", 1), 2, "format");
}

TEST_F(ShipCli, NamesWhatIsTooLongOrMissing) {
    expect_refusal(ship(order, {"--container", "20ft"}), 3, "\"Steel 762\" (row 2) is 6000 mm long");
    expect_refusal(ship(order, {"--container", "rect:2000x2000"}), 2, ":length=");
    expect_refusal(ship(order, {}), 2, "--container");
    expect_refusal(ship(order, {"--container", "40ft", "--margin", "1200"}), 2, "leaves no room");
    for (const char* bad : {"15+", "1%+2%", "-1", "150%", "x"})
        expect_refusal(ship(order, {"--container", "40ft", "--nesting-clearance", bad}), 2,
                       "--nesting-clearance");
    const std::string bare = folder.write("bare.csv", "Qty,OD (mm),Wall (mm)\n5,762,8\n");
    expect_refusal(ship(bare, {"--container", "40ft"}), 2, "--length 12");
    EXPECT_EQ(folder.files(), 2);
    EXPECT_EQ(shipped(bare, {"--container", "40ft", "--length", "5.8"})["certificate"]["types"][0]["length"],
              5800);
    EXPECT_EQ(shipped(folder.write("a.rpa", "a\n1 1000 1000\n9 300 400\n"),
                      {"--container", "40ft", "--length", "4.1"})["containers_used"],
              1);
    EXPECT_THAT(rcpp({"check", folder.path("a.rpa"), plan}).err,
                testing::HasSubstr("the plan's --length 4.1"));
}

TEST_F(ShipCli, AsksAboutALengthWhoseUnitIsOpen) {
    const std::string open = folder.write("open.csv", "Qty,OD (mm),Wall (mm),Length\n5,762,8,240\n");
    expect_refusal(ship(open, {"--container", "40ft"}), 2, "--column length=D:in");
    EXPECT_EQ(rcpp({"solve", open, "--container", "40ft", "-q"}).status, 0);
}

TEST_F(ShipCli, AsksAboutALayingLengthAndTakesNoDepthForADiameter) {
    const std::string laid = folder.write(
        "laid.csv", "Qty,OD (mm),Wall (mm),Laying length (m),Socket depth (mm)\n5,110,4,6,130\n");
    expect_refusal(ship(laid, {"--container", "40ft"}), 2, "may be the length without the socket");
    EXPECT_EQ(shipped(laid, {"--container", "40ft", "--column",
                             "length=D"})["certificate"]["types"][0]["outer_radius"],
              55);
}

TEST_F(ShipCli, APlanWithAFieldMissingIsRefusedByName) {
    const nlohmann::json valid = shipped(order, {"--container", "40ft"});
    for (const char* field : {"containers_used", "cost", "lower_bound", "status", "layouts"}) {
        nlohmann::json broken = valid;
        broken.erase(field);
        expect_refusal(rcpp({"check", order, folder.write("broken.json", broken.dump())}), 2, field);
    }
}

TEST_F(ShipCli, ASocketTakesWidthUnlessItIsStaggered) {
    const std::string sockets = folder.write(
        "sockets.csv", "Qty,OD (mm),Wall (mm),Socket OD (mm),Length (m),kg/m\n5,315,7.7,358,5.8,10.6\n");
    nlohmann::json type = shipped(sockets, {"--container", "40ft"})["certificate"]["types"][0];
    EXPECT_EQ(type["outer_radius"], 179);
    EXPECT_EQ(type["length"], 5800);
    type = shipped(sockets, {"--container", "40ft", "--staggered-sockets", "200"})["certificate"]["types"][0];
    EXPECT_EQ(type["outer_radius"], 157.5);
    EXPECT_EQ(type["length"], 6000);
    for (const char* flag : {"--clearance", "--staggered-sockets"}) {
        const Outcome outcome =
            ship(sockets, {"--container", "40ft", flag, "200", "--packing-list", folder.path("list.csv")});
        EXPECT_THAT(outcome.err, testing::Not(testing::HasSubstr("density")));
        EXPECT_THAT(folder.read("list.csv"), testing::HasSubstr(",315,299.6,5.8,5,"));
    }
}

TEST_F(ShipCli, SolveTakesTheGrowingNestingClearanceAndKeepsFormat1) {
    const std::string pair = folder.write("pair.rpa", "pair\n2 1000 1000\n1 480 500\n1 0 465\n");
    for (const auto& [clearance, containers] :
         {std::pair("15+1.5%", 1), {"1.6%+15", 2}, {"3e+1", 1}, {"3.1%", 2}}) {
        EXPECT_EQ(rcpp({"solve", pair, "--nesting-clearance", clearance, "-o", plan}).status, 0);
        const nlohmann::json fields = nlohmann::json::parse(folder.read("plan.json"));
        EXPECT_EQ(fields["format"], 1);
        EXPECT_EQ(fields["lower_bound"], containers) << clearance;
        EXPECT_EQ(rcpp({"check", pair, plan}).status, 0);
    }
}

TEST_F(ShipCli, DrawsAndGoesOnFromItsOwnPlansOnly) {
    shipped(order, {"--container", "40ft"});
    EXPECT_EQ(rcpp({"draw", order, plan, "--report", folder.path("a.html"), "--packing-list",
                    folder.path("a.csv"), "--svg", folder.path("svg")})
                  .status,
              0);
    EXPECT_THAT(folder.read("a.html"), testing::HasSubstr("Container 2: 40 ft container"));
    EXPECT_THAT(folder.read("a.csv"), testing::HasSubstr("2,\"40 ft container\",P1,\"Steel 762\""));
    EXPECT_THAT(folder.read("svg/layout-0.svg"), testing::HasSubstr("stack 2"));
    EXPECT_EQ(shipped(order, {"--start", plan})["status"], "optimal");
    expect_refusal(ship(order, {"--start", plan, "--packing-list", order}), 2, "this is an input file");
    expect_refusal(rcpp({"solve", order, "--start", plan}), 2, "a plan of ship");
    rcpp({"solve", order, "--container", "40ft", "-o", plan});
    expect_refusal(ship(order, {"--start", plan}), 2, "a plan of solve");
}

TEST_F(ShipCli, WarnsOfALoadOffCentreWithTheFigure) {
    const std::string uneven = folder.write(
        "uneven.csv", "Qty,OD (mm),Weight per piece (kg),Length (m)\n1,1000,15000,6\n1,1000,5000,6\n");
    const Outcome outcome =
        ship(uneven, {"--container", "rect:2000x1000:length=6000", "--report", folder.path("a.html")});
    expect_refusal(outcome, 0,
                   "warning:      off centre: the centre of gravity of container 1 lies 12.5% to the");
    EXPECT_THAT(folder.read("a.html"), testing::HasSubstr("more than the 5%"));
    expect_refusal(rcpp({"check", uneven, plan}), 0, "12.5%");
}

TEST_F(ShipCli, AnswersQuickQuestions) {
    EXPECT_THAT(
        rcpp({"count", "--container", "40ft", "--diameter", "762", "--length", "6", "--work-limit", "500"})
            .out,
        testing::StartsWith("pipes:        16 (2 stacks of 8)\n"));
    EXPECT_EQ(rcpp({"fit", "--container", "rect:400x200", "--diameters", "2x200"}).out,
              "fits\nasked:        2 of diameter 200, in rect:400x200\n");
    EXPECT_EQ(rcpp({"fit", "--container", "rect:400x200", "--circles", "2x200"}).out, "does-not-fit\n");
    expect_refusal(rcpp({"fit", "--container", "circle"}), 2, "--circles");
}

} // namespace
