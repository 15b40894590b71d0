namespace Sierpinski.Geometry.Printing;

/// <summary>
/// The triangles of marching cubes (Lorensen and Cline, 1987), worked out from one rule: on each face of the cube, inside
/// corners that share no edge are kept apart. Two cubes then always agree on the face between them, so the surface is closed.
/// A corner's bits are its x, y and z. The edge along an axis from corner c is 3c + axis.
/// </summary>
internal static class CubeCases
{
    /// <summary>Anticlockwise from outside.</summary>
    private static readonly int[][] Faces = [[0, 4, 6, 2], [1, 3, 7, 5], [4, 5, 7, 6], [2, 6, 7, 3], [0, 2, 3, 1], [0, 1, 5, 4]];

    /// <summary>For each set of inside corners, three edges for each triangle.</summary>
    public static int[][] Triangles { get; } = [.. Enumerable.Range(0, 256).Select(TrianglesOf)];

    private static int[] TrianglesOf(int inside)
    {
        bool IsInside(int corner) => ((inside >> corner) & 1) == 1;
        Dictionary<int, int> onward = [];
        foreach (int[] face in Faces)
        {
            for (int i = 0; i < 4; i++)
            {
                if (IsInside(face[i]) || !IsInside(face[(i + 1) % 4]))
                    continue;
                int last = i + 1;
                while (IsInside(face[(last + 1) % 4]))
                    last++;
                onward[EdgeBetween(face[i], face[(i + 1) % 4])] = EdgeBetween(face[last % 4], face[(last + 1) % 4]);
            }
        }

        List<int> triangles = [];
        while (onward.Count > 0)
        {
            List<int> ring = [];
            for (int edge = onward.Keys.Min(); onward.Remove(edge, out int next); edge = next)
                ring.Add(edge);
            triangles.AddRange(Fill([.. ring]) ?? throw new InvalidOperationException($"Cube case {inside} has no triangulation."));
        }
        return [.. triangles];
    }

    /// <summary>Triangles for a ring, with no diagonal in a face of the cube: the next cube might use that one too.</summary>
    private static int[]? Fill(int[] ring)
    {
        if (ring.Length < 3)
            return [];
        for (int apex = 1; apex < ring.Length - 1; apex++)
        {
            bool isClear = (apex == 1 || !ShareFace(ring[0], ring[apex])) && (apex == ring.Length - 2 || !ShareFace(ring[apex], ring[^1]));
            if (isClear && Fill(ring[..(apex + 1)]) is { } before && Fill(ring[apex..]) is { } after)
                return [ring[0], ring[apex], ring[^1], .. before, .. after];
        }
        return null;
    }

    private static int EdgeBetween(int a, int b) => 3 * Math.Min(a, b) + int.Log2(a ^ b);

    private static bool ShareFace(int a, int b) => Array.Exists(Faces, face => Holds(face, a) && Holds(face, b));

    private static bool Holds(int[] face, int edge) => face.Contains(edge / 3) && face.Contains(edge / 3 + (1 << (edge % 3)));
}
