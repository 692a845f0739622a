namespace OrderFilters.Benchmarks;

/// <summary>Medians from 7 wide, on the mosaic.</summary>
internal sealed class RankSuite : ISuite
{
    public void Run(Bench bench) => MedianTable.Print(bench, "the mosaic", bench.Mosaics.Grey, bench.Mosaics.Words, bench.Mosaics.Floats);
}

/// <summary>The same on one photo that fills the frame, and is therefore smoother.</summary>
internal sealed class RankEnlargedSuite : ISuite
{
    public void Run(Bench bench)
    {
        Subject grey = bench.Mosaics.Enlarged;
        MedianTable.Print(bench, "one enlarged photo", grey, Mosaics.WordsOf(grey), Mosaics.FloatsOf(grey));
    }
}
