using System.Globalization;
using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>Writes a file so that it is either whole or untouched.</summary>
public static class SafeFile
{
    private const int BufferSize = 1 << 16;

    /// <summary>
    /// Writes beside the target, then renames. A link keeps pointing where it did, and a replaced file keeps its permissions.
    /// A pipe or device cannot be replaced, so it is written directly.
    /// </summary>
    /// <exception cref="InputException">Nothing can be written at that path.</exception>
    /// <exception cref="IOException">Writing failed, say on a full disk. The message is for the user.</exception>
    internal static void Write(string path, Action<Stream> write)
    {
        CheckPath(path);
        try
        {
            using var special = OpenIfSpecial(path);
            if (special is null)
                Replace(Resolve(path), write);
            else
                write(special);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"cannot write {path}: permission denied. The file or its folder may be read-only.");
        }
        catch (Exception error) when (error is IOException || IsFileTooLarge(error))
        {
            throw new IOException($"cannot write {path}: {Cause(error)}.", error);
        }
    }

    /// <summary>Refuses a path in a missing folder, or a file that would not fit there, before any work is spent on it.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void EnsureRoom(string path, BigInteger bytes)
    {
        CheckPath(path);
        if (FreeBytes(path) is { } free && bytes > free)
            throw new InputException($"cannot write {path}: it would take about {SizeText(bytes)}, and the disk has {SizeText(free)} free.");
    }

    /// <summary>A size as people say it: 512 bytes, 1.5 MB, 3.2e604 bytes.</summary>
    internal static string SizeText(BigInteger bytes)
    {
        string[] units = ["bytes", "kB", "MB", "GB", "TB", "PB"];
        int unit = bytes < 1000 ? 0 : (int)(BigInteger.Log10(bytes) / 3);
        return unit < units.Length
            ? string.Create(CultureInfo.InvariantCulture, $"{(double)bytes / Math.Pow(1000, unit):0.#} {units[unit]}")
            : string.Create(CultureInfo.InvariantCulture, $"{bytes:0.#e0} bytes");
    }

    private static void CheckPath(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw new InputException("the file to write needs a name.");
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            throw new InputException($"cannot write {path}: it is a folder. Add a file name.");
        if (Path.GetDirectoryName(path) is { Length: > 0 } folder && !Directory.Exists(folder))
            throw new InputException($"cannot write {path}: the folder {folder} does not exist.");
    }

    private static void Replace(string target, Action<Stream> write)
    {
        // Not named after the target, whose name may already be as long as names get.
        string draft = Path.Combine(Path.GetDirectoryName(target)!, $".sierpinski-{Random.Shared.NextInt64():x}.tmp");
        bool replacing = File.Exists(target);
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferSize);
        try
        {
            using (stream)
            {
                if (replacing && !OperatingSystem.IsWindows())
                    CopyPermissions(target, draft);
                write(stream);
                // The earlier file must not go before the new one is really on the disk. A writer may have closed the stream.
                if (stream.CanWrite)
                    stream.Flush(flushToDisk: replacing);
            }
            File.Move(draft, target, overwrite: true);
        }
        catch
        {
            File.Delete(draft);
            throw;
        }
    }

    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    private static void CopyPermissions(string from, string to)
    {
        try
        {
            File.SetUnixFileMode(to, File.GetUnixFileMode(from));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Memory cards and some network drives have no permissions to keep.
        }
    }

    /// <summary>Opens a pipe or device. For an ordinary file it only proves that we may write to it.</summary>
    private static FileStream? OpenIfSpecial(string path)
    {
        FileStream stream;
        try
        {
            stream = new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, BufferSize);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
        if (!stream.CanSeek || (stream.Length == 0 && !CanTruncate(stream)))
            return stream;
        stream.Dispose();
        return null;
    }

    // .NET does not tell a device from an empty file, but only the file can be cut to length.
    private static bool CanTruncate(FileStream empty)
    {
        try
        {
            empty.SetLength(0);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static string Resolve(string path) =>
        new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : Path.GetFullPath(path);

    /// <summary>The room on the disk that a file would be written to, or null where it does not say.</summary>
    internal static long? FreeBytes(string path)
    {
        try
        {
            var drive = new DriveInfo(Path.GetDirectoryName(Resolve(path))!);
            return drive.TotalSize > 0 ? drive.AvailableFreeSpace : null;
        }
        catch (Exception error) when (error is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // A network share may not say. Writing will tell.
            return null;
        }
    }

    // This is how .NET reports a file past the file system's limit, such as FAT32's 4 GB.
    private static bool IsFileTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException && error.StackTrace?.Contains("System.IO.RandomAccess", StringComparison.Ordinal) == true;

    private static string Cause(Exception error)
    {
        const int noSpace = 28, noSpaceOnWindows = unchecked((int)0x80070070);
        return error switch
        {
            { HResult: noSpace or noSpaceOnWindows } => "the disk is full",
            ArgumentOutOfRangeException => "the file is larger than this disk allows",
            PathTooLongException => "the name is too long",
            DirectoryNotFoundException or FileNotFoundException => "its folder does not exist or takes no new files",
            // The system's own words, without the draft's path that .NET appends.
            _ => error.Message.Split(" : '")[0].TrimEnd('.'),
        };
    }
}
