using OpenCvSharp;

namespace OrderFilters.Benchmarks;

/// <summary>Merging beside NumPy, and the work that should cost little more than our smallest filters.</summary>
internal sealed class PointwiseSuite : ISuite
{
    private const string SmallestMin = "Invoke-MinFilter -Size 3";

    public void Run(Bench bench)
    {
        Mosaics mosaics = bench.Mosaics;
        Subject[] greys = [mosaics.Grey, mosaics.Words, mosaics.Floats];
        var merging = new RatioTable(bench, "The median of nine images.", isCeiling: false);
        FilterImage[] shots = [.. Enumerable.Range(0, 9).Select(shot => Shifted(mosaics.Grey, shot))];
        PythonPeer.Add(merging, new Job("Merge-FilterImage -Operation Median", $"9 x {mosaics.Grey.Name}", shots), "numpy.median", "np.median(a, axis=0)", 20);

        var table = new RatioTable(bench, "Beside our own filters.", isCeiling: true);
        foreach (Subject subject in greys)
        {
            table.Add(new Job("Invoke-OutlierFilter -Size 3", subject), new Job("Invoke-MedianFilter -Size 3", subject), 1.3);
            table.Add(new Job("Invoke-OutlierFilter -Size 5", subject), new Job("Invoke-MedianFilter -Size 5", subject), 1.3);
            using FilterImage second = Shifted(subject, 1);
            string[] commands =
            [
                "Invoke-ArithmeticFilter -Operation Subtract -Operand $second",
                "Invoke-ArithmeticFilter -Operation Multiply -Operand $second",
                "Invoke-ArithmeticFilter -Operation Divide -Operand $second",
                "Invoke-ArithmeticFilter -Operation Add -Operand 10",
                "Invoke-ArithmeticFilter -Operation Multiply -Operand 1.2",
                $"ConvertTo-FilterImage -Crop 5,5,{Mosaics.Width - 10},{Mosaics.Height - 10}",
                "ConvertTo-FilterImage -Invert",
                "Measure-FilterImage",
            ];
            Array.ForEach(commands, command => table.Add(new Job(command, subject, second), new Job(SmallestMin, subject), 1.5));
        }

        table.Add(new Job("ConvertTo-FilterImage -Channels Grey", mosaics.Color), new Job(SmallestMin, mosaics.Color), 2);
        foreach (Subject from in greys)
        {
            foreach (Subject to in greys.Where(to => to != from))
            {
                Subject wider = from.Image.SampleType > to.Image.SampleType ? from : to;
                table.Add(new Job($"ConvertTo-FilterImage -SampleType {to.Image.SampleType}", from), $"{SmallestMin}, {wider.Name}", new Job(SmallestMin, wider).Time, 1.5);
            }
        }

        table.Add(new Job("Measure-FilterImage", Mosaics.Noise(mosaics.Grey)), mosaics.Grey.Name, new Job("Measure-FilterImage", mosaics.Grey).Time, 5);
    }

    /// <summary>Rolls the rows round, for another picture of the same kind.</summary>
    private static FilterImage Shifted(Subject subject, int step)
    {
        int rows = 1 + 37 * step;
        using var rolled = new Mat();
        Cv2.VConcat(subject.Mat.RowRange(rows, Mosaics.Height), subject.Mat.RowRange(0, rows), rolled);
        return Subject.ToImage(rolled);
    }
}
