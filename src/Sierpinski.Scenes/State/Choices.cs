namespace Sierpinski.Scenes;

public enum SceneKind { Chaos, Subdivision, Solid }

public enum Style { Dots, Density, Cells, Holes, Shader }

public enum ColorMode
{
    Solid,
    Depth,
    Address,
    Face,

    /// <summary>By the place along a curve.</summary>
    Position,

    /// <summary>By how many branches lie between a segment and the trunk.</summary>
    Branch,

    /// <summary>By an L-system's own colour commands.</summary>
    Pen,

    /// <summary>By the kind of tile.</summary>
    Part,
}

/// <summary>How colours and light are worked out. Classic is the plain arithmetic that saved scenes rely on.</summary>
internal enum Look { Classic, Studio, Paper }

public enum DotShape { Disc, Square, Triangle }
