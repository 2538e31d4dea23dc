#include "rcpp/files.hpp"

#include "rcpp/instances.hpp"
#include "rcpp/io/json/stated_plan.hpp"
#include "scratch_folder.hpp"

#include <gmock/gmock.h>

namespace rcpp {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(LibraryFiles, TellAnOrderFromAnInstanceWithNoEnding) {
    const ScratchFolder folder;
    const Instance order = read_instance(folder.write("a", "qty,od,wall\n3,10,1\n"), {disc(20)});
    const Instance own = read_instance(folder.write("b", "name\n1 7 5\n3 1 2\n"));
    EXPECT_EQ(order.types, (std::vector<RingType>{{3, 4, 5}}));
    EXPECT_EQ(own.containers, std::vector{rectangle(7, 5)});
    EXPECT_THAT([&] { (void)read_instance(folder.path("a")); },
                ThrowsMessage<InputError>(HasSubstr("shipped in")));
}

TEST(LibraryFiles, APlanRecordsHowItsOrderWasRead) {
    const ScratchFolder folder;
    const OrderOptions options{.unit = "in", .columns = {"wall=C:mm"}, .length = 6};
    const Instance order =
        read_order(folder.write("a.csv", "qty,od,x\n3,10,7\n"), {rectangle(2000, 2000)}, options);
    EXPECT_EQ(order.types, (std::vector<RingType>{{3, 120, 127}}));
    write_plan(folder.path("plan"), solve(order, {.search = {.work_limit = 5}, .threads = 1}), order);
    EXPECT_EQ(read_stated_plan(folder.path("plan"), {}).notes.order, options);
    EXPECT_THAT(folder.read("plan"), HasSubstr(R"("order_unit": "in")"));
}

TEST(LibraryFiles, NeitherWriteNorReadAPlanOfAnotherInstance) {
    const ScratchFolder folder;
    const Instance instance = paper_example(4, 2, 1);
    const Instance other = paper_example(5, 2, 1);
    const Result result = solve(instance, {.search = {.work_limit = 50}, .threads = 1});
    const auto is_refusal = ThrowsMessage<InputError>(HasSubstr("not valid for this instance"));
    EXPECT_THAT([&] { write_plan(folder.path("plan"), result, other); }, is_refusal);
    EXPECT_THAT([&] { write_report(folder.path("sheet"), result, Instance{}); }, is_refusal);
    EXPECT_EQ(folder.files(), 0);
    write_plan(folder.path("plan"), result, instance);
    EXPECT_THAT(folder.read("plan"), testing::Not(HasSubstr("overrides_file")));
    EXPECT_EQ(read_plan(folder.path("plan"), instance), result.plan);
    EXPECT_THAT([&] { (void)read_plan(folder.path("plan"), other); }, is_refusal);
}

} // namespace
} // namespace rcpp
