namespace Sierpinski.Scenes;

/// <summary><see cref="SplatCoverage.Falloff"/> as a look-up table. Where copies differ in size, its powers would take a third of a frame.</summary>
internal sealed class FalloffTable
{
    private const int Steps = 500;

    private readonly float[] ofPolygons = new float[Steps + 2], ofLines = new float[Steps + 2];
    private double dimension = double.NaN;

    /// <param name="radius">Below <see cref="LevelOfDetail.MinPolygonRadius"/>.</param>
    public float At(in SplatCoverage coverage, double radius, bool isLine)
    {
        if (coverage.Dimension != dimension)
            Fill(coverage);
        float[] table = isLine ? ofLines : ofPolygons;
        float place = (float)(radius * (Steps / LevelOfDetail.MinPolygonRadius));
        int step = float.ConvertToIntegerNative<int>(place);
        return float.Lerp(table[step], table[step + 1], place - step);
    }

    private void Fill(in SplatCoverage coverage)
    {
        dimension = coverage.Dimension;
        for (int step = 0; step < ofLines.Length; step++)
        {
            double radius = step * LevelOfDetail.MinPolygonRadius / Steps;
            ofPolygons[step] = (float)coverage.Falloff(radius, isLine: false);
            ofLines[step] = (float)coverage.Falloff(radius, isLine: true);
        }
    }
}
