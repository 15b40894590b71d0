using System.Globalization;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Panel;

/// <summary>
/// Puts small values into words, and remembers them, so that a frame like the last builds no strings. Use it on the
/// window's thread.
/// </summary>
internal static class Captions
{
    private const int MaxKept = 512;

    /// <param name="words">Must be static, since it is part of the key.</param>
    public static string Of<T>(T value, Func<T, string> words)
    {
        if (Kept<T>.Texts.TryGetValue((value, words), out string? text))
            return text;
        if (Kept<T>.Texts.Count == MaxKept)
            Kept<T>.Texts.Clear();
        return Kept<T>.Texts[(value, words)] = words(value);
    }

    public static string Count(long count) => Of(count, static count => count.ToString("N0", CultureInfo.InvariantCulture));

    /// <summary>As short as a narrow field needs: 950, 12.5k, 200M.</summary>
    public static string Short(double number) => Of(number, static number => number switch
    {
        >= 1e9 => $"{Rounded(number / 1e9)}G",
        >= 1e6 => $"{Rounded(number / 1e6)}M",
        >= 1e4 => $"{Rounded(number / 1e3)}k",
        _ => Rounded(number),
    });

    /// <summary>To four figures.</summary>
    public static string Number(double number) => Of(number, static number => Rounded(number));

    public static string Name<T>(T choice) where T : struct, Enum => Of(choice, static choice => choice.ToString());

    /// <summary>A tooltip that ends with the key of the same action.</summary>
    public static string WithKey(string text, WindowAction action) => Of((text, action), static tip => $"{tip.text} ({KeyTable.KeyFor(tip.action)})");

    private static string Rounded(double number) =>
        (number + 0.0).ToString(Math.Abs(number) is 0 or (>= 0.01 and < 1) ? "0.####" : Math.Abs(number) is >= 1e4 and < 1e7 ? "0" : "G4",
            CultureInfo.InvariantCulture).Replace('E', 'e');

    private static class Kept<T>
    {
        public static Dictionary<(T, Func<T, string>), string> Texts { get; } = [];
    }
}
