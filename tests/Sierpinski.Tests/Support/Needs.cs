namespace Sierpinski.Tests.Support;

/// <summary>Skips a test whose outside tool is missing, or fails it under CI=true.</summary>
internal static class Needs
{
    public static void That(bool present, string reason)
    {
        if (!present && Environment.GetEnvironmentVariable("CI") == "true")
            Assert.Fail(reason);
        Skip.IfNot(present, reason);
    }

    public static void Tool(string name) => That(
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, name))),
        $"{name} is not installed");
}
