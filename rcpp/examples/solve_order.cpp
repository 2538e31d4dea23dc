#include <rcpp/rcpp.hpp>

#include <iostream>

int main() {
    try {
        rcpp::Container container = rcpp::rectangle(2350, 2693);
        container.payload = 26'540;
        rcpp::Instance order = rcpp::read_instance("instances/pipe_order.csv", {container});
        order.rules.clearance = 5;

        const rcpp::Result result = rcpp::solve(order, {.search = {.time_limit = 5}});
        rcpp::write_plan("plan.json", result, order);
        rcpp::write_report("sheet.html", result, order);
        std::cout << result.plan.containers_used() << " containers, at least " << result.plan.lower_bound
                  << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
