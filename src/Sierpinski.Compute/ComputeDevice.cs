namespace Sierpinski.Compute;

public enum DeviceChoice { Auto, Cpu, Cuda, OpenCL }

/// <summary>
/// The generators on the device that the user chose. Should it ever fail, the CPU redoes the job and takes over.
/// </summary>
public sealed class ComputeDevice : IGenerator, IDisposable
{
    // Under `auto`, smaller jobs stay on the CPU. A histogram costs a transfer of the whole picture, so it needs more points.
    private const long MinCells = 1 << 10;
    private const long MinPoints = 1 << 14;
    private const long MinCountedPoints = 1 << 20;

    /// <summary>
    /// Starting a GPU takes a core for a second or two, so a command that ends sooner than this is better off without.
    /// </summary>
    private static readonly TimeSpan CommandSearchDelay = TimeSpan.FromSeconds(1);

    private readonly CpuGenerator cpu = new();
    private readonly Action<string> notice;
    private readonly bool takesSmallJobs;
    private readonly bool searchesAtFirstJob;
    private readonly Lock inUse = new();
    private Func<IEnumerable<Candidate>>? search;
    private IDevice? device;
    private bool isDisposed;
    private volatile string deviceName;

    /// <summary>Does every job on <paramref name="chosen"/>, or with none on the CPU.</summary>
    internal ComputeDevice(IDevice? chosen, Action<string> notice)
    {
        this.notice = notice;
        device = chosen;
        takesSmallJobs = true;
        deviceName = chosen?.DeviceName ?? cpu.DeviceName;
    }

    /// <summary>Works on the CPU until the <paramref name="search"/>, on another thread, finds something better.</summary>
    /// <param name="searchesAtFirstJob">Where false, only <see cref="StartSearch"/> starts it.</param>
    internal ComputeDevice(Func<IEnumerable<Candidate>> search, Action<string> notice, bool searchesAtFirstJob = true)
    {
        this.search = search;
        this.notice = notice;
        this.searchesAtFirstJob = searchesAtFirstJob;
        deviceName = cpu.DeviceName;
    }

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

    /// <summary>
    /// As <see cref="Open"/>, but `auto` makes its choice now and keeps to it for every job, as timing needs.
    /// </summary>
    public static ComputeDevice OpenForGood(DeviceChoice choice, Action<string> notice)
    {
        if (choice != DeviceChoice.Auto)
            return Open(choice, notice);
        var best = new ComputeDevice(chosen: null, notice);
        best.AdoptFirst(FindGpus());
        return best;
    }

    /// <summary>
    /// As <see cref="Open"/>, but `auto` leaves the GPU alone until the window, with its first frame shown, calls
    /// <see cref="StartSearch"/>.
    /// </summary>
    internal static ComputeDevice OpenForWindow(DeviceChoice choice, Action<string> notice) =>
        choice == DeviceChoice.Auto ? new(FindGpus, notice, searchesAtFirstJob: false) : Open(choice, notice);

    /// <summary>Looks for a GPU in the background, unless that has been done. It never waits, even for a job.</summary>
    internal void StartSearch()
    {
        if (Interlocked.Exchange(ref search, null) is { } find)
            StartSearchThread(find);
    }

    public void Subdivide(
        MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default)
    {
        lock (inUse)
        {
            var generator = Choose(Arguments.OfSubdivide(system, roots, levels, cells) >= MinCells);
            try
            {
                generator.Subdivide(system, roots, levels, cells, cancel);
            }
            catch (Exception error) when (generator != cpu && error is not OperationCanceledException)
            {
                FallBackToCpu(error).Subdivide(system, roots, levels, cells, cancel);
            }
        }
    }

    public void Plot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default)
    {
        lock (inUse)
        {
            var generator = Choose(Arguments.OfPlot(system, roots, x, y, z) >= MinPoints);
            try
            {
                generator.Plot(system, roots, x, y, z, cancel);
            }
            catch (Exception error) when (generator != cpu && error is not OperationCanceledException)
            {
                FallBackToCpu(error).Plot(system, roots, x, y, z, cancel);
            }
        }
    }

    public void Accumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default)
    {
        lock (inUse)
        {
            var generator = Choose(Arguments.OfAccumulate(system, roots, hits, width, height) >= MinCountedPoints);
            try
            {
                generator.Accumulate(system, roots, hits, width, height, cancel);
            }
            catch (Exception error) when (generator != cpu && error is not OperationCanceledException)
            {
                FallBackToCpu(error).Accumulate(system, roots, hits, width, height, cancel);
            }
        }
    }

    /// <summary>Waits for a job that is under way, but not for a device that is still starting.</summary>
    public void Dispose()
    {
        lock (inUse)
        {
            DeviceCleanup.Release(device);
            device = null;
            search = null;
            isDisposed = true;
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
        Thread.Sleep(CommandSearchDelay);
        return FindGpus();
    }

    private IGenerator Choose(bool isLarge)
    {
        if (searchesAtFirstJob)
            StartSearch();
        var generator = device is not null && (isLarge || takesSmallJobs) ? device : (IGenerator)cpu;
        deviceName = generator.DeviceName;
        return generator;
    }

    private void StartSearchThread(Func<IEnumerable<Candidate>> find) =>
        new Thread(() => AdoptFirst(find())) { IsBackground = true, Name = "Device start" }.Start();

    private void AdoptFirst(IEnumerable<Candidate> candidates)
    {
        string? problem = null;
        foreach (var candidate in candidates.Where(candidate => !candidate.IsTooOld).TakeWhile(_ => !Volatile.Read(ref isDisposed)))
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
            {
                DeviceCleanup.Release(started);
                return;
            }
            device = started;
            if (takesSmallJobs)
                deviceName = started.DeviceName;
        }
    }

    private CpuGenerator FallBackToCpu(Exception error)
    {
        string failed = deviceName;
        DeviceCleanup.Release(device);
        device = null;
        deviceName = cpu.DeviceName;
        notice($"{failed} failed: {DeviceException.From(error).Message}. Carrying on with the CPU.");
        return cpu;
    }
}
