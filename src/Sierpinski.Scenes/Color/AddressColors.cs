using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Colours a cell by its address: the map at level k adds its own colour times 1/2^k.</summary>
public static class AddressColors
{
    /// <summary>What a map adds. The first three add red, green and blue; the rest take the hues between.</summary>
    public static Vec3 OfMap(int map)
    {
        // Each round of new hues halves the gaps that the earlier ones left.
        int round = map < 3 ? 0 : BitOperations.Log2((uint)map / 3), gaps = 3 << round;
        double hue = map < 3 ? map / 3.0 : (map - gaps + 0.5) / gaps;
        double Channel(double peak) => Math.Clamp(2 - 6 * Math.Abs((hue - peak + 1.5) % 1 - 0.5), 0, 1);
        return new(Channel(0), Channel(1 / 3.0), Channel(2 / 3.0));
    }
}
