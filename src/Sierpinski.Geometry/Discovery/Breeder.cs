namespace Sierpinski.Geometry;

/// <summary>Breeds variations of a fractal by moving, turning and scaling its copies, in step with its symmetry.</summary>
internal sealed class Breeder
{
    private const int MinTrials = 5;
    private const int MaxTrials = 16;
    private const int FewCopies = 6;
    private const int Places = 4;

    // The most that a copy changes at a stray of 1.
    private const double MaxShift = 0.45;
    private const double MaxDegrees = 90;
    private const double MaxLogScale = 0.35;

    /// <summary>No copy grows past this, so that the maps still converge.</summary>
    private const double MaxSize = 0.95;

    private readonly MapsDefinition parent;
    private readonly Fractal fractal;
    private readonly Judge judge;
    private readonly Vec3 center;
    private readonly Vec3? root;
    private readonly double[] sizes;
    private readonly Symmetry[] group;

    /// <exception cref="InputException">The parent cannot be drawn.</exception>
    public Breeder(MapsDefinition parent)
    {
        this.parent = parent;
        fractal = parent.Build();
        judge = new(parent.Is3D);
        center = CenterOf(fractal);
        root = RootOf(fractal);
        sizes = [.. fractal.Maps.Select(map => parent.Is3D ? (map.X.Length + map.Y.Length + map.Z.Length) / 3 : map.Stretch)];
        group = Symmetry.GroupOf([.. fractal.Maps.Select(map => map.Apply(center) - center)], sizes, parent.Is3D);
    }

    /// <summary>The soundest and most varied of many trials. The same seed gives the same brood.</summary>
    /// <param name="stray">From 0 to 1: how far the children may differ from their parent.</param>
    /// <returns>Fewer than asked for only where nearly every trial diverges.</returns>
    public List<MapsDefinition> Brood(int count, double stray, ulong seed, CancellationToken cancel = default)
    {
        var chance = new Chance(seed);
        var chosen = Judged(parent, allowance: 0);
        // The sponge is a blob to the judge, and its children may be as solid as it is.
        double allowance = chosen?.Traits.Flaws ?? 0;
        List<Trial> trials = [];
        for (int tried = 0; tried < count * MaxTrials; tried++)
        {
            if (tried >= count * MinTrials && trials.Count(trial => trial.IsSound) >= 2 * count)
                break;
            cancel.ThrowIfCancellationRequested();
            if (Judged(Mutated(Nudges(chance, SomeSymmetries(chance), stray)), allowance) is { } trial)
                trials.Add(trial);
        }

        List<MapsDefinition> brood = [];
        while (brood.Count < count && trials.Count > 0)
        {
            foreach (var trial in trials)
                trial.Likeness = Math.Max(trial.Likeness, chosen?.LikenessTo(trial) ?? 0);
            chosen = trials.MinBy(trial => trial.Cost)!;
            trials.Remove(chosen);
            brood.Add(chosen.Definition);
        }
        return brood;
    }

    /// <summary>Where a map flattens the whole into a stalk, the point that it leaves in place.</summary>
    private static Vec3? RootOf(Fractal fractal)
    {
        const int Rounds = 100;
        if (fractal.Maps.Where(IsStalk).ToArray() is not [var stalk, ..] || stalk.Stretch >= MaxSize)
            return null;
        Vec3 root = default;
        for (int round = 0; round < Rounds; round++)
            root = stalk.Apply(root);
        return root;
    }

    private static bool IsStalk(Affine map) =>
        map.X.Cross(map.Y).Length + map.Y.Cross(map.Z).Length + map.Z.Cross(map.X).Length < 0.05 * map.Stretch * map.Stretch;

    /// <summary>A mirror forbids a twist, and a large group leaves little to vary, so most children keep only part of it.</summary>
    private Symmetry[] SomeSymmetries(Chance chance)
    {
        if (sizes.Length > FewCopies && chance.Happens(0.6))
            return [.. group.Where(symmetry => !symmetry.Reflects)];
        var identity = group.MaxBy(symmetry => symmetry.Motion.X.X + symmetry.Motion.Y.Y + symmetry.Motion.Z.Z)!;
        return chance.Below(5) switch
        {
            0 => group,
            1 or 2 => [.. group.Where(symmetry => !symmetry.Reflects)],
            _ => [identity, .. group.Where(symmetry => symmetry.IsMirror).OrderBy(mirror => mirror.Motion.X.X).Take(1)],
        };
    }

    /// <summary>The mean of the attractor's points, which is the fixed point of the mean map.</summary>
    private static Vec3 CenterOf(Fractal fractal)
    {
        const int Rounds = 200;
        double total = fractal.Rows.Sum(row => row.Weight);
        var mean = fractal.Reach.Center;
        for (int round = 0; round < Rounds; round++)
            mean = fractal.Maps.Select((map, i) => map.Apply(mean) * (fractal.Rows[i].Weight / total)).Aggregate((a, b) => a + b);
        // Where maps expand, the mean need not exist.
        return (mean - fractal.Reach.Center).Length <= fractal.Reach.Radius ? mean : fractal.Reach.Center;
    }

    private Trial? Judged(MapsDefinition child, double allowance)
    {
        try
        {
            var built = child.Build();
            var traits = judge.Measure([.. built.Maps], [.. child.Rows.Select(row => row.Weight)], child.Rule.Memory > 0 ? built.Chain : null);
            return new(child, traits, judge.Silhouette(), isSound: traits.Flaws <= allowance);
        }
        catch (InputException)
        {
            // The child diverges.
            return null;
        }
    }

    /// <summary>Draws a nudge for one copy of each orbit, and carries it to the others by the symmetries.</summary>
    private Nudge[] Nudges(Chance chance, Symmetry[] symmetries, double stray)
    {
        var nudges = new Nudge?[sizes.Length];
        // Many copies that each go their own way only look shaken. In unison, they make a new figure.
        var unison = chance.Happens(sizes.Length > FewCopies ? 0.8 : 0.15) ? new Dictionary<int, Nudge>() : null;
        for (int copy = 0; copy < nudges.Length; copy++)
        {
            if (nudges[copy] is not null)
                continue;
            var drawn = RandomNudge(chance, IsStalk(fractal.Maps[copy]) ? 0 : stray, sizes[copy]);
            if (unison is not null && root is null)
                drawn = InUnison(drawn, copy, unison);
            // A copy on a mirror or an axis stays on it: the mean over the symmetries that fix the copy is fixed by them too.
            Nudge[] images = [.. symmetries.Where(symmetry => symmetry.Images[copy] == copy).Select(symmetry => drawn.Under(symmetry))];
            var nudge = drawn with
            {
                Shift = images.Aggregate(default(Vec3), (sum, image) => sum + image.Shift) / images.Length,
                Spin = images.Aggregate(default(Vec3), (sum, image) => sum + image.Spin) / images.Length,
            };
            foreach (var symmetry in symmetries)
                nudges[symmetry.Images[copy]] ??= nudge.Under(symmetry);
        }
        return Array.ConvertAll(nudges, nudge => nudge.GetValueOrDefault());
    }

    /// <summary>Copies equally far from the centre share a nudge, which each makes along and about its own spoke.</summary>
    private Nudge InUnison(Nudge drawn, int copy, Dictionary<int, Nudge> shared)
    {
        const int Rings = 50;
        var spoke = fractal.Maps[copy].Apply(center) - center;
        int ring = (int)Math.Round(Rings * spoke.Length / fractal.Reach.Radius);
        shared.TryAdd(ring, drawn);
        var (shift, spin, scale) = shared[ring];
        var outward = ring == 0 ? default : spoke.Unit();
        return new(outward * (2 * shift.X), parent.Is3D ? outward * (2 * spin.Z) : spin, Math.Min(scale, Math.Max(1, MaxSize / sizes[copy])));
    }

    private Nudge RandomNudge(Chance chance, double stray, double size)
    {
        // A large copy repeats its change many times over, so it gets a small one.
        double reach = stray * Math.Clamp(2 * (1 - size), 0.1, 1);
        // Never near 0, or the judge would favour the children that differ least.
        double Amount() => reach * chance.Between(0.3, 1) * chance.OneOf(-1, 1);
        var shift = new Vec3(Amount(), Amount(), parent.Is3D ? Amount() : 0) * (MaxShift * size * fractal.Reach.Radius);
        var spin = (parent.Is3D ? new Vec3(Amount(), Amount(), Amount()) : new Vec3(0, 0, Amount())) * MaxDegrees;
        double scale = Math.Exp(MaxLogScale * reach * chance.Between(-1, 1));
        // The shoots of a plant stay where they spring from the stalk.
        return new(root is null ? shift : default, spin, Math.Min(scale, Math.Max(1, MaxSize / size)));
    }

    private MapsDefinition Mutated(Nudge[] nudges)
    {
        int shiftPlaces = Math.Max(0, Places - (int)Math.Floor(Math.Log10(fractal.Reach.Radius)));
        var pivot = root ?? center;
        var rows = new WeightedMap[nudges.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            var (shift, spin, scale) = nudges[i];
            var map = Portable.Rotation(spin, spin.Length) * Affine.Scaling(scale) * fractal.Maps[i];
            var origin = fractal.Maps[i].Apply(pivot) + shift - map.Turn(pivot);
            var exact = new ExactAffine(Short(map.X, Places), Short(map.Y, Places), Short(map.Z, Places), Short(origin, shiftPlaces));
            // A copy's share of the points follows its area.
            double weight = parent.Rows[i].Weight * scale * scale;
            rows[i] = new(exact, weight < 0.01 ? weight : Math.Round(weight, Places));
        }
        return parent with { Rows = [.. rows] };
    }

    private static ExactPoint Short(Vec3 point, int places) => ExactPoint.From(point).Round(places);

    private sealed class Trial(MapsDefinition definition, Traits traits, HashSet<int> silhouette, bool isSound)
    {
        public MapsDefinition Definition => definition;

        public Traits Traits => traits;

        public bool IsSound => isSound;

        public HashSet<int> Silhouette => silhouette;

        /// <summary>To the most alike of the parent and the children chosen so far.</summary>
        public double Likeness { get; set; }

        /// <summary>Flaws count most. Then come copies that meet without overlapping, and a look of its own.</summary>
        public double Cost => (isSound ? 0 : 2) + 2 * traits.Flaws + (1 - traits.Joined) + 4 * traits.Overlap + 8 * Math.Pow(Likeness, 4);

        /// <summary>Jaccard's index of the two silhouettes.</summary>
        public double LikenessTo(Trial other)
        {
            int shared = silhouette.Count(other.Silhouette.Contains);
            return shared / Math.Max(1.0, silhouette.Count + other.Silhouette.Count - shared);
        }
    }

    /// <param name="Spin">The axis of a turn about the copy's centre, as long as the turn is in degrees.</param>
    private readonly record struct Nudge(Vec3 Shift, Vec3 Spin, double Scale)
    {
        /// <summary>A mirror reverses the sense of a turn.</summary>
        public Nudge Under(Symmetry symmetry) =>
            this with { Shift = symmetry.Motion.Turn(Shift), Spin = symmetry.Motion.Turn(Spin) * (symmetry.Reflects ? -1 : 1) };
    }
}
