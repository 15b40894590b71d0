// The chaos game as a plain loop on rand(): chaos POINTS gasket|fern|pentagon|FILE.ifs.
#include <cmath>
#include <cstdlib>
#include <numeric>
#include "maps.h"
#include "timing.h"

struct Point { float x, y; };

template <class Jump> static void play(size_t count, Jump jump) {
    std::vector<Point> points(count);
    keep(points.data());
    report_median(3, [&] {
        Point p{0, 0};
        for (Point& plotted : points)
            plotted = p = jump(p);
    });
}

static std::vector<Point> polygon(int corners) {
    std::vector<Point> anchors;
    for (int i = 0; i < corners; i++)
        anchors.push_back({float(std::sin(2 * M_PI * i / corners)), float(std::cos(2 * M_PI * i / corners))});
    return anchors;
}

static Point middle(Point p, Point q) { return {(p.x + q.x) / 2, (p.y + q.y) / 2}; }

static Point fern(Point p) {
    int r = std::rand() % 100;
    if (r < 85) return {0.85f * p.x + 0.04f * p.y, -0.04f * p.x + 0.85f * p.y + 1.6f};
    if (r < 92) return {0.2f * p.x - 0.26f * p.y, 0.23f * p.x + 0.22f * p.y + 1.6f};
    if (r < 99) return {-0.15f * p.x + 0.28f * p.y, 0.26f * p.x + 0.24f * p.y + 0.44f};
    return {0, 0.16f * p.y};
}

int main(int, char** arguments) {
    size_t count = std::atoll(arguments[1]);
    std::string game = arguments[2];
    if (game == "gasket") {
        play(count, [anchors = polygon(3)](Point p) { return middle(p, anchors[std::rand() % 3]); });
    } else if (game == "fern") {
        play(count, [](Point p) { return fern(p); });
    } else if (game == "pentagon") {
        // No anchor twice running. Stepping on from the last one spares drawing again.
        play(count, [anchors = polygon(5), last = 0](Point p) mutable { return middle(p, anchors[last = (last + 1 + std::rand() % 4) % 5]); });
    } else {
        System system = read_ifs(arguments[2]);
        std::vector<float> sums(system.weights.size());
        std::partial_sum(system.weights.begin(), system.weights.end(), sums.begin());
        float scale = sums.back() / float(RAND_MAX);
        play(count, [&](Point p) {
            float r = std::rand() * scale;
            size_t pick = 0;
            while (pick + 1 < sums.size() && r >= sums[pick])
                pick++;
            Map m = system.maps[pick];
            return Point{m.a * p.x + m.b * p.y + m.e, m.c * p.x + m.d * p.y + m.f};
        });
    }
}
