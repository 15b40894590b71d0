using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>A CSV line for each cell, in address order: its corners in model coordinates.</summary>
internal static class CellTable
{
    public static void Write(ExportJob job)
    {
        int depth = job.UseDepth(), axes = job.Fractal.Is3D ? 3 : 2;
        Vec3[] corners = [.. job.Fractal.Base.Vertices];
        var total = job.Fractal.CellCount(depth);
        job.Write(total * corners.Length * axes * ByteWriter.BytesPerNumber, stream =>
        {
            var output = new ByteWriter(stream);
            output.Text(string.Join(',', Enumerable.Range(1, corners.Length).SelectMany(corner => "xyz"[..axes].Select(axis => $"{axis}{corner}"))) + "\n");
            long done = 0;
            for (var cells = new CellWalk(job.Fractal, depth, Affine.Identity); cells.MoveNext();)
            {
                for (int i = 0; i < corners.Length; i++)
                {
                    var corner = cells.Map.Apply(corners[i]);
                    for (int axis = 0; axis < axes; axis++)
                        output.Number((float)corner[axis]).Text(i == corners.Length - 1 && axis == axes - 1 ? "\n"u8 : ","u8);
                }
                if (++done % 8192 == 0)
                    job.Report(done / (double)total);
            }
            output.Flush();
        });
        job.Notes.Add($"{ExportJob.CountText(total)} cells, in the fractal's own coordinates.");
    }
}
