namespace Sierpinski.Tests.Support;

/// <summary>Skips a test whose outside tool is missing, or fails it under CI=true.</summary>
internal static class Needs
{
    private static readonly Lazy<bool> ConvertIsImageMagick = new(() =>
        Run.Tool("convert", "-version") is { Status: 0, Output: var version } && version.Contains("ImageMagick", StringComparison.Ordinal));

    public static void That(bool present, string reason)
    {
        if (!present && Environment.GetEnvironmentVariable("CI") == "true")
            Assert.Fail(reason);
        Skip.IfNot(present, reason);
    }

    /// <summary>Other programs are called convert too.</summary>
    public static void ImageMagick()
    {
        Tool("convert");
        That(ConvertIsImageMagick.Value, "ImageMagick is not installed");
    }

    public static void Tool(string name) => That(
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, name))),
        $"{name} is not installed");
}
