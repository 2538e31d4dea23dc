#include "reading.hpp"

// Orders that look like one kind and are another.

namespace rcpp {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Pitfalls, NoProductIsTakenForATotal) {
    for (const char* order : {"name,qty,od\nTop,10,100\nExtended length,10,200",
                              "OD,Qty,Remarks\n100,10,\n200,10,total length 60 m",
                              "Name,Qty,OD\nA,10,100\nTotal length pipe,10,200"})
        EXPECT_THAT(types_in(order), ElementsAre(pipes(10, 100, 0), pipes(10, 200, 0))) << order;
}

TEST(Pitfalls, ASubtotalMayRepeatItsSize) {
    for (const char* order : {"Name,OD,Wall,Qty\nPE,110,5,60\nPE,110,5,30\nTotal PE 110,110,5,90",
                              "Size,Qty\n110x5,60\n110x5,30\n110x5 Total,90\nGrand Total,90"})
        EXPECT_THAT(types_in(order), ElementsAre(pipes(60, 110, 100), pipes(30, 110, 100))) << order;
}

TEST(Pitfalls, MetresShowInTotalsTitlesAndPrices) {
    const std::string start = "OD,Wall,Length,Qty";
    for (const std::string& order : {start + "\n110,5,12,1200\nTotal,,,1200 m",
                                     "All quantities are given in metres\n" + start + "\n110,5,12,1200",
                                     start + ",Price (EUR/m),Amount\n110,5,12,1200,5.10,6120"})
        EXPECT_THAT(types_in(order), ElementsAre(pipes(100, 110, 100))) << order;
}

TEST(Pitfalls, AreReadAsAClerkWould) {
    const std::vector<std::pair<const char*, testing::Matcher<RingType>>> last_products{
        {"OD,Wall,Pieces (No.)\n110,5,40\n160,5,25", pipes(25, 160, 150)},
        {"OD,Wall,Length (m),Qty,kg/m\n168.3,7.11,12,10,28.26\n610,12.7,20,4,187.1",
         pipes(4, 610, 584.6, 3742)},
        {"OD (in),Schedule,Qty\n3,40,50\n4,40,50", pipes(50, 114.3, 102.26)},
        {"Name,Diameter (in),SDR,Qty\nHDPE IPS,4,9,50", pipes(50, 114.3, 88.9)},
        {"name,qty,od,wall\nTube,10,100,5\nRod 50x6,5,50,", pipes(5, 50, 0)},
        {"Delivery schedule 10 weeks\nName,OD,Qty\nA,114.3,100", pipes(100, 114.3, 0)},
        {"OD,Wall,Qty (pcs),Qty (kg)\n114.3,6.02,10,965", pipes(10, 114.3, 102.26, 96.5)},
        {"Name,Qty\nDN100 114.3x3.6,7", pipes(7, 114.3, 107.1)}};
    for (const auto& [order, product] : last_products)
        EXPECT_THAT(types_in(order).back(), product) << order;
}

TEST(Pitfalls, AreAskedAbout) {
    const std::vector<std::pair<const char*, const char*>> cases{
        {"OD,Length,Qty\n110,12,40\n160,12,60\n,6,60", "the outer diameter is missing"},
        {"Name,Qty\n114.3x6.02,20\nPipe 219.1x8.18,", "the quantity is missing"},
        {"Name,OD,Qty\na,110,20\nb;160;10", "another separator"},
        {"Size,Qty,,Size,Qty\n110x5,50,,200x9,50", "side by side"},
        {"Size;Länge;Menge;ME\n110x6.6;12;1.200;m", "--decimal-mark comma"},
        {"OD,Qty,Unit,Length\n110,1200,m,12\n160,600,,12", "--column quantity=B:m"},
        {"Pipe line no,OD,Length (m)\nL-101,114.3,600", "--column quantity=C:m"},
        {"Size,Bundles,Pcs per bundle,Loose pcs\n60.3x3.2,4,19,5", "may add pieces"},
        {"Total length 48 m\nOD,Wall,Qty,kg/m\n323.9,9.53,4,73.9", "needs a length"},
        {"OD,Wall,Length,Qty,kg/m\n168.3,7.11,40,10,28.26\n219.1,8.18,40,8,42.55", "--column length=C:ft"},
        {"Name,Diameter,Wall,Qty\nSteel pipe DN100,100,6.02,10", "nominal"},
        {"Size,DR,Qty\n8,11,100", "--unit in"},
        {"NPS,Wall,Qty\n6,40,10\n12,STD,10", "--column schedule=B"},
        {"Name,Qty\nHDPE pipe 110mm PN10,100", "its wall is missing"},
        {"OD,Length (m),Qty,Weight\n50,6,30,15.4\n80,6,30,39.5", "--column weight_per_length=D:kg/m"},
        {"OD,Wall,Qty,Weight (kg)\n110,6.6,10,260\n160,9.5,10,540", "--column line_weight=D:kg"}};
    for (const auto& [order, cause] : cases)
        EXPECT_THAT(refusal_of(order), HasSubstr(cause)) << order;
    EXPECT_THAT(refusal_of("OD,Length,Qty (m)\n110,5.8-6,600", {"--length", "12"}),
                HasSubstr("as one number"));
}

} // namespace
} // namespace rcpp
