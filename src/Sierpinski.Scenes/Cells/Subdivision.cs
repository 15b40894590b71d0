using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>What subdividing needs to know of a fractal, worked out once.</summary>
internal sealed class Subdivision
{
    private readonly Dictionary<(int State, int Levels), Vector3[]> addressColors = [];
    private readonly Lock gate = new();

    public Subdivision(Fractal fractal)
    {
        (Fractal, System, Path, Maps) = (fractal, new(fractal), new(fractal), [.. fractal.Maps]);
        (Stencil, BaseMeasure) = (new(fractal.Base), fractal.Base.Measure);
        Colors = new Vector3[Maps.Length];
        Centers = new Vec3[Maps.Length];
        for (int i = 0; i < Maps.Length; i++)
        {
            (Colors[i], Centers[i]) = (AddressColors.OfMap(i).ToSingle(), Maps[i].Apply(fractal.Reach.Center));
            HasFlatMaps |= fractal.Rows[i].Weight > 0 && Flatness.IsFlat(Maps[i], fractal.Is3D);
        }
    }

    public Fractal Fractal { get; }

    public MapSystem System { get; }

    public ZoomPath Path { get; }

    public Affine[] Maps { get; }

    /// <summary>What each map adds to an address's colour.</summary>
    public Vector3[] Colors { get; }

    /// <summary>The middle of each copy.</summary>
    public Vec3[] Centers { get; }

    public Stencil Stencil { get; }

    /// <summary>The triangle that a gasket's cell loses.</summary>
    public Stencil Hole => field ??= new(Fractal.Base.Midpoints());

    public bool HasFlatMaps { get; }

    public double BaseMeasure { get; }

    /// <summary>Worked out only when a cell is small enough to need it.</summary>
    public float Dimension => field > 0 ? field : field = (float)Math.Max(0.01, Fractal.Dimension.Value);

    /// <summary>The address colours of the cells some levels below a state, in the generators' order.</summary>
    public Vector3[] ColorsBelow(int state, int levels)
    {
        lock (gate)
        {
            if (addressColors.TryGetValue((state, levels), out var known))
                return known;
            List<Vector3> colors = levels == 0 ? [default] : [];
            for (int map = 0; levels > 0 && map < Maps.Length; map++)
            {
                if (Fractal.Chain.Addresses.Next(state, map) is >= 0 and var next)
                {
                    foreach (var below in ColorsBelow(next, levels - 1))
                        colors.Add((Colors[map] + below) / 2);
                }
            }
            return addressColors[(state, levels)] = [.. colors];
        }
    }
}
