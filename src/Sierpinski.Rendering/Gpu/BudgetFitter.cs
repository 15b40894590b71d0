using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>A layer as the eye sees it, or the light, or the occlusion map.</summary>
/// <param name="Coarseness">How many times the usual size its leaves are.</param>
internal readonly record struct CellView(CellLayer Layer, Frustum Frustum, double Coarseness = 1, bool IsDepthOnly = false, Affine? FromView = null);

/// <param name="Coarseness">How many times larger than at full detail a view's leaves must be.</param>
/// <param name="UsesEstimate">Whether cells that are probably hidden must be coarser still.</param>
internal readonly record struct FittedDetail(double Coarseness, bool UsesEstimate);

/// <summary>Selects instances as finely as a card's budget allows. In a solid, hidden cells give up detail first.</summary>
internal sealed class BudgetFitter
{
    /// <summary>A small picture costs a card no less than one of this many pixels.</summary>
    private const int MinPixels = 256 * 256;

    private const int MinInstances = 8192;
    private const double MaxCoarseness = 1 << 24;

    /// <summary>A solid that takes less than this share of the budget is not worth an estimate of what is hidden.</summary>
    private const double CheapShare = 0.25;

    /// <summary>The walk gives up after so many cells for each instance that it may find.</summary>
    private const int VisitsPerInstance = 8;

    private readonly InstanceSelector selector = new();
    private OcclusionEstimate? estimate;
    private CellLayer? estimated;

    /// <summary>Call this for each frame, since the camera may have moved.</summary>
    public void Forget() => estimated = null;

    /// <summary>Fills a list with all that a view holds.</summary>
    public FittedDetail Fit(InstanceList list, in CellView view, CancellationToken cancel)
    {
        bool mayEstimate = view.Frustum.Is3D && view.FromView is null;
        var detail = new FittedDetail(1, UsesEstimate: false);
        if (mayEstimate && TrySelect(list, view, view.Frustum, detail, CheapShare, cancel))
            return detail;

        // Half an octave at a time while the loss hardly shows, and then in strides.
        detail = detail with { UsesEstimate = mayEstimate };
        while (!TrySelect(list, view, view.Frustum, detail, 1, cancel) && detail.Coarseness < MaxCoarseness)
            detail = detail with { Coarseness = detail.Coarseness * (detail.Coarseness < 2.5 ? Math.Sqrt(2) : 2) };
        return detail;
    }

    /// <summary>Fills a list with a part of a view, at a known level of detail.</summary>
    public void Select(InstanceList list, in CellView view, in Frustum part, FittedDetail detail, CancellationToken cancel) =>
        TrySelect(list, view, part, detail, 1, cancel);

    private bool TrySelect(InstanceList list, in CellView view, in Frustum part, FittedDetail detail, double share, CancellationToken cancel)
    {
        if (detail.UsesEstimate && estimated != view.Layer)
        {
            (estimate ??= new()).Draw(view.Layer, cancel);
            estimated = view.Layer;
        }

        long pixels = Math.Max(MinPixels, (long)view.Frustum.Width * view.Frustum.Height);
        long maxInstances = Math.Max(MinInstances, pixels / LevelOfDetail.PixelsPerInstance);
        var budget = new CardBudget((long)(share * LevelOfDetail.PrimitivesPerPixel * pixels), (long)(share * maxInstances));
        list.Clear(view, part, budget, detail.Coarseness);

        double leafRadius = view.Layer.LeafRadius * view.Coarseness * detail.Coarseness;
        var selection = new Selection(part, leafRadius, LevelOfDetail.OnCard, VisitsPerInstance * budget.Instances)
        {
            FromView = view.FromView,
            Estimate = detail.UsesEstimate ? estimate : null,
            CostOfVisit = 1,
        };
        return selector.Select(view.Layer, selection, list, cancel);
    }
}
