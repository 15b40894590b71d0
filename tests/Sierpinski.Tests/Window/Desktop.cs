using System.Diagnostics;
using Sierpinski.Tests.Support;
using Sierpinski.Viewer.Panel;

namespace Sierpinski.Tests.Window;

/// <summary>Our executable on an X server of its own, driven by xdotool.</summary>
internal sealed class Desktop : IDisposable
{
    private readonly Process server;
    private readonly string display;
    private Process viewer, manager;
    private string window;

    public Desktop()
    {
        Needs.Tool("Xvfb");
        Needs.Tool("xdotool");
        // The server picks a free display, and prints its number once it is ready.
        server = Run.Start("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x720x24", "-nolisten", "tcp", "-noreset"]);
        display = $":{server.StandardOutput.ReadLine()}";
    }

    public Scratch Home { get; } = new();

    public string Title => OnWindow("getwindowname").TrimEnd('\n');

    public static void Await(Func<bool> holds, Func<string> otherwise)
    {
        for (var waited = Stopwatch.StartNew(); !holds(); Thread.Sleep(15))
        {
            if (waited.Elapsed > TimeSpan.FromMinutes(1))
                Assert.Fail(otherwise());
        }
    }

    /// <summary>With no session bus and no programs to find, there is no file dialog either.</summary>
    public Process Start(string executable, string[] arguments, params (string Name, string Value)[] environment) => Run.Start(executable, arguments,
    [
        ("DISPLAY", display), ("WAYLAND_DISPLAY", null), ("XDG_RUNTIME_DIR", null), ("DBUS_SESSION_BUS_ADDRESS", "disabled:"), ("PATH", Home.Folder),
        ("HOME", Home.Folder), ("XDG_STATE_HOME", null), ("XDG_CONFIG_HOME", null), ("MESA_GL_VERSION_OVERRIDE", "3.3"), ("MESA_GLSL_VERSION_OVERRIDE", "330"),
        .. environment,
    ]);

    /// <summary>It ends with the server.</summary>
    public void StartWindowManager()
    {
        Needs.Tool("openbox");
        manager = Run.Start("openbox", [], ("DISPLAY", display), ("HOME", Home.Folder));
        Await(() => Do("get_num_desktops").Length > 0, () => "openbox did not start");
    }

    public string OnWindow(string command, params string[] arguments) => Do([command, window, .. arguments]);

    public void Launch(string executable, string size = null, string look = null)
    {
        static string[] Option(string name, string value) => value is null ? [] : [name, value];
        viewer = Start(executable, [.. Option("--size", size), .. Option("--look", look)]);
        Await(() => (window = Do("search", "--onlyvisible", "--name", "Sierpinski.*chaos").Trim()).Length > 0 || viewer.HasExited, () => "no window came");
        Do("windowfocus", "--sync", window);
    }

    public string Do(params string[] command) => Run.Finish(Run.Start("xdotool", command, ("DISPLAY", display))).Output;

    public void Expect(string title) => Await(
        () => Title == $"Sierpinski · {title}",
        () => viewer.HasExited ? $"the viewer ended with status {viewer.ExitCode}: {viewer.StandardError.ReadToEnd()}" : $"the title is \"{Title}\", not \"{title}\"");

    public void Expect(string title, string after)
    {
        Do(["key", .. after.Split(' ')]);
        Expect(title);
    }

    /// <summary>Waits until a pixel has the colour of a sheet. By default it is one in the margin of the file sheet.</summary>
    public void AwaitSheet(int x = 940, int y = 400)
    {
        Needs.Tool("import");
        string Pixel() => Run.Tool("import", "-display", display, "-window", "root", "-crop", $"1x1+{x}+{y}", "-depth", "8", "txt:-").Output;
        Await(() => Pixel().Contains(Theme.Surface.ToString(), StringComparison.OrdinalIgnoreCase), Pixel);
    }

    public Outcome Quit()
    {
        Do("key", "Escape");
        (var quitting, viewer) = (viewer, null);
        return Run.Finish(quitting);
    }

    public void Dispose()
    {
        viewer?.Kill();
        viewer?.WaitForExit();
        viewer?.Dispose();
        // Asked to end, the server removes its socket; killed, it would not.
        Run.Tool("sh", "-c", $"kill {server.Id}");
        Run.Finish(server);
        manager?.WaitForExit();
        manager?.Dispose();
        Home.Dispose();
    }
}
