using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Viewer.Host;

namespace Sierpinski.Viewer.Exporting;

/// <summary>Writes every kind of file, for the command line and the window alike.</summary>
internal static class Exports
{
    public static IReadOnlyList<string> PictureExtensions { get; } = [".png", ".gif", ".svg", .. VideoFile.Extensions];

    public static IReadOnlyList<string> DataExtensions { get; } = [.. DataExport.Extensions, .. CutExport.Extensions, ".json"];

    /// <summary>Whether the format is drawn with OpenGL.</summary>
    public static bool NeedsContext(ExportRequest request) => request.Extension == ".png" || request.IsMovie;

    /// <summary>Returns when the file is whole. After a failure or cancelling, any earlier file is as it was.</summary>
    /// <param name="openContext">
    /// Gives a context that is current on the calling thread. It is called at most once, where
    /// <see cref="NeedsContext"/>, and its result is disposed on the same thread.
    /// </param>
    /// <param name="progress">Hears the share done, from 0 to 1.</param>
    /// <exception cref="InputException">The request does not fit the scene, the format or the disk.</exception>
    /// <exception cref="IOException">Writing failed.</exception>
    /// <exception cref="HostException">There is no OpenGL 3.3.</exception>
    /// <exception cref="OperationCanceledException"/>
    public static DataReport Write(ExportRequest request, IGenerator generator,
        Func<IContext> openContext, IProgress<double> progress, CancellationToken cancel)
    {
        switch (request.Extension)
        {
            case var _ when NeedsContext(request):
                return new PictureExport(request, generator, progress, cancel).WritePixels(openContext);
            case var _ when request.IsCut:
                return CutExport.Write(AsData(request), request.Path, progress, cancel);
            case ".svg":
                return new PictureExport(request, generator, progress, cancel).WriteSvg();
            case ".json":
                SceneFile.Write(request.Path, request.Settings);
                return new([], []);
            case var other when !DataExtensions.Contains(other):
                throw Names.Unknown("format", other, PictureExtensions.Union(DataExtensions));
            default:
                return DataExport.Write(AsData(request), request.Path, generator, progress, cancel);
        }
    }

    public static DataRequest AsData(ExportRequest request) => new(request.Scene)
    {
        Edge = request.Edge ?? DataRequest.DefaultEdge,
        Thickness = request.Thickness,
        Printable = request.Printable,
        Overlap = request.Overlap,
        Making = request.Making,
        ReplacesEntry = request.ReplacesEntry,
    };
}
