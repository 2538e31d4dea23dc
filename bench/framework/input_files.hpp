#pragma once

#include "common/reader.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>

/// Adds a benchmark for each `.txt` file of the folder that this environment variable names, if it is set.
inline bool register_files(const char* variable, const std::string& name,
                           void (*run)(benchmark::State&, example::Reader&)) {
    const char* folder = std::getenv(variable);
    if (folder == nullptr)
        return false;
    std::vector<std::filesystem::path> files(std::filesystem::directory_iterator(folder), {});
    std::ranges::sort(files);
    for (const std::filesystem::path& file : files) {
        const auto on_file = [file, run](benchmark::State& state) {
            std::ifstream in(file);
            example::Reader reader(in, file);
            run(state, reader);
        };
        if (file.extension() == ".txt")
            benchmark::RegisterBenchmark((name + '/' + file.stem().string()).c_str(), on_file)
                ->Unit(benchmark::kMillisecond)
                ->Iterations(1);
    }
    return true;
}
