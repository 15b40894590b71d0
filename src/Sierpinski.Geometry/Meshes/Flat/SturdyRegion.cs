namespace Sierpinski.Geometry.Printing;

/// <summary>A flat figure made sturdy: thickened to the minimum width, and held together by struts.</summary>
internal sealed record SturdyRegion(Region Region, double Narrowest, int Struts, bool IsThickened)
{
    /// <summary>A width this share of the minimum counts as reaching it, since outlines lie on a grid.</summary>
    private const double Nearly = 0.999;

    /// <summary>In minimum widths: thickening that ends wider than this is tried again with less.</summary>
    private const double Generous = 1.05;

    /// <summary>In minimum widths: a disc that widens a neck, and the side of a hole too small to make.</summary>
    private const double Patch = 1.3, Pinhole = 0.25;

    private const int MaxPatchRounds = 8;

    /// <param name="needsStruts">False where the pieces will stand on a plate.</param>
    public static SturdyRegion Of(FlatFigure figure, PrintOptions options, bool needsStruts, Work work)
    {
        double width = options.MinWidth;
        var (areas, curves) = figure.Join(options.Fill, work.Part(0, 0.3));
        var thick = Thickened(areas, width, work.Cancel);
        var region = thick.WithLines(curves, Math.Max(figure.StripWidth, 4 * areas.Hair), work.Part(0.4, 0.7));

        var struts = needsStruts ? FlatStruts.Of(region, options, work.Cancel) : [];
        region = region.WithLines(struts, options.NominalWidth, work.Part(0.7, 0.8));
        if (options.Fill)
            region = region.WithoutHoles();
        region = Patched(region, width, work.Part(0.8, 0.8));

        bool isThickened = thick != areas || (curves.Count > 0 && figure.StripWidth == width);
        return new(region, new Necks(region).Narrowest(work.Cancel), struts.Count, isThickened);
    }

    /// <summary>Moves all outlines out by as much as the narrowest place needs, which keeps the figure's character.</summary>
    private static Region Thickened(Region areas, double width, CancellationToken cancel)
    {
        double before = areas.IsEmpty ? width : new Necks(areas).Narrowest(cancel);
        if (before >= Nearly * width)
            return areas;
        double offset = (width - before) / 2;
        var thick = areas.Grown(offset);

        // A neck beside a sharp corner gains more than twice the offset, so less may do.
        double after = new Necks(thick).Narrowest(cancel);
        if (after <= Generous * width)
            return thick;
        var leaner = areas.Grown(offset * (width - before) / (after - before));
        return new Necks(leaner).Narrowest(cancel) >= Nearly * width ? leaner : thick;
    }

    /// <summary>Thickening makes parts graze that were apart. Each such neck gets a disc.</summary>
    private static Region Patched(Region region, double width, Work work)
    {
        for (int round = 0; width > 0; round++)
        {
            region = region.WithoutHolesUnder(Math.Pow(Pinhole * width, 2));
            var necks = new Necks(region).NarrowerThan(Nearly * width, work);
            if (necks.Count == 0 || round == MaxPatchRounds)
                break;
            region = region.WithLines(necks.Select(neck => new[] { (neck.From + neck.To) / 2 }), Patch * width, work);
        }
        return region;
    }
}
