// The memory limit, as memset on all cores: fill BYTES.
#include <cstdlib>
#include <cstring>
#include <thread>
#include "timing.h"

int main(int, char** arguments) {
    size_t bytes = std::atoll(arguments[1]), cores = std::thread::hardware_concurrency(), share = bytes / cores;
    std::vector<char> buffer(bytes);
    keep(buffer.data());
    report_median(41, [&] {
        std::vector<std::thread> helpers;
        for (size_t core = 1; core < cores; core++)
            helpers.emplace_back([&, core] { std::memset(&buffer[core * share], 1, share); });
        std::memset(buffer.data(), 1, share);
        for (auto& helper : helpers)
            helper.join();
    });
}
