namespace Sierpinski.Geometry;

/// <summary>A rotation by at most half a turn, of which any share can be taken.</summary>
internal readonly record struct AxisAngle(Vec3 Axis, double Radians)
{
    /// <summary>Each one squares the ratio between the two largest eigenvalues.</summary>
    private const int Squarings = 40;

    /// <summary>The rotation nearest to a matrix. In 2D it is about Z.</summary>
    /// <remarks>
    /// In 3D its quaternion is the leading eigenvector of a 4x4 matrix (Horn, 1987, "Closed-form solution of absolute
    /// orientation using unit quaternions"). That holds for singular matrices too.
    /// </remarks>
    public static AxisAngle NearestTo(in Affine m, bool is3D)
    {
        if (!is3D)
            return new(new(0, 0, 1), Math.Atan2(m.X.Y - m.Y.X, m.X.X + m.Y.Y));

        // Adding this to the diagonal makes every eigenvalue positive.
        double shift = 2 * Math.Sqrt(Matrices.SquaredDistance(m, default));
        if (shift == 0)
            return default;
        double[,] horn =
        {
            { shift + m.X.X + m.Y.Y + m.Z.Z, m.Y.Z - m.Z.Y, m.Z.X - m.X.Z, m.X.Y - m.Y.X },
            { m.Y.Z - m.Z.Y, shift + m.X.X - m.Y.Y - m.Z.Z, m.X.Y + m.Y.X, m.Z.X + m.X.Z },
            { m.Z.X - m.X.Z, m.X.Y + m.Y.X, shift - m.X.X + m.Y.Y - m.Z.Z, m.Y.Z + m.Z.Y },
            { m.X.Y - m.Y.X, m.Z.X + m.X.Z, m.Y.Z + m.Z.Y, shift - m.X.X - m.Y.Y + m.Z.Z },
        };
        for (int i = 0; i < Squarings; i++)
            horn = SquaredToUnitTrace(horn);

        // Every row is now a multiple of the eigenvector. Where several fit, the first row has the smallest turn.
        int row = horn[0, 0] > 0.01 ? 0 : Enumerable.Range(1, 3).MaxBy(i => horn[i, i]);
        var axis = new Vec3(horn[row, 1], horn[row, 2], horn[row, 3]) * (horn[row, 0] < 0 ? -1 : 1);
        return new(axis.Unit(), 2 * Math.Atan2(axis.Length, Math.Abs(horn[row, 0])));
    }

    /// <summary>The matrix of a share of the rotation, by Rodrigues' formula.</summary>
    public Affine ToMatrix(double share = 1)
    {
        var (sin, cos) = Math.SinCos(share * Radians);
        var axis = Axis;
        Vec3 Turned(Vec3 v) => v * cos + axis.Cross(v) * sin + axis * (axis.Dot(v) * (1 - cos));
        return new(Turned(new(1, 0, 0)), Turned(new(0, 1, 0)), Turned(new(0, 0, 1)), default);
    }

    private static double[,] SquaredToUnitTrace(double[,] m)
    {
        double trace = 0;
        foreach (double entry in m)
            trace += entry * entry;

        var square = new double[4, 4];
        for (int row = 0; row < 4; row++)
        {
            for (int column = 0; column < 4; column++)
            {
                for (int k = 0; k < 4; k++)
                    square[row, column] += m[row, k] * m[k, column] / trace;
            }
        }
        return square;
    }
}
