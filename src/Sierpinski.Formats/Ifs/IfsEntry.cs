using System.Text;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>One fractal of an <see cref="IfsFile"/>. It has either a <see cref="Definition"/> or an <see cref="Error"/>.</summary>
public sealed class IfsEntry
{
    private readonly string path;
    private readonly IfsBlock block;
    private readonly bool encodingIsGuessed;
    private Reading? reading;

    internal IfsEntry(string path, string name, IfsBlock block, bool encodingIsGuessed) =>
        (this.path, Name, this.block, this.encodingIsGuessed) = (path, name, block, encodingIsGuessed);

    /// <summary>Unique within the file: a second "fern" is "fern (2)".</summary>
    public string Name { get; }

    public int Line => block.Line;

    /// <summary>Already built once, so it can be drawn. Asking for this, the error or the warnings reads the entry.</summary>
    public MapsDefinition? Definition => Result.Definition;

    public string? Error => Result.Error;

    public IReadOnlyList<string> Warnings => Result.Warnings;

    private Reading Result => LazyInitializer.EnsureInitialized(ref reading, Read);

    /// <exception cref="InputException">The entry has an <see cref="Error"/>.</exception>
    public MapsDefinition Open() => Definition ?? throw new InputException(Error!);

    private Reading Read()
    {
        var warnings = new List<string>();
        void Warn(int line, string text) => warnings.Add(Located(line, text));

        if (encodingIsGuessed && !Ascii.IsValid(Name))
            Warn(Line, "has a name that may be misspelt: the file is not Unicode, so it was read as Windows-1252. Save it as UTF-8.");
        if (block.StrayLine is { } stray)
            Warn(stray, "has ended before these numbers, so they are left out.");
        try
        {
            if (block.Fault is { } fault)
                throw new IfsException(Line, fault);
            var definition = new MapsDefinition(Name, block.Is3D, IfsRows.Read(block, Warn));
            definition.Build();
            return new(definition, null, warnings);
        }
        catch (IfsException error)
        {
            return new(null, Located(error.Line, error.Message), warnings);
        }
        catch (InputException error)
        {
            return new(null, Located(Line, $"cannot be drawn: {error.Message}"), warnings);
        }
    }

    private string Located(int line, string text) => $"{path}:{line}: entry \"{Names.Shorten(Name)}\" {text}";

    private sealed record Reading(MapsDefinition? Definition, string? Error, List<string> Warnings);
}

/// <summary>What is wrong on a line of an entry, worded to follow the entry's name.</summary>
internal sealed class IfsException(int line, string message) : Exception(message)
{
    public int Line => line;
}
