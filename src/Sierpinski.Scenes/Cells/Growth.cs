using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The last level of cells on its way out of the one before, while the depth animation runs.</summary>
/// <param name="Share">How far it has come, from 0 to 1.</param>
internal readonly record struct Growth(double Share)
{
    /// <summary>
    /// A piece of a curve rises from its parent's line, any other copy shrinks from the whole, and what is new swells
    /// from a point.
    /// </summary>
    public Affine MapOf(Edge edge, Node parent, Node child)
    {
        if (parent.Shape is null)
        {
            var seed = child.Shape is { Faces.Count: 0 } line ? line.Vertices[0] : child.Bound.Center;
            return Affine.Lerp(default(Affine) with { Origin = edge.Map.Apply(seed) }, edge.Map, Share);
        }
        if (parent.Shape.Faces.Count > 0)
        {
            // Shrinking copies cover their parent until they are most of the way, so that part is hurried.
            return Affine.Lerp(Affine.Identity, edge.Map, Math.Pow(Share, 0.25));
        }

        var start = parent.Shape.Vertices[0];
        var along = (parent.Shape.Vertices[1] - start).Unit();
        var ontoLine = new Affine(along * along.X, along * along.Y, along * along.Z, start - along * along.Dot(start));
        return Affine.Lerp(ontoLine * edge.Map, edge.Map, Share);
    }

    /// <summary>The last map of an address gains its colour as it grows.</summary>
    public ColorMap Blend(in ColorMap step, ColorCode code)
    {
        float share = (float)Share;
        return new(step.Offset * share, code == ColorCode.Address ? step.Scale : float.Lerp(1, step.Scale, share));
    }
}
