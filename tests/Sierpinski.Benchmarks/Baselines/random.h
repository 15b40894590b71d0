#pragma once
#include <cstdint>
#include <random>
#include <thread>
#include <vector>

// xoshiro128+ (Blackman and Vigna, 2021), the generator that Sierpinski uses too.
class Random {
    uint32_t a, b, c, d;

public:
    explicit Random(unsigned seed) {
        std::mt19937 seeder(seed);
        a = seeder(), b = seeder(), c = seeder(), d = seeder();
    }

    uint32_t next() {
        uint32_t value = a + d, ac = a ^ c, bd = b ^ d;
        c = ac ^ (b << 9);
        d = (bd << 11) | (bd >> 21);
        a ^= bd;
        b ^= ac;
        return value;
    }

    // From 0 to count - 1, with no division.
    uint32_t below(uint32_t count) { return uint64_t(next()) * count >> 32; }
};

// Runs job(thread, first, end) on every thread, each with an equal share of the count.
template <class Job> void in_parallel(unsigned threads, size_t count, Job job) {
    std::vector<std::thread> others;
    for (unsigned thread = 1; thread < threads; thread++)
        others.emplace_back(job, thread, count * thread / threads, count * (thread + 1) / threads);
    job(0u, size_t(0), count / threads);
    for (std::thread& other : others)
        other.join();
}
