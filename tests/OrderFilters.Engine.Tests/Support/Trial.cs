using System.Runtime.CompilerServices;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tests;

/// <summary>One seeded case of a property test.</summary>
internal sealed record Trial(Random Random, SampleType Type, FilterOptions Options)
{
    public static VectorWidth[] VectorWidths { get; } = [.. Enum.GetValues<VectorWidth>().Where(width => width <= Simd.Widest)];

    /// <summary>Runs a check some rounds for every sample type, vector width and border. A failure names its case.</summary>
    public static void Sweep(int rounds, Action<Trial> check, SampleType[] types = null, [CallerMemberName] string test = "")
    {
        foreach (SampleType type in types ?? Enum.GetValues<SampleType>())
        {
            foreach ((VectorWidth width, BorderMode border, int round) in
                from width in VectorWidths from border in Enum.GetValues<BorderMode>() from round in Enumerable.Range(0, rounds) select (width, border, round))
            {
                var random = new Random($"{test} {type} {width} {border} {round}".Aggregate(17, (hash, letter) => hash * 31 + letter));
                var options = new FilterOptions
                {
                    Border = border,
                    BorderValue = type == SampleType.Single ? random.Next(9) / 8.0 : random.Next((int)type.FullScale() + 1),
                    IncludeAlpha = random.Next(2) == 0,
                    ThreadCount = random.Next(1, 5),
                    VectorWidth = width,
                };
                try
                {
                    check(new Trial(random, type, options));
                }
                catch (Exception failure)
                {
                    throw new InvalidOperationException($"{type}, {width}, {border}, round {round}: {failure.Message}", failure);
                }
            }
        }
    }

    /// <summary>Picks a width that is tiny, or within one of a whole number of vectors.</summary>
    public int AwkwardWidth() => Random.Next(4) == 0
        ? Random.Next(1, 6)
        : Math.Max(4, Options.VectorWidth.Lanes(Type.Bytes())) * Random.Pick(1, 1, 2, 4) + Random.Next(-1, 2);

    /// <summary>Makes a random picture of an awkward width, now and then with more channels.</summary>
    public Picture Picture(int tallest = 12, int frames = 1, bool oddFloats = true) =>
        Tests.Picture.Random(Random, Type, AwkwardWidth(), Random.Next(1, tallest + 1), Random.Pick(1, 1, 1, 1, 2, 3, 4), frames, oddFloats);

    /// <summary>Makes rows of whole numbers up to <paramref name="heaviest"/>, not all 0.</summary>
    public int[][] Rows(int longestSide, int heaviest = 1)
    {
        (int width, int height, double share) = (Random.Next(1, longestSide + 1), Random.Next(1, longestSide + 1), Random.Pick(0.05, 0.5, 0.9));
        int[][] rows = [.. Enumerable.Range(0, height).Select(_ =>
            Enumerable.Range(0, width).Select(_ => Random.NextDouble() < share ? Random.Next(1, heaviest + 1) : 0).ToArray())];
        rows[Random.Next(height)][Random.Next(width)] = heaviest;
        return rows;
    }
}

internal static class RandomExtensions
{
    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
