using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>The rules of the chaos game in plain words.</summary>
internal static class RuleWords
{
    public static string Describe(Rule rule) => rule.Name switch
    {
        "vanilla" => "Any anchor may be picked, at every jump.",
        "no-duplicates" => "Never pick the same anchor twice in a row.",
        "clockwise" => "Never pick the last anchor again, nor the next one clockwise from it.",
        "no-adjacent" => "Never pick the last anchor again, nor either of its neighbours.",
        "no-adjacent-ex" => "Never pick a neighbour of the last anchor. The same anchor again is allowed.",
        "no-opposite" => "Never pick the anchor across from the last one. With an odd number, two stand across.",
        "two-back" => "Never pick the next anchor clockwise from the last one, nor the next anticlockwise from the one before that.",
        _ => $"Never pick {rule.Name}.",
    };

    /// <summary>What forbidding one offset from p or from q means.</summary>
    public static string Describe(char pick, int offset)
    {
        string earlier = pick == 'p' ? "the last anchor" : "the anchor before the last";
        string places = Math.Abs(offset) == 1 ? "one place" : $"{Math.Abs(offset)} places";
        return offset == 0
            ? $"Never pick {earlier} again."
            : $"Never pick the anchor {places} {(offset > 0 ? "clockwise" : "anticlockwise")} from {earlier}.";
    }

    /// <summary>Why a rule cannot work on so many anchors or maps, or null.</summary>
    public static string? WhyNot(Rule rule, int count) =>
        count < rule.LeastMaps ? $"{Describe(rule)} This needs at least {rule.LeastMaps} anchors, and there {(count == 1 ? "is" : "are")} {count}."
        : rule.Memory > 0 && count > PolygonDefinition.MostAnchors
            ? $"A rule works on at most {PolygonDefinition.MostAnchors} maps, and there are {count}."
        : null;
}
