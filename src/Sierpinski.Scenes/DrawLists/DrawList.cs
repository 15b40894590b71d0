namespace Sierpinski.Scenes;

/// <summary>
/// All that a renderer needs for one picture: vertex buffers that last, the cells that place them, and a camera.
/// It is filled again for each frame, so steady frames allocate nothing.
/// </summary>
internal sealed class DrawList
{
    public const string LimitReached = "Limit reached: the copies overlap or hardly shrink, so some detail is left out.";

    public FrameRequest Request { get; private set; }

    /// <summary>The cells of the subdivision and solid scenes: one layer, or one for each depth of a strip.</summary>
    public List<CellLayer> Cells { get; } = [];

    /// <summary>The points of the chaos scene.</summary>
    public PointLayer? Points { get; set; }

    /// <summary>Discs over everything else, which show the latest jumps of a game.</summary>
    public List<Dot> Marks { get; } = [];

    /// <summary>Says where the picture falls short of the settings.</summary>
    public string? Notice { get; set; }

    public void Clear(in FrameRequest request)
    {
        Request = request;
        Cells.Clear();
        Points = null;
        Marks.Clear();
        Notice = null;
    }

    /// <summary>What to tell the user, given what a renderer found while drawing the cells.</summary>
    public string? NoticeAfter(bool isCoarse, bool isBlank)
    {
        var camera = Request.Scene.Camera;
        bool hasMoved = camera.Center is not null || camera.Zoom > 1;
        if (isCoarse || Notice == LimitReached)
            return LimitReached;
        return isBlank && hasMoved && Request.Window.Size == Request.Canvas ? Frame.NothingInView : Notice;
    }
}
