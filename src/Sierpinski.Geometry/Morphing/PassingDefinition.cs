namespace Sierpinski.Geometry;

/// <summary>A fractal that an animation passes through. It has a base shape of its own, which a file cannot hold.</summary>
internal sealed record PassingDefinition(MapsDefinition Maps, Shape Base, ExactAffine[]? Placements = null) : Definition
{
    /// <summary>Enough for a double, and short enough to read in a file.</summary>
    private const int Places = 17;

    /// <summary>Set in a morph.</summary>
    public MorphLineage? Lineage { get; init; }

    public static ExactPoint Exact(Vec3 point) => ExactPoint.From(point).Round(Places);

    public static ExactAffine Exact(Affine map) => new(Exact(map.X), Exact(map.Y), Exact(map.Z), Exact(map.Origin));

    /// <summary>A fractal of plain maps, stretched by a matrix about a point.</summary>
    public static PassingDefinition Stretched(Fractal fractal, Vec3 center, in Affine matrix)
    {
        var there = Matrices.About(center, matrix);
        var back = Matrices.About(center, Matrices.Inverse(matrix));
        var rows = fractal.Rows.Select((row, i) => row with { Map = Exact(there * fractal.Maps[i] * back) });
        var corners = Array.ConvertAll(fractal.Base.Corners, corner => Exact(there.Apply(corner)));
        return new(
            new(fractal.Name, fractal.Is3D, [.. rows]) { Rule = fractal.Rule },
            new(corners, [.. fractal.Base.Faces], [.. fractal.Base.Edges]));
    }

    private protected override Fractal Create() => new(Maps.Name, Maps.Is3D, Maps.Rows, Base, Maps.Rule, Placements) { Lineage = Lineage };
}
