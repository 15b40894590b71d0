#pragma once
#include <fstream>
#include <string>
#include <vector>

// x' = a x + b y + e, y' = c x + d y + f
struct Map { float a, b, c, d, e, f; };

struct System {
    std::vector<Map> maps;
    std::vector<float> weights;
};

// The one entry of a clean 2D .ifs file.
inline System read_ifs(const char* path) {
    std::ifstream file(path);
    std::string heading;
    std::getline(file, heading, '{');
    System system;
    Map m;
    for (float weight; file >> m.a >> m.b >> m.c >> m.d >> m.e >> m.f >> weight;) {
        system.maps.push_back(m);
        system.weights.push_back(weight);
    }
    return system;
}
