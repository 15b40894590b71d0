using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Reads the maps between an entry's braces.</summary>
internal static class IfsBody
{
    /// <exception cref="TableException">The numbers make no maps, or make them in two ways.</exception>
    public static ParsedMaps Read(IfsBlock block, TableWarning warn)
    {
        if (block.Fault is { } fault)
            throw new TableException(block.Line, fault);
        if (StartsWithWord(block.Body.Span) && AsTable(block, warn) is { } table)
            return table;

        var lines = IfsNumbers.Read(block, warn).FindAll(line => line.Numbers.Length > 0);
        if (lines.Count == 0)
            throw new TableException(block.Line, "has no maps.");
        if (TableChecks.MayBeTransposed(lines))
            warn(lines[0].Line, TableChecks.MayStandInColumns);
        return MapRows.ToMaps(MapRows.Group(lines, block.Is3D), TableSource.File, warn);
    }

    /// <summary>Fractint allows only numbers, so a header or a label means that a table was pasted between the braces.</summary>
    private static bool StartsWithWord(ReadOnlySpan<char> body)
    {
        body = body.TrimStart();
        while (body is [';', ..])
            body = body.IndexOf('\n') is >= 0 and var end ? body[end..].TrimStart() : [];
        return !body.IsEmpty && char.IsLetter(body[0]);
    }

    private static ParsedMaps? AsTable(IfsBlock block, TableWarning warn)
    {
        int linesAbove = block.BodyLine - 1;
        try
        {
            return MapTableReader.Read(block.Body.ToString(), TableSource.File, (line, text) => warn(linesAbove + line, text));
        }
        catch (TableException error)
        {
            throw new TableException(linesAbove + error.Line, error.Message);
        }
    }
}
