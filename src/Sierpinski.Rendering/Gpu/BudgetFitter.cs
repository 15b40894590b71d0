using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>Selects instances as finely as a card's budget allows. In a solid, hidden cells give up detail first, and then distant ones.</summary>
internal sealed class BudgetFitter
{
    /// <summary>A small picture costs a card no less than one of this many pixels.</summary>
    private const int MinPixels = 256 * 256;

    private const int MinInstances = 4096;

    /// <summary>Each step makes leaves half an octave larger.</summary>
    private const int MaxSteps = 48;

    /// <summary>Leaves that have grown by more than this show.</summary>
    private const double FlatTolerance = 1.5, SolidTolerance = 3;

    /// <summary>A solid that takes less than this share of the budget is not worth an estimate of what is hidden.</summary>
    private const double CheapShare = 0.25;

    private readonly InstanceSelector selector = new();
    private OcclusionEstimate? estimate;

    /// <summary>Whether a number of steps leaves the middle of the picture visibly short of full detail.</summary>
    public static bool Shows(int steps, bool is3D) =>
        is3D ? View.Distance / SharpUpTo(steps) > SolidTolerance : Math.Pow(2, steps / 2.0) > FlatTolerance;

    /// <summary>Fills a list with all that a view holds.</summary>
    public FittedDetail Fit(InstanceList list, in CellView view, CancellationToken cancel)
    {
        bool mayEstimate = view.Frustum.Is3D && !view.IsDepthOnly;
        if (mayEstimate && TrySelect(list, view, view.Frustum, default, CheapShare, cancel))
            return default;
        if (mayEstimate)
            (estimate ??= new()).Draw(view.Layer, cancel);
        if (TrySelect(list, view, view.Frustum, new(0, mayEstimate), 1, cancel))
            return new(0, mayEstimate);

        int tooFine = 0, fits = MaxSteps, latest = 0;
        while (fits - tooFine > 1)
        {
            latest = (tooFine + fits) / 2;
            if (TrySelect(list, view, view.Frustum, new(latest, mayEstimate), 1, cancel))
                fits = latest;
            else
                tooFine = latest;
        }
        if (latest != fits)
            TrySelect(list, view, view.Frustum, new(fits, mayEstimate), 1, cancel);
        return new(fits, mayEstimate);
    }

    /// <summary>Fills a list with a part of a view, at a known level of detail.</summary>
    public void Select(InstanceList list, in CellView view, in Frustum part, FittedDetail detail, CancellationToken cancel)
    {
        if (detail.UsesEstimate)
            (estimate ??= new()).Draw(view.Layer, cancel);
        TrySelect(list, view, part, detail, 1, cancel);
    }

    private bool TrySelect(InstanceList list, in CellView view, in Frustum part, FittedDetail detail, double share, CancellationToken cancel)
    {
        int steps = detail.Steps;
        long pixels = Math.Max(MinPixels, (long)view.Frustum.Width * view.Frustum.Height);
        long budget = LevelOfDetail.PrimitivesPerPixel * pixels;
        long costOfInstance = budget / Math.Max(MinInstances, pixels / LevelOfDetail.PixelsPerInstance);
        list.Clear(view.Layer, part, costOfInstance, view.IsDepthOnly);

        double leafRadius = view.Layer.LeafRadius * view.Coarseness * (part.Is3D ? 1 : Math.Pow(2, steps / 2.0));
        var selection = new Selection(part, leafRadius, LevelOfDetail.OnCard, (long)(budget * share))
        {
            FromView = view.FromView,
            Estimate = detail.UsesEstimate ? estimate : null,
            SharpUpTo = SharpUpTo(steps) * (part.Far / View.Far),
            CostOfVisit = costOfInstance / 16,
        };
        return selector.Select(view.Layer, selection, list, cancel);
    }

    private static double SharpUpTo(int steps) => View.Far / Math.Pow(2, steps / 2.0);
}

/// <param name="Steps">How many steps coarser than full detail a view must be.</param>
internal readonly record struct FittedDetail(int Steps, bool UsesEstimate);

/// <summary>A layer as the eye sees it, or the light, or the occlusion map.</summary>
/// <param name="Coarseness">How many times the usual size its leaves are.</param>
internal readonly record struct CellView(CellLayer Layer, Frustum Frustum, double Coarseness = 1, bool IsDepthOnly = false, Affine? FromView = null);
