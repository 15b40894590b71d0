using System.Diagnostics;
using System.IO.Compression;
using System.Runtime.InteropServices;

namespace Sierpinski.Benchmarks.Table;

/// <summary>A temporary folder, with the installed program, the baselines and a virtual display. Each is made when first needed.</summary>
/// <param name="program">The executable to measure, or null to pack and install the checkout.</param>
/// <param name="released">The same for the released commit, which comes from the clone's history.</param>
internal sealed class Workshop(string? program, string? released) : IDisposable
{
    public const string ReleasedName = $"commit {ReleasedCommit}";

    private const string ReleasedCommit = "4408891";

    private readonly string folder = Directory.CreateTempSubdirectory("sierpinski-benchmarks-").FullName;
    private Process? server;
    private string? display;

    public static string Checkout { get; } = CheckoutAbove(new(AppContext.BaseDirectory));

    /// <summary>A path in the temporary folder.</summary>
    public string this[string name] => Path.Combine(folder, name);

    public static string Baseline(string name) => Path.Combine(Checkout, "tests", "Sierpinski.Benchmarks", "Baselines", name);

    /// <summary>Runs with no display, and keeps what it saves or caches out of the user's folders.</summary>
    /// <param name="paths">Follow the <paramref name="words"/>, and may hold spaces.</param>
    public Command Sierpinski(string words, params string[] paths) =>
        Isolated(new(program ??= Install(Checkout, "current"), [.. Split(words), .. paths]));

    /// <summary>As <see cref="Sierpinski"/>, but the released program.</summary>
    public Command Released(string words, params string[] paths) =>
        Isolated(new(released ??= InstallReleased(), [.. Split(words), .. paths]));

    public Command Cpp(string name, params string[] arguments)
    {
        if (!File.Exists(this[name]))
        {
            string[] libraries = name == "tetrahedron" ? ["-lglut", "-lGLU", "-lGL"] : ["-pthread"];
            new Command("g++", ["-std=c++17", "-O3", "-march=native", Baseline($"{name}.cpp"), "-o", this[name], .. libraries]).Run();
        }
        return Isolated(new(this[name], arguments));
    }

    public Command BareWindow()
    {
        Build("publish", Baseline("BareWindow"), "-r", RuntimeInformation.RuntimeIdentifier, "--no-self-contained", "-o", this["bare"]);
        return Isolated(new(Path.Combine(this["bare"], "BareWindow")));
    }

    public Command OnDisplay(Command command)
    {
        server ??= new Command("Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset").Start();
        display ??= server.StandardOutput.ReadLine() ?? throw new CommandException($"Xvfb did not start. {server.StandardError.ReadToEnd()}");
        return command.With("DISPLAY", $":{display}");
    }

    public void Dispose()
    {
        if (server is { HasExited: false })
        {
            // Unlike Process.Kill, this lets it remove its socket.
            new Command("sh", "-c", $"kill {server.Id}").Run();
            server.WaitForExit();
        }
        server?.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    private static string CheckoutAbove(DirectoryInfo? place) =>
        place is null ? throw new InvalidOperationException("The benchmarks run from a checkout.")
        : File.Exists(Path.Combine(place.FullName, "Sierpinski.sln")) ? place.FullName
        : CheckoutAbove(place.Parent);

    /// <summary>Leaves no build server running beside the measurements.</summary>
    private static void Build(params string[] arguments) => new Command("dotnet", [.. arguments, "-p:RunAnalyzers=false", "--disable-build-servers"]).Run();

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private Command Isolated(Command command) => command
        .With("DISPLAY", null).With("WAYLAND_DISPLAY", null).With("LIBGL_ALWAYS_SOFTWARE", "1")
        .With("XDG_CONFIG_HOME", this["config"]).With("XDG_DATA_HOME", this["data"]).With("XDG_STATE_HOME", this["state"]).With("XDG_CACHE_HOME", this["cache"]);

    private string InstallReleased()
    {
        new Command("git", "-C", Checkout, "archive", "--format=zip", "-o", this["released.zip"], ReleasedCommit).Run();
        ZipFile.ExtractToDirectory(this["released.zip"], this["released"], overwriteFiles: true);
        return Install(this["released"], "released");
    }

    private string Install(string sources, string name)
    {
        string feed = this[$"{name}-feed"];
        string tool = this[$"{name}-tool"];
        Build("pack", Path.Combine(sources, "src", "Sierpinski.Viewer"), "-o", feed);
        new Command("dotnet", "tool", "install", "Sierpinski", "--tool-path", tool, "--source", feed).Run();
        return Path.Combine(tool, "sierpinski");
    }
}
