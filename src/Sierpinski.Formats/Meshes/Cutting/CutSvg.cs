using System.Security;
using Sierpinski.Geometry.Printing;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>A cutter's SVG: one unit is a millimetre, with hairlines, no fill and no background.</summary>
internal static class CutSvg
{
    /// <summary>In millimetres. Laser drivers engrave a line wider than a thousandth of an inch, and cut a thinner one.</summary>
    private const double Hairline = 0.01;

    /// <summary>XML parsers refuse an attribute of over 10 MB.</summary>
    private const int MaxPointsInPath = 400_000;

    public static void Write(CutPlan plan, Pens pens, string title, ByteWriter output)
    {
        // A straight line has no height, but its page must have.
        decimal width = CutExport.Rounded(Math.Max(plan.Size.X, Hairline), plan), height = CutExport.Rounded(Math.Max(plan.Size.Y, Hairline), plan);
        output.Text(Invariant($"""
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}">
            <title>{SecurityElement.Escape(title)}</title>

            """));
        foreach (var layer in plan.Strokes.GroupBy(stroke => stroke.Layer))
        {
            string name = Pens.NameOf(layer.Key);
            string start = Invariant($"<path fill=\"none\" stroke=\"{pens.ColorOf(layer.Key)}\" stroke-width=\"{Hairline}\" d=\"");
            output.Text($"<g id=\"{name}\" inkscape:groupmode=\"layer\" inkscape:label=\"{name}\">\n{start}");
            int points = 0;
            foreach (var stroke in layer)
            {
                // Outlines share a path, since that is how a reader knows holes. Each stroke of a pen has its own.
                if (points > 0 && (layer.Key != Stroke.Outline || points + stroke.Points.Length > MaxPointsInPath))
                {
                    output.Text("\"/>\n"u8).Text(start);
                    points = 0;
                }
                for (int i = 0; i < stroke.Points.Length; i++)
                {
                    // A stroke too long for one path carries on in the next.
                    if (++points > MaxPointsInPath)
                    {
                        WritePoint(output.Text("\"/>\n"u8).Text(start).Text("M"u8), plan, stroke.Points[i - 1]);
                        points = 1;
                    }
                    WritePoint(output.Text(i == 0 ? "M"u8 : "L"u8), plan, stroke.Points[i]);
                }
                if (stroke.IsClosed && stroke.Points.Length > MaxPointsInPath)
                    WritePoint(output.Text("L"u8), plan, stroke.Points[0]);
                else if (stroke.IsClosed)
                    output.Text("Z"u8);
            }
            output.Text("\"/>\n</g>\n"u8);
        }
        output.Text("</svg>\n"u8);
    }

    private static void WritePoint(ByteWriter output, CutPlan plan, Geometry.Vec3 point) =>
        output.Number(CutExport.Rounded(point.X, plan)).Text(" "u8).Number(CutExport.Rounded(plan.Size.Y - point.Y, plan));
}
