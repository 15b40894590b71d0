namespace Sierpinski.Geometry.Printing;

/// <summary>
/// Reads 0.333 as a third again. A picture hides such rounding, but it leaves slits between cells that should be one piece.
/// A system is touched only if every entry of its matrices is a plain number or such a constant, so a fern stays as typed.
/// </summary>
internal static class RoundedMaps
{
    private const int MaxPlaces = 9;

    /// <summary>What people round, as multiples of these: thirds and the like, and the sines of 45 and 60 degrees.</summary>
    private static readonly Real[] Units =
    [
        Real.Fraction(1, 3), Real.Fraction(1, 12), Real.Fraction(1, 9), Real.Fraction(1, 7), Real.Sqrt(3) / 12, Real.Sqrt(2) / 4,
    ];

    /// <summary>The definition with its constants exact, or the very same one where there is nothing to restore.</summary>
    public static Definition Restored(Definition definition)
    {
        if (definition is not MapsDefinition maps)
            return definition;
        int count = maps.Is3D ? 9 : 4;
        Real[][] typed = [.. maps.Rows.Select(row => row.Map.ToRow(maps.Is3D))];
        var restored = Array.ConvertAll(typed, row => row.ToArray());
        for (int row = 0; row < typed.Length; row++)
        {
            for (int i = 0; i < typed[row].Length; i++)
            {
                var value = typed[row][i];
                if (i < count && Recognised(value) is null)
                    return definition;
                // A grid may stand anywhere, and only the steps between its cells be thirds.
                bool isStep = i >= count && row > 0 && !IsPlain(value - typed[0][i]);
                restored[row][i] = (isStep ? restored[0][i] + Recognised(value - typed[0][i]) : null) ?? Recognised(value) ?? value;
            }
        }
        return typed.Zip(restored).All(rows => rows.First.SequenceEqual(rows.Second))
            ? definition
            : maps with { Rows = [.. maps.Rows.Select((row, i) => row with { Map = ExactAffine.FromRow(restored[i]) })] };
    }

    /// <summary>Whether a number is likely meant as it stands: a multiple of 0.05 or of a sixteenth, or not rounded at all.</summary>
    private static bool IsPlain(Real number) =>
        number.ToDouble() is var value && (IsWhole(value * 20) || IsWhole(value * 16) || Places(value) > MaxPlaces);

    private static Real? Recognised(Real number)
    {
        if (IsPlain(number))
            return number;
        double value = number.ToDouble(), lastPlace = Math.Pow(10, -Places(value));

        // Two digits are too few to tell anything but a third.
        foreach (var unit in Math.Abs(value) < 100 * lastPlace ? Units[..1] : Units)
        {
            double multiple = Math.Round(value / unit.ToDouble());
            if (Math.Abs(multiple) is > 0 and < int.MaxValue && Math.Abs(multiple * unit.ToDouble() - value) < 0.7 * lastPlace)
                return unit * (int)multiple;
        }
        return null;
    }

    private static int Places(double value)
    {
        int places = 0;
        while (places <= MaxPlaces && !IsWhole(value * Math.Pow(10, places)))
            places++;
        return places;
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-14 * Math.Max(1, Math.Abs(value));
}
