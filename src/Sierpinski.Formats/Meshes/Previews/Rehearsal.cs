using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>A print or a cut, made just as for its file, to be looked at first.</summary>
internal sealed class Rehearsal
{
    /// <summary>Stands in for a file that has no name yet. The disk of the current folder stands in for its disk.</summary>
    private const string NoPath = "it";

    private readonly ExportJob job;
    private readonly Mesh? mesh;
    private readonly CutPlan? plan;
    private bool isDescribed;

    /// <exception cref="InputException">The export would be refused.</exception>
    public Rehearsal(DataRequest request, string extension, IProgress<double> progress, CancellationToken cancel)
    {
        request.Validate();
        job = new(request, NoPath, progress, cancel);
        if (CutExport.Extensions.Contains(extension))
        {
            plan = CutExport.Prepare(job);
            return;
        }
        mesh = MeshExport.Prepare(job);
        MeshExport.CheckSize(job, mesh, MeshExport.FormatFor(job, mesh, extension), SafeFile.FreeBytes(NoPath));
    }

    /// <summary>A picture of it, and what the export will report.</summary>
    /// <param name="view">As <see cref="MeshPicture"/> takes it. A cut is seen from above.</param>
    public (Image Image, DataReport Report) Draw(Rotation view, PixelSize size)
    {
        if (mesh is null)
            return (CutPicture.Draw(plan!, new(job.Request.Scene), size, job.Cancel), new(job.Notes, job.Warnings));
        var (image, (x, y, z)) = MeshPicture.Draw(mesh, view, size, new Work(job.Report, job.Cancel));
        if (!isDescribed)
            MeshExport.Describe(job, mesh, new((float)x, (float)y, (float)z));
        isDescribed = true;
        return (image, new(job.Notes, job.Warnings));
    }
}
