using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>A collection of fractals in Fractint's .ifs or .l format, or a bare table of maps as a collection of one.</summary>
public sealed class IfsFile
{
    internal const int MaxBytes = 16 << 20;

    private const int HeadBytes = 4096;

    private IfsFile(IReadOnlyList<IfsEntry> entries) => Entries = entries;

    /// <summary>In the file's order, and never empty. Bad entries are here too, each with its error.</summary>
    public IReadOnlyList<IfsEntry> Entries { get; }

    /// <summary>Finds the entries. Their numbers are read when first asked for, so that a large collection opens at once.</summary>
    /// <exception cref="InputException">The file cannot be read, is too large or has no entries.</exception>
    internal static IfsFile Read(string path) => Parse(InputFile.Read(path, MaxBytes), path);

    /// <summary>The entry of that name, or with no name the first.</summary>
    /// <exception cref="InputException">There is no such entry.</exception>
    internal IfsEntry Find(string? name) => name is null
        ? Entries[0]
        : Entries.FirstOrDefault(entry => entry.Name == name)
            ?? Entries.FirstOrDefault(entry => entry.Name.Equals(IfsScanner.NameIn(name), StringComparison.OrdinalIgnoreCase))
            ?? throw Names.Unknown("entry", name, Entries.Select(entry => entry.Name));

    internal static IfsFile Parse(ReadOnlySpan<byte> bytes, string path)
    {
        if (bytes.Length > MaxBytes)
        {
            TableFile.RefuseForeign(IfsText.Decode(bytes[..HeadBytes], path).Content, path);
            throw new InputException($"{path}: a file of maps may be at most {MaxBytes >> 20} MB, and this is larger. Split it.");
        }
        var text = IfsText.Decode(bytes, path);
        bool holdsLSystems = LScanner.Recognises(text.Content, path);
        var blocks = holdsLSystems ? LScanner.Scan(text.Content, path) : IfsScanner.Scan(text.Content, path);
        if (holdsLSystems && blocks.Count == 0)
            throw new InputException(
                $"{path}: there is no entry in this file. An entry is a name, then its angle, axiom and productions between {{ and }}.");
        if (!holdsLSystems && !TableFile.IsCollection(blocks, text.Content, path))
        {
            TableFile.RefuseForeign(text.Content, path);
            return new([TableFile.Read(text.Content, path)]);
        }

        // A made-up name must not take one that a later entry really has.
        var taken = blocks.Select(block => block.Name).ToHashSet();
        var lastNumber = new Dictionary<string, int>();
        string Unique(string name)
        {
            if (lastNumber.TryAdd(name, 1))
                return name;
            string numbered;
            do
                numbered = $"{name} ({++lastNumber[name]})";
            while (!taken.Add(numbered));
            return numbered;
        }
        return new(blocks.ConvertAll(block => new IfsEntry(path, Unique(block.Name), block, text.IsGuessed) { IsLSystem = holdsLSystems }));
    }
}
