// The chaos game as a plain loop on each thread: chaos THREADS POINTS gasket|pentagon|FILE.ifs.
#include <cmath>
#include <cstdlib>
#include <numeric>
#include "maps.h"
#include "random.h"
#include "timing.h"

struct Point { float x, y; };

template <class Jump> static void play(unsigned threads, size_t count, Jump shared) {
    std::vector<Point> points(count);
    keep(points.data());
    report_median(5, [&] {
        in_parallel(threads, count, [&](unsigned thread, size_t first, size_t end) {
            Jump jump = shared;
            Random random(thread);
            Point p{0, 0};
            for (size_t i = first; i < end; i++)
                points[i] = p = jump(p, random);
        });
    });
}

// Each corner is halved already, so that a jump is one multiply-add.
static std::vector<Point> half_corners(int corners) {
    std::vector<Point> halves;
    for (int i = 0; i < corners; i++)
        halves.push_back({float(std::sin(2 * M_PI * i / corners)) / 2, float(std::cos(2 * M_PI * i / corners)) / 2});
    return halves;
}

static Point halfway(Point p, Point half) { return {p.x / 2 + half.x, p.y / 2 + half.y}; }

// Each map fills slots in proportion to its weight, so that a pick is one look-up and no branch.
static std::vector<uint8_t> pick_table(const std::vector<float>& weights, size_t slots) {
    std::vector<float> sums(weights.size());
    std::partial_sum(weights.begin(), weights.end(), sums.begin());
    std::vector<uint8_t> picks(slots);
    for (size_t slot = 0; slot < slots; slot++)
        picks[slot] = std::upper_bound(sums.begin(), sums.end(), (slot + 0.5f) / slots * sums.back()) - sums.begin();
    return picks;
}

int main(int, char** arguments) {
    unsigned threads = std::atoi(arguments[1]);
    size_t count = std::atoll(arguments[2]);
    std::string game = arguments[3];
    if (game == "gasket") {
        play(threads, count, [halves = half_corners(3)](Point p, Random& random) { return halfway(p, halves[random.below(3)]); });
    } else if (game == "pentagon") {
        // No corner twice running. Stepping on from the last one spares drawing again.
        play(threads, count, [halves = half_corners(5), last = 0u](Point p, Random& random) mutable {
            last += 1 + random.below(4);
            last = std::min(last, last - 5);
            return halfway(p, halves[last]);
        });
    } else {
        const int slot_bits = 12;
        System system = read_ifs(arguments[3]);
        play(threads, count, [maps = system.maps, picks = pick_table(system.weights, 1 << slot_bits)](Point p, Random& random) {
            const Map& m = maps[picks[random.next() >> (32 - slot_bits)]];
            return Point{m.a * p.x + m.b * p.y + m.e, m.c * p.x + m.d * p.y + m.f};
        });
    }
}
