namespace Sierpinski.Viewer.Panel;

/// <summary>The font files that this system has for an interface. With none, Dear ImGui's built-in font stands in.</summary>
/// <param name="Fallback">Has the Chinese, Japanese and Korean letters that the others lack.</param>
internal sealed record SystemFonts(string? Regular, string? Bold, string? Fallback)
{
    // Best first: Windows, macOS, then the desktops of Linux.
    private static readonly (string Regular, string Bold)[] Families =
    [
        ("segoeui.ttf", "seguisb.ttf"), ("Helvetica.ttc", "Arial Bold.ttf"), ("Inter-Regular.otf", "Inter-SemiBold.otf"),
        ("NotoSans-Regular.ttf", "NotoSans-Bold.ttf"), ("Ubuntu-R.ttf", "Ubuntu-M.ttf"), ("Cantarell-Regular.otf", "Cantarell-Bold.otf"),
        ("LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"), ("DejaVuSans.ttf", "DejaVuSans-Bold.ttf"), ("arial.ttf", "arialbd.ttf"),
    ];

    private static readonly string[] Fallbacks = ["msyh.ttc", "msgothic.ttc", "Arial Unicode.ttf",
        "NotoSansCJK-Regular.ttc", "DroidSansFallbackFull.ttf", "wqy-microhei.ttc"];

    public static SystemFonts None { get; } = new(null, null, null);

    public static SystemFonts Find()
    {
        string folder = OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.Fonts)
            : OperatingSystem.IsMacOS() ? "/System/Library/Fonts" : "/usr/share/fonts";
        if (!Directory.Exists(folder))
            return None;
        var files = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string path in Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 }))
            files.TryAdd(Path.GetFileName(path), path);

        var (regular, bold) = Array.Find(Families, family => files.ContainsKey(family.Regular));
        string? fallback = Fallbacks.Select(files.GetValueOrDefault).FirstOrDefault(path => path is not null);
        return regular is null ? None : new(files[regular], files.GetValueOrDefault(bold, files[regular]), fallback);
    }
}
