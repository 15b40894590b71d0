namespace Sierpinski.Compute;

public enum DeviceChoice { Auto, Cpu, Cuda, OpenCL }

/// <summary>The generators on the device that the user chose. Should it ever fail, the CPU redoes the job and takes over.</summary>
public sealed class ComputeDevice : IGenerator, IDisposable
{
    // Under `auto`, smaller jobs are done on the CPU in the time that launches and a transfer take.
    private const long LeastCells = 1 << 15, LeastPoints = 1 << 18, LeastCountedPoints = 1 << 22;

    private readonly CpuGenerator cpu = new();
    private readonly Action<string> notice;
    private readonly bool takesSmallJobs;
    private readonly Lock inUse = new();
    private Func<IEnumerable<Candidate>>? search;
    private IDevice? device;
    private bool isDisposed;
    private volatile string deviceName;

    /// <summary>Does every job on <paramref name="chosen"/>, or with none on the CPU.</summary>
    internal ComputeDevice(IDevice? chosen, Action<string> notice) =>
        (device, this.notice, takesSmallJobs, deviceName) = (chosen, notice, true, (chosen ?? (IGenerator)cpu).DeviceName);

    /// <summary>Works on the CPU. The first large job sets off the <paramref name="search"/> for something better, on another thread.</summary>
    internal ComputeDevice(Func<IEnumerable<Candidate>> search, Action<string> notice) =>
        (this.search, this.notice, deviceName) = (search, notice, cpu.DeviceName);

    public string DeviceName => deviceName;

    /// <summary>Null on the CPU, which has neither kernels nor transfers.</summary>
    public DeviceTimes? Times => device?.Times;

    /// <param name="notice">Told, from any thread, when a device gives way to the CPU.</param>
    /// <exception cref="DeviceException">The named device cannot run.</exception>
    public static ComputeDevice Open(DeviceChoice choice, Action<string> notice) => choice switch
    {
        DeviceChoice.Auto => new(FindGpusLater, notice),
        DeviceChoice.Cpu => new(chosen: null, notice),
        _ => OpenFirst(choice, notice),
    };

    /// <summary>As <see cref="Open"/>, but `auto` makes its choice now and keeps to it for every job, as timing needs.</summary>
    public static ComputeDevice OpenForGood(DeviceChoice choice, Action<string> notice)
    {
        if (choice != DeviceChoice.Auto)
            return Open(choice, notice);
        var best = new ComputeDevice(chosen: null, notice);
        best.AdoptFirst(FindGpus());
        return best;
    }

    public void Subdivide(MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
    {
        lock (inUse)
        {
            var generator = Choose(Arguments.OfSubdivide(system, roots, levels, cells) >= LeastCells);
            try
            {
                generator.Subdivide(system, roots, levels, cells, cancel);
            }
            catch (Exception error) when (generator != cpu && error is not OperationCanceledException)
            {
                GiveWay(error).Subdivide(system, roots, levels, cells, cancel);
            }
        }
    }

    public void Plot(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default)
    {
        lock (inUse)
        {
            var generator = Choose(Arguments.OfPlot(system, roots, x, y, z) >= LeastPoints);
            try
            {
                generator.Plot(system, roots, x, y, z, cancel);
            }
            catch (Exception error) when (generator != cpu && error is not OperationCanceledException)
            {
                GiveWay(error).Plot(system, roots, x, y, z, cancel);
            }
        }
    }

    public void Accumulate(MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
    {
        lock (inUse)
        {
            var generator = Choose(Arguments.OfAccumulate(system, roots, hits, width, height) >= LeastCountedPoints);
            try
            {
                generator.Accumulate(system, roots, hits, width, height, cancel);
            }
            catch (Exception error) when (generator != cpu && error is not OperationCanceledException)
            {
                GiveWay(error).Accumulate(system, roots, hits, width, height, cancel);
            }
        }
    }

    /// <summary>Waits for a job that is under way, but not for a device that is still starting.</summary>
    public void Dispose()
    {
        lock (inUse)
        {
            Salvage.Release(device);
            (device, search, isDisposed) = (null, null, true);
        }
    }

    private static ComputeDevice OpenFirst(DeviceChoice kind, Action<string> notice)
    {
        DeviceReport? best = null;
        foreach (var report in DeviceReport.StartEach(kind, notice))
        {
            if (report.Device is not null)
                return report.Device;
            best ??= report;
        }
        throw new DeviceException($"cannot use {best!.Name}: {best.Problem}. Use --device auto or cpu; `sierpinski devices` lists them all.");
    }

    private static IEnumerable<Candidate> FindGpus() => Drivers.MayHaveGpu() ? DeviceFinder.Gpus() : [];

    private static IEnumerable<Candidate> FindGpusLater()
    {
        // Starting a GPU takes a core for a second or two. A first frame or a short render is better off without.
        Thread.Sleep(TimeSpan.FromSeconds(1));
        return FindGpus();
    }

    private IGenerator Choose(bool isLarge)
    {
        if (isLarge && search is not null)
            StartSearch(search);
        var generator = device is not null && (isLarge || takesSmallJobs) ? device : (IGenerator)cpu;
        deviceName = generator.DeviceName;
        return generator;
    }

    private void StartSearch(Func<IEnumerable<Candidate>> find)
    {
        search = null;
        new Thread(() => AdoptFirst(find())) { IsBackground = true, Name = "Device start" }.Start();
    }

    private void AdoptFirst(IEnumerable<Candidate> candidates)
    {
        string? problem = null;
        foreach (var candidate in candidates.TakeWhile(_ => !Volatile.Read(ref isDisposed)))
        {
            try
            {
                Adopt(KnownAnswers.StartChecked(candidate));
                return;
            }
            catch (DeviceException error)
            {
                problem ??= $"cannot use {candidate.Name}: {error.Message}. Carrying on with the CPU.";
            }
        }
        if (problem is not null && !Volatile.Read(ref isDisposed))
            notice(problem);
    }

    private void Adopt(IDevice started)
    {
        lock (inUse)
        {
            if (isDisposed)
                Salvage.Release(started);
            else
                (device, deviceName) = (started, takesSmallJobs ? started.DeviceName : deviceName);
        }
    }

    private CpuGenerator GiveWay(Exception error)
    {
        string failed = deviceName;
        Salvage.Release(device);
        (device, deviceName) = (null, cpu.DeviceName);
        notice($"{failed} failed: {DeviceException.From(error).Message}. Carrying on with the CPU.");
        return cpu;
    }
}
