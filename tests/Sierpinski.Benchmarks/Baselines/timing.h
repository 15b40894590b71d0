#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <vector>

// Prints the median time of a job as JSON. A first run, not timed, touches all of its memory.
template <class Job> void report_median(int runs, Job job) {
    job();
    std::vector<double> times;
    for (int run = 0; run < runs; run++) {
        auto start = std::chrono::steady_clock::now();
        job();
        // The compiler must take it that all the job wrote is read.
        asm volatile("" ::: "memory");
        times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(times.begin(), times.end());
    std::printf("{\"median_ms\": %f}\n", times[runs / 2]);
}

// Lets a buffer escape, so that the stores into it cannot be optimised away.
inline void keep(void* buffer) { asm volatile("" : : "r"(buffer) : "memory"); }
