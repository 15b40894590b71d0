using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Exports solids, points, cells and maps, in the format that the file's extension names.</summary>
public static class DataExport
{
    public static IReadOnlyList<string> Extensions { get; } = [".stl", ".3mf", ".obj", ".ply", ".glb", ".scad", ".csv", ".ifs", ".l"];

    /// <summary>Whether the format holds a solid. PLY does, except from the chaos scene, where it holds the points.</summary>
    public static bool IsSolid(string path) => ExtensionOf(path) is not (".csv" or ".ifs" or ".l") && Extensions.Contains(ExtensionOf(path));

    /// <param name="generator">Plays the chaos game for point files. Nothing else uses it.</param>
    /// <param name="progress">Hears the share done, from 0 to 1.</param>
    /// <exception cref="InputException">The request is out of range, or too large for the format or the disk.</exception>
    /// <exception cref="IOException">Writing failed. Any earlier file is whole, as it is after cancelling.</exception>
    public static DataReport Write(DataRequest request, string path, IGenerator generator,
        IProgress<double>? progress = null, CancellationToken cancel = default)
    {
        request.Validate();
        string extension = ExtensionOf(path);
        if (!Extensions.Contains(extension))
            throw Names.Unknown("data format", extension, Extensions);
        if (request.Printable && !IsSolid(path))
            throw new InputException($"only a solid can be made printable, and a {extension} file holds none. Export .stl or .3mf.");

        var job = new ExportJob(request, path, progress, cancel);
        bool isChaos = request.Scene.Kind == SceneKind.Chaos && !request.Printable;
        switch (extension)
        {
            case ".ifs":
                IfsWriter.Write(job);
                break;
            case ".l":
                LWriter.Write(job);
                break;
            case ".csv" or ".ply" when isChaos:
                PointFiles.Write(job, generator, asPly: extension == ".ply");
                break;
            case ".csv":
                CellTable.Write(job);
                break;
            case ".scad":
                ScadWriter.Write(job);
                break;
            default:
                MeshExport.Write(job, extension);
                break;
        }
        progress?.Report(1);
        return new(job.Notes, job.Warnings);
    }

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();
}
