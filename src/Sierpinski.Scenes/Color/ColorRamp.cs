namespace Sierpinski.Scenes;

/// <summary>A look-up table from the first number of a colour code to a colour. It wraps around.</summary>
internal sealed class ColorRamp
{
    private const int Length = 256;

    /// <summary>A whole number of the holes' cycles.</summary>
    private const int HoleLevels = 14;

    private readonly (ColorCode Code, ColorScheme Scheme, bool IsBlank, double FirstLevel) source;

    private ColorRamp(ColorCode code, ColorScheme scheme, bool isBlank, double firstLevel)
    {
        source = (code, scheme, isBlank, firstLevel);
        Scale = code is ColorCode.AddressOnRamp or ColorCode.Position ? Length - 1 : 1;
        Colors = new Rgba[code == ColorCode.Level ? HoleLevels : Length];
        for (int i = 0; i < Colors.Length && !isBlank; i++)
        {
            Colors[i] = code switch
            {
                ColorCode.Level => scheme.OfHole(i + HoleLevels - firstLevel % HoleLevels),
                ColorCode.Pen => scheme.OfPen(i),
                ColorCode.Part => scheme.Distinct(i),
                // Trunks take one end, and ever finer twigs approach the other.
                ColorCode.Branch => scheme.At(1 - Math.Exp(-i / 3.0)),
                _ => scheme.At((double)i / (Length - 1)),
            };
        }
    }

    public Rgba[] Colors { get; }

    /// <summary>Turns a code into an index.</summary>
    public float Scale { get; }

    public Rgba this[float code]
    {
        get
        {
            int index = (int)MathF.Floor(code * Scale + 0.5f) % Colors.Length;
            return Colors[index < 0 ? index + Colors.Length : index];
        }
    }

    /// <summary>The ramp that a code needs, or null. It is <paramref name="last"/> where that will do.</summary>
    public static ColorRamp? For(ColorCode code, SceneSettings scene, ColorRamp? last)
    {
        if (code is ColorCode.None or ColorCode.Address)
            return null;
        // In a single colour, holes show the background.
        bool isBlank = code == ColorCode.Level && PaneLook.ColorShown(scene) == ColorMode.Solid;
        var scheme = ColorScheme.Of(scene);
        double firstLevel = code == ColorCode.Level ? scene.ColorLevel ?? 0 : 0;
        return last?.source == (code, scheme, isBlank, firstLevel) ? last : new(code, scheme, isBlank, firstLevel);
    }
}
