using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>The look that the user last picked in the window, kept as one word in the state folder.</summary>
internal static class RememberedLook
{
    private const int MaxBytes = 64;

    /// <summary>Studio, where none has been picked or the file cannot be read.</summary>
    public static Look Read(string stateFolder)
    {
        try
        {
            string path = PathIn(stateFolder);
            return new FileInfo(path) is { Exists: true, Length: <= MaxBytes } ? Values.Choice<Look>("look", File.ReadAllText(path)) : Look.Studio;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            return Look.Studio;
        }
    }

    public static void Write(string stateFolder, Look look)
    {
        try
        {
            Directory.CreateDirectory(stateFolder);
            SafeFile.Write(PathIn(stateFolder), file => file.Write(Encoding.UTF8.GetBytes($"{Words.Of(look)}\n")));
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            // The look is on show all the same, and one key picks it again at the next launch.
        }
    }

    private static string PathIn(string stateFolder) => Path.Combine(stateFolder, "look");
}
