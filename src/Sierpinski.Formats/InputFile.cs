using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>Reads a user's file, putting any failure into their words.</summary>
internal static class InputFile
{
    /// <inheritdoc cref="UpTo"/>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static ArraySegment<byte> Read(string path, int most)
    {
        try
        {
            using var file = path.Length == 0 || path.Contains('\0')
                ? throw new FileNotFoundException()
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return UpTo(file, most);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot read {path}: " + error switch
            {
                _ when Directory.Exists(path) => "it is a folder.",
                FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
                UnauthorizedAccessException => "permission denied.",
                _ => error.Message,
            });
        }
    }

    /// <summary>Reads to the end, or to one byte past <paramref name="most"/>.</summary>
    public static ArraySegment<byte> UpTo(Stream file, int most)
    {
        // A pipe has no length to check beforehand. Pages that stay untouched cost nothing.
        byte[] bytes = GC.AllocateUninitializedArray<byte>(most + 1);
        return new(bytes, 0, file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
    }
}
