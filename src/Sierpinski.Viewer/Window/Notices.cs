namespace Sierpinski.Viewer.Window;

internal sealed record Notice(string Text, bool IsProblem, double Until);

/// <summary>Messages that show for a while. Use it on the window's thread.</summary>
internal sealed class Notices
{
    private const int MaxShown = 3;
    private const int LongestText = 600;

    private readonly List<Notice> shown = [];

    public IReadOnlyList<Notice> Shown => shown;

    public double NextExpiry { get; private set; } = Clock.Never;

    public void Tell(string text) => Add(text, isProblem: false);

    public void Warn(string text) => Add(text, isProblem: true);

    public void Dismiss(Notice notice) => shown.Remove(notice);

    /// <summary>Drops the problems that name something which has since been mended.</summary>
    public void Withdraw(string about) => shown.RemoveAll(notice => notice.IsProblem && notice.Text.Contains(about, StringComparison.Ordinal));

    public void Expire(double now)
    {
        NextExpiry = Clock.Never;
        for (int i = shown.Count - 1; i >= 0; i--)
        {
            if (shown[i].Until <= now)
                shown.RemoveAt(i);
            else
                NextExpiry = Math.Min(NextExpiry, shown[i].Until);
        }
    }

    /// <summary>Errors are worded to follow "error:". A leading plain word gets its capital; a path keeps its spelling.</summary>
    public static string Sentence(string text)
    {
        text = string.Concat(text.Take(LongestText).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Split(' ')[0] is [var first, ..] word && word.All(char.IsAsciiLetter) ? char.ToUpperInvariant(first) + text[1..] : text;
    }

    private void Add(string text, bool isProblem)
    {
        text = Sentence(text);
        shown.RemoveAll(notice => notice.Text == text);
        if (shown.Count == MaxShown)
            shown.RemoveAt(0);
        double secondsToRead = (isProblem ? 6 : 3) + text.Length / 20.0;
        shown.Add(new(text, isProblem, Clock.Now + secondsToRead));
        NextExpiry = Math.Min(NextExpiry, shown[^1].Until);
    }
}
