using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// Menger's sponge, or the carpet as a plate one box thick, as one body: the faces between a full box of the grid and an empty one.
/// It sweeps the grid a layer at a time, and remembers only the vertices of that layer.
/// </summary>
internal sealed class GridUnion : Mesh
{
    // The faces of Shape.Box, in its order. A corner's bits are its x, y and z.
    private static readonly (int X, int Y, int Z, int[] Corners, int OnPlate)[] Faces =
    [
        (-1, 0, 0, [0, 4, 6, 2], PlateFace.Wall), (1, 0, 0, [1, 3, 7, 5], PlateFace.Wall), (0, 0, 1, [4, 5, 7, 6], PlateFace.Top),
        (0, 1, 0, [2, 6, 7, 3], PlateFace.Wall), (0, 0, -1, [0, 2, 3, 1], PlateFace.Bottom), (0, -1, 0, [0, 1, 5, 4], PlateFace.Wall),
    ];

    private readonly bool is3D;
    private readonly int depth;
    private readonly int[] mapOfBox;
    private readonly Affine gridToPrint;

    private GridUnion(PrintFrame frame, int depth, Vec3 size, int[] mapOfBox) : base(frame, depth)
    {
        (is3D, this.depth, this.mapOfBox) = (frame.Fractal.Is3D, depth, mapOfBox);
        var box = size * Math.Pow(3, -depth);
        var map = frame.Map * new Affine(new(box.X, 0, 0), new(0, box.Y, 0), new(0, 0, box.Z), default);
        gridToPrint = is3D ? map : map with { Z = new(0, 0, frame.Thickness) };
    }

    // Euler's formula, for a surface of squares with this many tunnels.
    public override BigInteger VertexCount => Squares + 2 - 2 * (is3D ? (21 * CellCount + 38 * Eights - 59) / 133 : (Eights - 1) / 7);

    public override BigInteger TriangleCount => 2 * Squares;

    public override double? JointWidth =>
        Math.Min(Math.Min(gridToPrint.X.Length, gridToPrint.Y.Length), is3D ? gridToPrint.Z.Length : double.MaxValue);

    public override bool NeedsOverlap => false;

    private BigInteger Eights => BigInteger.Pow(8, depth);

    private BigInteger Squares => is3D ? 2 * CellCount + 4 * Eights : 2 * Eights + (4 * Eights + 16 * BigInteger.Pow(3, depth)) / 5;

    /// <summary>Null unless the fractal is the sponge or the carpet.</summary>
    public static Mesh? TryCreate(PrintFrame frame, int depth)
    {
        var fractal = frame.Fractal;
        int count = fractal.Is3D ? 20 : 8;
        if (fractal.LiveMaps.Length != count || fractal.CellCount(3) != count * count * count)
            return null;

        Vec3 min = frame.Corners.Aggregate(Vec3.Min), size = frame.Corners.Aggregate(Vec3.Max) - min;
        int[] mapOfBox = new int[fractal.Is3D ? 27 : 9];
        for (int i = 0; i < mapOfBox.Length; i++)
        {
            int x = i % 3, y = i / 3 % 3, z = i / 9;
            mapOfBox[i] = Copies.IndexOf(frame, 1 / 3.0, (min * 2 + new Vec3(size.X * x, size.Y * y, size.Z * z)) / 3);
            if (mapOfBox[i] >= 0 != x % 2 + y % 2 + z % 2 < 2)
                return null;
        }
        return new GridUnion(frame, depth, size, mapOfBox);
    }

    public override void Emit(IMeshSink sink)
    {
        int side = (int)BigInteger.Pow(3, depth), deep = is3D ? side : 1;
        int[] middles = MiddleThirds(side);

        // A box is gone once two of its coordinates lie in a middle third at the same level.
        bool IsFull(int x, int y, int z) => (uint)x < side && (uint)y < side && (uint)z < deep
            && ((middles[x] & middles[y]) | (middles[y] & middles[z]) | (middles[z] & middles[x])) == 0;

        MeshVertex?[][] layers = [new MeshVertex?[(side + 1) * (deep + 1)], new MeshVertex?[(side + 1) * (deep + 1)]];
        MeshVertex At(int x, int y, int z) => layers[y % 2][z * (side + 1) + x] ??= sink.Add(gridToPrint.Apply(new(x, y, z)));

        int[] address = new int[depth];
        var square = new MeshVertex[4];
        for (int y = 0; y < side; y++)
        {
            Array.Clear(layers[(y + 1) % 2]);
            for (int place = 0; place < side * deep; place++)
            {
                var (z, x) = Math.DivRem(place, side);
                if (!IsFull(x, y, z))
                    continue;
                sink.BeginCell(AddressOf(x, y, z, address));
                for (int face = 0; face < Faces.Length; face++)
                {
                    var (dx, dy, dz, corners, onPlate) = Faces[face];
                    if (IsFull(x + dx, y + dy, z + dz))
                        continue;
                    for (int i = 0; i < 4; i++)
                        square[i] = At(x + (corners[i] & 1), y + ((corners[i] >> 1) & 1), z + (corners[i] >> 2));
                    Polygon(sink, square, is3D ? face : onPlate);
                }
            }
        }
    }

    /// <summary>For each coordinate, a bit for each of its ternary digits that is 1.</summary>
    private static int[] MiddleThirds(int side)
    {
        int[] bits = new int[side];
        for (int i = 1; i < side; i++)
            bits[i] = (bits[i / 3] << 1) | (i % 3 == 1 ? 1 : 0);
        return bits;
    }

    private int[] AddressOf(int x, int y, int z, int[] address)
    {
        for (int level = depth - 1; level >= 0; level--, x /= 3, y /= 3, z /= 3)
            address[level] = mapOfBox[x % 3 + y % 3 * 3 + z % 3 * 9];
        return address;
    }
}
