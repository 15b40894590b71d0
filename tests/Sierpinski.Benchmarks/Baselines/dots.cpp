// The gasket's chaos game, plotted into a 1920x1080 bitmap of bytes: dots THREADS POINTS.
// A dot is one pixel, with no colour or anti-aliasing, and the bitmap goes to no screen.
#include <cstdlib>
#include "random.h"
#include "timing.h"

const int width = 1920, height = 1080;
const float corner_x[] = {960, 400, 1520}, corner_y[] = {55, 1025, 1025};

int main(int, char** arguments) {
    unsigned threads = std::atoi(arguments[1]);
    size_t count = std::atoll(arguments[2]);
    // Threads that shared one bitmap would fight over its cache lines.
    std::vector<std::vector<uint8_t>> bitmaps(threads, std::vector<uint8_t>(width * height));
    keep(bitmaps[0].data());
    report_median(9, [&] {
        in_parallel(threads, count, [&](unsigned thread, size_t first, size_t end) {
            uint8_t* pixels = bitmaps[thread].data();
            std::fill_n(pixels, width * height, 0);
            Random random(thread);
            float x = corner_x[0], y = corner_y[0];
            for (size_t i = first; i < end; i++) {
                uint32_t corner = random.below(3);
                x = (x + corner_x[corner]) / 2;
                y = (y + corner_y[corner]) / 2;
                pixels[int(y) * width + int(x)] = 255;
            }
        });
        uint8_t* total = bitmaps[0].data();
        for (unsigned thread = 1; thread < threads; thread++) {
            const uint8_t* part = bitmaps[thread].data();
            for (int pixel = 0; pixel < width * height; pixel++)
                total[pixel] |= part[pixel];
        }
    });
}
