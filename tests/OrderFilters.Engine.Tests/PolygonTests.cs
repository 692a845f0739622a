using OrderFilters.Filters.Extrema;
using OrderFilters.Ground.Windows.Polygons;

namespace OrderFilters.Tests;

public class PolygonTests
{
    [Fact]
    public void TheExactWindowIsThePointsInsideOrOnTheEdge()
    {
        var random = new Random(1);
        for (int round = 0; round < 150; round++)
        {
            (double X, double Y)[] outline = RandomOutline(random, random.Pick(4, 9, 25));
            PolygonAlgorithm algorithm = random.Pick(Enum.GetValues<PolygonAlgorithm>());
            Offset[] expected = [.. Plain.Box(61, 61).Where(at => Depth(outline, at.X, at.Y) >= -1e-9)];
            var options = new PolygonOptions { Origin = (0, 0), Algorithm = algorithm };
            if (expected.Length == 0)
            {
                Assert.Contains("empty", Assert.Throws<ArgumentException>(() => FilterWindow.Polygon(outline, options)).Message);
                continue;
            }

            Assert.Equal(expected, ShapeOfOneDarkPixel(FilterWindow.Polygon(outline, options), 30));
        }
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.8)]
    [InlineData(1.5)]
    [InlineData(4)]
    [InlineData(30)]
    public void TheToleranceIsAGuarantee(double tolerance)
    {
        var random = new Random((int)(tolerance * 10));
        int covered = 0;
        for (int round = 0; round < 24; round++)
        {
            int radius = random.Pick(20, 50, 90), reach = radius + 32;
            (double X, double Y)[] outline = RandomOutline(random, radius);
            PolygonAlgorithm algorithm = round % 3 == 0 ? PolygonAlgorithm.Auto : PolygonAlgorithm.Covering;
            FilterWindow window = FilterWindow.Polygon(outline, new PolygonOptions { Origin = (0, 0), Tolerance = tolerance, Algorithm = algorithm });
            HashSet<Offset> shape = [.. ShapeOfOneDarkPixel(window, reach)];

            Assert.Equal(window.Count, shape.Count);
            Assert.DoesNotContain(Plain.Box(2 * reach + 1, 2 * reach + 1), at => Depth(outline, at.X, at.Y) * (shape.Contains(at) ? -1 : 1) >= tolerance);
            covered += window.Covering is null ? 0 : 1;
        }

        Assert.InRange(covered, 12, 24);
    }

    [Fact]
    public void ACoveringFiltersLikeTheWindowItGives() => Trial.Sweep(1, trial =>
    {
        FilterWindow window = FilterWindow.Polygon(RandomOutline(trial.Random, 11), new PolygonOptions { Tolerance = 1.5, Algorithm = PolygonAlgorithm.Covering });
        Picture picture = Picture.Random(trial.Random, trial.Type, Math.Max(24, trial.AwkwardWidth()), 24);
        picture.Through(image => Extremum.Max(image, window, trial.Options))
            .ShouldBe(Plain.Extreme(picture, [.. Plain.Box(51, 51).Where(at => window.GetWeight(at.X, at.Y) > 0)], isMin: false, trial.Options));
    });

    [Fact]
    public void AutoCoversALargeHexagonInFewTaps()
    {
        FilterWindow window = FilterWindow.Polygon(Outline.Regular(6, 400), new PolygonOptions { Tolerance = 4, Rotation = 15 });
        Assert.InRange(TapSchedule.Of(window).Single().Stages.Sum(stage => stage.Length), 1, window.Height / 6);
    }

    [Fact]
    public void PlanningCanBeStopped() => Assert.Throws<OperationCanceledException>(
        () => FilterWindow.Polygon(Outline.Regular(190, 16_000), new PolygonOptions { Tolerance = 0.5, Cancellation = new CancellationToken(canceled: true) }));

    [Fact]
    public void AnOutlineTooIntricateToLayOutIsRefused()
    {
        (double X, double Y)[] comb = [.. Enumerable.Range(0, 200).Select(i => ((double)i, i % 2 * 10_000.0)), (199, -1), (0, -1)];
        Assert.Contains("rows in all", Assert.Throws<ArgumentException>(() => FilterWindow.Polygon(comb)).Message);
    }

    [Fact]
    public void TheCentroidIsTheOriginAndRotationTurnsFromXTowardY()
    {
        // The centroid is (12, 21), and the long corner points along +x.
        (double X, double Y)[] triangle = [(10, 20), (16, 21), (10, 22)];
        FilterWindow plain = FilterWindow.Polygon(triangle), turned = FilterWindow.Polygon(triangle, new PolygonOptions { Rotation = 90 });
        Assert.Equal((-2, -1, 7, 3), (plain.Left, plain.Top, plain.Width, plain.Height));
        Assert.Equal((1, 0), (turned.GetWeight(0, 4), turned.GetWeight(0, -4)));
    }

    [Theory]
    [InlineData("at least three vertices", new double[] { 0, 0, 5, 5 })]
    [InlineData("no area", new double[] { 0, 0, 1, 1, 3, 3 })]
    [InlineData("no area", new double[] { 2, 2, 2, 2, 2, 2 })]
    [InlineData("crossing edges", new double[] { 0, 0, 4, 4, 4, 0, 0, 4 })]
    [InlineData("crossing edges", new double[] { 0, 0, 4, 0, 4, 4, 2, 0, 0, 4 })]
    [InlineData("finite", new double[] { 0, 0, 4, double.NaN, 4, 0 })]
    [InlineData("finite", new double[] { 0, 0, 4, 4, double.NegativeInfinity, 0 })]
    [InlineData("too far out", new double[] { 0, 0, 1e12, 4, 0, 1e12 })]
    [InlineData("too far out", new double[] { 0, 0, 1e300, 4, 0, 1e300 })]
    public void ABadPolygonIsRefusedByItsCause(string cause, double[] coordinates) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => FilterWindow.Polygon([.. coordinates.Chunk(2).Select(pair => (pair[0], pair[1]))])).Message);

    // A star around the origin is simple. Some have whole vertices, some are thin triangles or turned bars, and either winding occurs.
    private static (double X, double Y)[] RandomOutline(Random random, double radius)
    {
        int kind = random.Next(5), count = kind == 0 ? 3 : kind == 1 ? 4 : random.Next(4, radius < 9 ? 6 : 12);
        (double sin, double cos) = Math.SinCos(random.NextDouble() * 7);
        double squeeze = (kind < 2 ? 0.04 + 0.2 * random.NextDouble() : 1) * random.Pick(-1, 1);
        return [.. Enumerable.Range(0, count).Select(i =>
        {
            double angle = (i + (kind == 1 ? 0.5 : 0.3 * random.NextDouble())) * 2 * Math.PI / count, length = kind < 3 ? radius : radius * (0.4 + 0.6 * random.NextDouble());
            (double x, double y) = (length * Math.Cos(angle), length * Math.Sin(angle) * squeeze);
            (x, y) = (x * cos - y * sin, x * sin + y * cos);
            return kind == 4 ? (Math.Round(x), Math.Round(y)) : (x, y);
        })];
    }

    /// <summary>Gets a point's distance from the outline, negative outside.</summary>
    private static double Depth((double X, double Y)[] outline, double x, double y)
    {
        (double nearest, bool inside) = (double.MaxValue, false);
        for (int i = 0; i < outline.Length; i++)
        {
            ((double ax, double ay), (double bx, double by)) = (outline[i], outline[(i + 1) % outline.Length]);
            double along = Math.Clamp(((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) * (bx - ax) + (by - ay) * (by - ay)), 0, 1);
            (double dx, double dy) = (ax + along * (bx - ax) - x, ay + along * (by - ay) - y);
            nearest = Math.Min(nearest, Math.Sqrt(dx * dx + dy * dy));
            inside ^= (ay > y) != (by > y) && x < ax + (y - ay) / (by - ay) * (bx - ax);
        }

        return inside ? nearest : -nearest;
    }

    // The pixel at p goes dark if the dark one is at p + s.
    private static Offset[] ShapeOfOneDarkPixel(FilterWindow window, int reach)
    {
        int side = 2 * reach + 1;
        Picture result = Picture.Of(SampleType.Byte, side, side, (x, y) => x == reach && y == reach ? 0 : 255).Through(image => Extremum.Min(image, window));
        return [.. Plain.Box(side, side).Where(at => result[reach - at.X, reach - at.Y] == 0)];
    }
}
