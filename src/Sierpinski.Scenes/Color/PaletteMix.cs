using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Palettes between others. A mix is named by its recipe, as in "0.7*aurora+0.3*#ff8000", so a file can hold it.</summary>
internal static class PaletteMix
{
    /// <summary>The stops of palettes with 2, 8 and 9 all fall on these.</summary>
    private const int Stops = 7 * 8 + 1;

    public static bool IsRecipe(string name) => name.AsSpan().ContainsAny('*', '#');

    /// <exception cref="InputException">A share or a name is wrong.</exception>
    public static Palette Parse(string recipe) => Mixed(Parts(recipe));

    public static Palette Between(Palette first, Palette last, double share) => first.Equals(last) ? first : Mixed(
    [
        .. Parts(first.Name).Select(part => part with { Share = part.Share * (1 - share) }),
        .. Parts(last.Name).Select(part => part with { Share = part.Share * share }),
    ]);

    /// <summary>A palette of one colour, named as that colour.</summary>
    public static Palette Flat(Rgba color) =>
        new((color with { A = 255 }).ToString(), [color.ToVector() with { W = 1 }, color.ToVector() with { W = 1 }]);

    private static Palette Named(string name) => name.StartsWith('#') ? Flat(Rgba.Parse(name)) : Palette.Find(name);

    private static IEnumerable<Part> Parts(string recipe) => recipe.Split('+').Select(term => term.Split('*') switch
    {
        [var name] => new Part(Named(name.Trim()), 1),
        [var share, var name] => new Part(Named(name.Trim()), Values.Number(share, new(0, 1))),
        _ => throw Values.Not(recipe, "a mix of palettes, as in 0.7*aurora+0.3*magma"),
    });

    private static Palette Mixed(IEnumerable<Part> all)
    {
        Part[] parts =
        [
            .. all.GroupBy(part => part.Palette)
                .Select(group => new Part(group.Key, Math.Min(1, Math.Round(group.Sum(part => part.Share), 4))))
                .Where(part => part.Share > 0),
        ];
        if (parts.Length < 2)
            return parts.Length == 1 ? parts[0].Palette : throw new InputException("a mix of palettes needs a share above 0.");

        double total = parts.Sum(part => part.Share);
        var stops = new Vector4[Stops];
        for (int i = 0; i < Stops; i++)
        {
            foreach (var (palette, share) in parts)
                stops[i] += palette.At(i / (Stops - 1.0)).ToVector() * (float)(share / total);
        }
        return new(string.Join('+', parts.Select(part => $"{Values.Text(part.Share)}*{part.Palette.Name}")), stops);
    }

    private readonly record struct Part(Palette Palette, double Share);
}
