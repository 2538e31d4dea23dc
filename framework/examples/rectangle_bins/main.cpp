#include "common/command.hpp"
#include "rectangle_bins/model.hpp"

int main(int argc, char** argv) {
    return example::run(argc, argv, "Packs rectangles into the fewest bins, without turning them.",
                        [](example::Reader& reader) {
                            return rectangle_bins::make_model(rectangle_bins::read_order(reader));
                        },
                        {.positions = rectangle_bins::positions});
}
