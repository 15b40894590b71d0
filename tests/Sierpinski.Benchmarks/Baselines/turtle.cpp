// Sierpinski's arrowhead by a recursive turtle that draws into a 1280x720 bitmap: turtle ORDER.
// Its steps are far below a pixel, so each sets one byte and no line is rasterised.
#include <cmath>
#include <cstdlib>
#include "timing.h"

constexpr int width = 1280, height = 720;

struct Turtle {
    unsigned char* pixels;
    double x, y;
    int heading;
    double step_x[6], step_y[6];

    // A = B-A-B and B = A+B+A differ only in which way they turn: 5 sixths or 1.
    void draw(int order, int turn) {
        if (order == 0) {
            x += step_x[heading];
            y += step_y[heading];
            pixels[int(y) * width + int(x)] = 255;
            return;
        }
        draw(order - 1, 6 - turn);
        rotate(turn);
        draw(order - 1, turn);
        rotate(turn);
        draw(order - 1, 6 - turn);
    }

    void rotate(int turn) { heading += heading + turn < 6 ? turn : turn - 6; }
};

int main(int, char** arguments) {
    int order = std::atoi(arguments[1]);
    double side = 0.9 * height * 2 / std::sqrt(3.0), step = std::ldexp(side, -order);
    std::vector<unsigned char> bitmap(width * height);
    keep(bitmap.data());
    report_median(3, [&] {
        std::fill(bitmap.begin(), bitmap.end(), 0);
        Turtle turtle{bitmap.data(), (width - side) / 2, 0.05 * height, order % 2};
        for (int heading = 0; heading < 6; heading++) {
            turtle.step_x[heading] = step * std::cos(heading * M_PI / 3);
            turtle.step_y[heading] = step * std::sin(heading * M_PI / 3);
        }
        turtle.draw(order, 5);
    });
}
