using System.Text;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;
using static Sierpinski.Tests.Cli.Typed;

namespace Sierpinski.Tests.Formats;

public class SceneFileTests
{
    /// <summary>Users have files like this one. Never change it: add another for a later version.</summary>
    private static readonly string VersionOne = Path.Combine(AppContext.BaseDirectory, "Fixtures", "version-1.json");

    private static Settings Read(string json) => SceneReader.Read(json, "scene.json", _ => { });

    private static Settings Reread(Settings settings) => Read(SceneFile.Text(settings, "scene.json"));

    [Fact]
    public void A_version_1_file_reads_as_it_always_did()
    {
        static WeightedMap Row(string numbers, double weight) => new(ExactAffine.FromRow(Array.ConvertAll(numbers.Split(' '), Real.Parse)), weight);
        var maps = new MapsDefinition("Farn \"groß\"", false, [Row(".5 0 0 .5 0 0", 1), Row("1/3 0 0 1/3 1 0", 2), Row(".4 -.1 .1 .4 0 1", 0.5)])
        { ShapeOf = "gasket", Rule = Rule.Forbidding([0], []) };
        var polygon = new PolygonDefinition
        { Vertices = 4, Turn = 45, Anchors = [new(0, 1), new(1, 0), new(0, -1), new(-1, Real.Fraction(1, 8))], Ratio = null, Rule = Rule.Parse("two-back") };

        var (active, chaos, flat, solid) = Opened(VersionOne);

        Assert.Equal((SceneKind.Subdivision, maps, polygon, new CatalogueDefinition("menger")), (active, chaos.Definition, flat.Definition, solid.Definition));
        Assert.Equal((ulong.MaxValue, 2_000_000, Style.Density, ColorMode.Depth, "viridis"), (chaos.Seed, chaos.Points, chaos.Style, chaos.Color, chaos.Palette.Name));
        Assert.Equal((new(255, 128, 0, 128), new(16, 32, 48), 3.5, DotShape.Triangle), (chaos.Foreground, chaos.Background, chaos.DotSize, chaos.DotShape));
        Assert.Equal((new Vec3(0.25, -0.5), 12.5, true, 2, new Camera { Rotation = new(14, -42) }), (chaos.Start, chaos.Played, chaos.Playing, chaos.PlayRate, chaos.Camera));
        Assert.Equal((null, true, true, 2.25, true, default), (flat.Depth, flat.Wireframe, flat.Strip, flat.Growth, flat.Diving, flat.Background));
        Assert.Equal((new ExactPoint(Real.Parse("7e-60"), 1), 1e58), (flat.Camera.Center, flat.Camera.Zoom));
        Assert.Equal((2, new(10, 20), false, new(-30, 60), true), (solid.Depth, solid.Light, solid.Occlusion, solid.Camera.Rotation, solid.Rotating));
    }

    [Fact]
    public void Every_setting_has_a_field()
    {
        // The fixture moves each setting off its default somewhere, so a new property that no field writes is caught here.
        var settings = Reread(Opened(VersionOne));
        Assert.Equal(Opened(VersionOne), settings);
        void AllMoved<T>(IEnumerable<T> usual, IEnumerable<T> moved, params string[] except) => Assert.All(
            typeof(T).GetProperties().Where(property => property.CanWrite && !except.Contains(property.Name)),
            property => Assert.NotEqual(usual.Select(item => property.GetValue(item)), moved.Select(item => property.GetValue(item))));

        SceneSettings[] usual = [Settings.Default.Chaos, Settings.Default.Subdivision, Settings.Default.Solid], moved = [settings.Chaos, settings.Subdivision, settings.Solid];
        AllMoved(usual, moved, nameof(SceneSettings.Kind), nameof(SceneSettings.Texture));
        AllMoved(usual.Select(scene => scene.Camera), moved.Select(scene => scene.Camera));
        AllMoved([new PolygonDefinition()], [(PolygonDefinition)settings.Subdivision.Definition]);
    }

    [Fact]
    public void Edited_maps_and_deep_views_come_back_to_the_last_bit()
    {
        var random = new Random(4);
        foreach (var entry in Catalogue.Entries)
        {
            var settings = Settings.Default.Showing(entry.Definition is LSystemDefinition ? entry.Definition : entry.Definition.AsMaps());
            Real Deep() => Real.From(random.NextDouble() - 0.5) / Real.From(random.NextDouble() + 1);
            var camera = new Camera { Center = new(Deep(), Deep()), Zoom = Math.Pow(10, 300 * random.NextDouble()), Rotation = new(random.NextDouble(), -1e-9) };
            settings = settings.With(settings.Current with { Camera = camera, Depth = 9, Played = 1e-7 });
            Assert.Equal(settings, Reread(settings));
        }
    }

    [Fact]
    public void A_file_written_by_hand_needs_few_keys()
    {
        var settings = Read("""
            { // A comment
              "version": 1,
              "subdivision": { "anchors": [[0, 1], [1, 0], "-1, 0"], "center": [0.5, -1e-3], "depth": "3", "zoom": null, },
              "chaos": { "maps": [[0.5, 0, 0, 0.5, 0, 0], "0.5, 0, 0, 0.5, 1, 1"], "points": "2M" },
              "scene": "Subdivision",
            }
            """);
        Assert.Equal(new PolygonDefinition { Anchors = [new(0, 1), new(1, 0), new(-1, 0)] }, settings.Current.Definition);
        Assert.Equal((new Camera { Center = new(Real.Parse(".5"), Real.Parse("-.001")) }, 3), (settings.Current.Camera, settings.Current.Depth));
        Assert.Equal((2, 2_000_000), (settings.Chaos.Fractal.Maps.Count, settings.Chaos.Points));
        Assert.Equal(Settings.Default with { Active = SceneKind.Solid }, Read("""{"version": 1, "solid": {}}"""));
    }

    [Theory]
    [InlineData("""{"version": 2, "hologram": {}}""", "has version 2")]
    [InlineData("""{"scene": "solid"}""", "\"version\" is missing")]
    [InlineData("""{"version": 1, "sollid": {}}""", "no key \"sollid\". Did you mean \"solid\"?")]
    [InlineData("""{"version": 1, "depth": 3}""", "\"depth\" belongs inside")]
    [InlineData("""{"version": 1, "solid": {"dpeth": 3}}""", "in \"solid\", there is no key \"dpeth\". Did you mean \"depth\"?")]
    [InlineData("""{"version": 1, "solid": {"depth": 3, "depth": 4}}""", "\"depth\" stands twice")]
    [InlineData("""{"version": 1, "solid": {"zoom": 1e999}}""", "zoom: the value must be from")]
    [InlineData("""{"version": 1, "solid": {"fractal": "fern"}}""", "fern is 2D")]
    [InlineData("""{"version": 1, "solid": {"name": "\ud800"}}""", "no character")]
    [InlineData("""{"version": 1, "solid": []}""", "must be an object")]
    [InlineData("{\n\"version\": 1\n\"scene\": 2}", "scene.json:3: this is not valid JSON")]
    public void A_fault_is_named(string json, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(json)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("utf-8", true, "a.json"), InlineData("utf-16", true, "a.JSON"), InlineData("utf-16BE", false, "a.json"), InlineData("utf-32", true, "a.json.txt")]
    public void Any_Unicode_encoding_reads_alike(string name, bool marked, string file)
    {
        using var scratch = new Scratch();
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(scratch[file], [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(File.ReadAllText(VersionOne).ReplaceLineEndings("\r\n"))]);
        Assert.Equal(Opened(VersionOne), Opened(scratch[file]));
    }

    [Fact]
    public void A_texture_moves_with_its_scene_and_may_go_missing()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["here"]);
        File.WriteAllText(scratch["here/wood.png"], "");
        SceneFile.Write(scratch["here/scene.json"], Settings.Default.With(Settings.Default.Solid with { Texture = scratch["here/wood.png"] }));
        Directory.Move(scratch["here"], scratch["there"]);
        Assert.Equal(Path.GetFullPath(scratch["there/wood.png"]), Opened(scratch["there/scene.json"]).Solid.Texture);

        File.Delete(scratch["there/wood.png"]);
        List<string> warnings = [];
        Assert.Equal(Settings.Default, Document.Open(scratch["there/scene.json"]).Show(Settings.Default, null, warnings.Add));
        Assert.Contains("wood.png is missing", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_damaged_file_reads_or_is_refused_and_what_reads_writes_back()
    {
        string[] scraps = ["", "-", "0", "9e99", "1e-320", "NaN", "\"", ",", ";", " ", "/", "[", "]", "{}", "null", "true", "\\u0000", "\\ud83d", "p+1"];
        string sound = File.ReadAllText(VersionOne);
        var random = new Random(1);
        int read = 0;
        for (int round = 0; round < 1500; round++)
        {
            int at = random.Next(sound.Length - 3);
            string json = sound.Remove(at, random.Next(4)).Insert(at, scraps[random.Next(scraps.Length)]);
            Settings settings = null;
            var error = Record.Exception(() => settings = Read(json));
            Assert.True(error is null or InputException, $"{error}\n{json}");
            if (error is null && read++ % 4 == 0)
                Assert.Equal(settings, Reread(settings));
        }
        Assert.InRange(read, 50, 1000);
    }
}
