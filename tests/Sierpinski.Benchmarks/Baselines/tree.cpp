// Sequential subdivision, level by level: tree DEPTH [FILE.ifs]. With no file, the gasket.
#include <cstdlib>
#include "maps.h"
#include "timing.h"

struct Point { float x, y; };
struct Triangle { Point a, b, c; };

static Point middle(Point p, Point q) { return {(p.x + q.x) / 2, (p.y + q.y) / 2}; }

static size_t nodes_above(int depth, size_t children) { return depth == 0 ? 0 : 1 + children * nodes_above(depth - 1, children); }

static void gasket(int depth) {
    size_t parents = nodes_above(depth, 3);
    std::vector<Triangle> tree(1 + nodes_above(depth + 1, 3));
    keep(tree.data());
    report_median(9, [&] {
        tree[1] = {{0, 1}, {0.8660254f, -0.5f}, {-0.8660254f, -0.5f}};
        for (size_t i = 1; i <= parents; i++) {
            Triangle t = tree[i];
            Point ab = middle(t.a, t.b), bc = middle(t.b, t.c), ca = middle(t.c, t.a);
            tree[3 * i - 1] = {t.a, ab, ca};
            tree[3 * i] = {ab, t.b, bc};
            tree[3 * i + 1] = {ca, bc, t.c};
        }
    });
}

static void any_maps(int depth, const std::vector<Map>& maps) {
    size_t parents = nodes_above(depth, maps.size());
    std::vector<Map> tree(nodes_above(depth + 1, maps.size()));
    keep(tree.data());
    report_median(9, [&] {
        tree[0] = {1, 0, 0, 1, 0, 0};
        Map* child = &tree[1];
        for (size_t i = 0; i < parents; i++) {
            Map p = tree[i];
            for (Map m : maps)
                *child++ = {p.a * m.a + p.b * m.c, p.a * m.b + p.b * m.d, p.c * m.a + p.d * m.c, p.c * m.b + p.d * m.d,
                            p.a * m.e + p.b * m.f + p.e, p.c * m.e + p.d * m.f + p.f};
        }
    });
}

int main(int count, char** arguments) {
    if (count > 2)
        any_maps(std::atoi(arguments[1]), read_ifs(arguments[2]).maps);
    else
        gasket(std::atoi(arguments[1]));
}
