using System.Text;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Any file that can be opened: an .ifs or .l collection, a table of maps, a scene file, or a PNG that holds its scene.</summary>
public sealed class Document
{
    private readonly Settings? scene;
    private readonly List<string> warnings = [];

    private Document(string path, ReadOnlySpan<byte> bytes)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (bytes.StartsWith(Png.Signature))
        {
            (Size, string json) = PngReader.Scene(bytes, path);
            scene = SceneReader.Read(json, path, warnings.Add);
        }
        else if ((extension == ".json" || (extension is not (".ifs" or ".l") && SceneReader.Recognises(bytes))) && !IsListOfMaps(bytes))
        {
            scene = SceneReader.Read(SceneReader.Decode(bytes, path), path, warnings.Add);
        }
        else
        {
            Collection = extension is ".png" or ".jpg" or ".jpeg" or ".gif" or ".svg" or ".stl" or ".3mf" or ".obj" or ".ply" or ".glb" or ".scad"
                ? throw new InputException(
                    $"{path}: this holds no scene. Open an .ifs or .l file, a table of maps, a .json scene, or a .png that sierpinski wrote.")
                : IfsFile.Parse(bytes, path);
        }
    }

    /// <summary>The entries of an .ifs file, or a table as one entry; null for a scene.</summary>
    public IfsFile? Collection { get; }

    /// <summary>The size of a PNG.</summary>
    public PixelSize? Size { get; }

    /// <exception cref="InputException">The file cannot be read, or is none of these.</exception>
    public static Document Open(string path) => new(path, InputFile.Read(path, IfsFile.MaxBytes));

    /// <summary>Reads what has no file, such as standard input or the clipboard.</summary>
    /// <param name="name">Names it in messages, and names a bare table's fractal.</param>
    /// <exception cref="InputException">It is nothing that can be opened.</exception>
    internal static Document Parse(string name, ReadOnlySpan<byte> bytes) => new(name, bytes);

    /// <summary>What opening the file shows: its scene, or <paramref name="current"/> with one of its entries.</summary>
    /// <param name="entry">An entry's name; null is the first.</param>
    /// <exception cref="InputException">The entry is missing or cannot be drawn.</exception>
    public Settings Show(Settings current, string? entry, Action<string> warn)
    {
        if (Collection is null)
        {
            warnings.ForEach(warn);
            return entry is null ? scene! : throw new InputException("only an .ifs file has entries to choose from, and this is a scene.");
        }
        var chosen = Collection.Find(entry);
        var definition = chosen.OpenAny();
        foreach (string warning in chosen.Warnings)
            warn(warning);
        return current.Showing(definition);
    }

    /// <summary>Whether JSON has lists of numbers, and none of the keys that a scene file needs.</summary>
    private static bool IsListOfMaps(ReadOnlySpan<byte> bytes)
    {
        string json = (IfsText.WideEncoding(bytes) ?? Encoding.UTF8).GetString(bytes);
        bool HasKey(string key) => json.Contains($"\"{key}\"", StringComparison.Ordinal);
        return !Array.Exists(["version", "chaos", "subdivision", "solid"], HasKey) && json.Contains('[') && json.Any(char.IsAsciiDigit);
    }
}
