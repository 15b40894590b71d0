using Sierpinski.Geometry.Printing;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>
/// A cutter's DXF in millimetres: a light polyline for each stroke. Those need the format of AutoCAD 2000, which asks for
/// all its tables, the two spaces' blocks and a root dictionary, however empty they are.
/// </summary>
internal sealed class CutDxf(ByteWriter output)
{
    private const int Red = 1, Black = 7, BasicColors = 6;

    /// <summary>Handles up to this one are left to the tables and blocks.</summary>
    private const int FixedHandles = 64;

    private static readonly string[] Spaces = ["*Model_Space", "*Paper_Space"];

    private int lastHandle;

    private string Handle => Invariant($"{lastHandle:X}");

    public static void Write(CutPlan plan, ByteWriter output) => new CutDxf(output).Write(plan);

    private static int ColorNumber(int layer) => layer switch
    {
        Stroke.Outline => Red,
        0 => Black,
        _ => Red + layer % BasicColors,
    };

    private void Write(CutPlan plan)
    {
        int[] layers = [.. plan.Strokes.Select(stroke => stroke.Layer).Distinct()];
        Section("HEADER");
        Tags((9, "$ACADVER"), (1, "AC1015"), (9, "$HANDSEED"), (5, Invariant($"{FixedHandles + layers.Length + plan.Strokes.Count:X}")));
        Tags((9, "$INSUNITS"), (70, 4), (9, "$MEASUREMENT"), (70, 1), (9, "$EXTMIN"), (10, 0), (20, 0), (30, 0));
        Tags((9, "$EXTMAX"), (10, CutExport.Rounded(plan.Size.X, plan)), (20, CutExport.Rounded(plan.Size.Y, plan)), (30, 0), (0, "ENDSEC"));
        Section("CLASSES");
        Tags((0, "ENDSEC"));
        string[] spaces = WriteTables(layers);
        WriteBlocks(spaces);

        Section("ENTITIES");
        foreach (var stroke in plan.Strokes)
        {
            Begin("LWPOLYLINE", owner: spaces[0]);
            Tags((100, "AcDbEntity"), (8, Pens.NameOf(stroke.Layer)), (100, "AcDbPolyline"),
                (90, stroke.Points.Length), (70, stroke.IsClosed ? 1 : 0));
            foreach (var point in stroke.Points)
                output.Text("10\n"u8).Number(CutExport.Rounded(point.X, plan)).Text("\n20\n"u8).Number(CutExport.Rounded(point.Y, plan)).Text("\n"u8);
        }
        Tags((0, "ENDSEC"));

        Section("OBJECTS");
        string root = Begin("DICTIONARY", owner: "0");
        Tags((100, "AcDbDictionary"), (3, "ACAD_GROUP"), (350, Invariant($"{lastHandle + 1:X}")));
        Begin("DICTIONARY", root);
        Tags((100, "AcDbDictionary"), (0, "ENDSEC"), (0, "EOF"));
    }

    /// <summary>Returns the handles of the two spaces.</summary>
    private string[] WriteTables(int[] layers)
    {
        Section("TABLES");
        Table("VPORT", "Viewport", []);
        Table("LTYPE", "Linetype", ["ByBlock", "ByLayer", "Continuous"], _ => Tags((3, ""), (72, 65), (73, 0), (40, 0)));
        Table("LAYER", "Layer", ["0", .. layers.Select(Pens.NameOf)],
            i => Tags((62, i == 0 ? Black : ColorNumber(layers[i - 1])), (6, "Continuous")));
        Table("STYLE", "TextStyle", ["Standard"], _ => Tags((40, 0), (41, 1), (50, 0), (71, 0), (42, 2.5), (3, "txt"), (4, "")));
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", ["ACAD"]);
        Table("DIMSTYLE", "DimStyle", ["Standard"]);
        string[] spaces = Table("BLOCK_RECORD", "Block", Spaces);
        Tags((0, "ENDSEC"));
        return spaces;
    }

    private void WriteBlocks(string[] spaces)
    {
        Section("BLOCKS");
        foreach (var (name, owner) in Spaces.Zip(spaces))
        {
            Begin("BLOCK", owner);
            Tags((100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockBegin"), (2, name), (70, 0), (10, 0), (20, 0), (30, 0), (3, name), (1, ""));
            Begin("ENDBLK", owner);
            Tags((100, "AcDbEntity"), (8, "0"), (100, "AcDbBlockEnd"));
        }
        Tags((0, "ENDSEC"));
    }

    /// <summary>Returns the handles of its records.</summary>
    private string[] Table(string type, string className, string[] names, Action<int>? writeRest = null)
    {
        lastHandle++;
        string table = Handle;
        Tags((0, "TABLE"), (2, type), (5, table), (330, "0"), (100, "AcDbSymbolTable"), (70, names.Length));
        if (type == "DIMSTYLE")
            Tags((100, "AcDbDimStyleTable"));
        string[] handles = new string[names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            handles[i] = Begin(type, table);
            Tags((100, "AcDbSymbolTableRecord"), (100, $"AcDb{className}TableRecord"), (2, names[i]));
            if (type != "BLOCK_RECORD")
                Tags((70, 0));
            writeRest?.Invoke(i);
        }
        Tags((0, "ENDTAB"));
        return handles;
    }

    private void Section(string name) => Tags((0, "SECTION"), (2, name));

    private string Begin(string type, string owner)
    {
        lastHandle++;
        Tags((0, type), (type == "DIMSTYLE" ? 105 : 5, Handle), (330, owner));
        return Handle;
    }

    private void Tags(params ReadOnlySpan<(int Code, object Value)> tags)
    {
        foreach (var (code, value) in tags)
            output.Text(Invariant($"{code}\n{value}\n"));
    }
}
