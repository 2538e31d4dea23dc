#include "assignment/model.hpp"
#include "common/command.hpp"

int main(int argc, char** argv) {
    return example::run(
        argc, argv, "Gives each job to one agent, within the agents' capacities and at least cost.",
        [](example::Reader& reader) { return assignment::make_model(assignment::read_agents(reader)); },
        {.names_agent = true});
}
