using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages;

/// <summary>The cleaning of one page: its threads, vectors, progress and stopping, and the ways to make one sheet of others.</summary>
internal sealed class PageRun
{
    /// <summary>The side of the closing that finds the paper. Darker things that are wider still are found among cells.</summary>
    public const int PaperWindow = 2 * Sheet.Apron - 1;

    private readonly FilterOptions options;

    public PageRun(FilterImage image, FilterOptions options)
    {
        this.options = options;
        Quiet = options with { Progress = null, Explain = null };
        Filter = new FilterRun(image, Quiet, BorderMode.Ignore);
    }

    /// <summary>Gets the options for a step, which tells neither its progress nor its algorithm.</summary>
    public FilterOptions Quiet { get; }

    public FilterRun Filter { get; }

    public void Report(double fraction) => options.Progress?.Invoke(fraction);

    public void Explain(FormattableString finding) => options.Explain?.Invoke(FormattableString.Invariant(finding));

    /// <summary>Makes a kernel that computes in floats.</summary>
    public TKernel Create<TKernel>(INumberKernelFactory<TKernel> factory) => Specialization.ForNumbers<float, TKernel>(options.VectorWidth, factory);

    /// <summary>Shares tiles among the threads.</summary>
    public void ForEach(Tiling tiling, Func<Scratch, INumberKernelFactory<ITileKernel>> factory) => Filter.ForEach(tiling, scratch => Create(factory(scratch)));

    public void ForEachRow(Sheet sheet, Action<int> doRow) => EachRow.Run(sheet.Whole, Quiet, y =>
    {
        if (y < sheet.Height)
        {
            doRow(y);
        }
    });

    /// <summary>Makes a sheet a row at a time, on all threads. The action is given the sheet and the row to fill.</summary>
    public Sheet Make(int width, int height, Action<Sheet, int> fillRow)
    {
        var sheet = new Sheet(width, height);
        try
        {
            ForEachRow(sheet, y =>
            {
                fillRow(sheet, y);
                sheet.Surround(y);
            });
            return sheet;
        }
        catch
        {
            sheet.Dispose();
            throw;
        }
    }

    public Sheet Min(Sheet sheet, int side) => new(Apply(sheet.Whole, side, MorphologyOperation.Erode));

    public Sheet Max(Sheet sheet, int side) => new(Max(sheet.Whole, side));

    public Plane Max(Plane plane, int side) => Apply(plane, side, MorphologyOperation.Dilate);

    /// <summary>
    /// Gives the paper behind the ink. The closing sees the apron, so a dark strip along the border,
    /// however narrow, counts as paper and is not taken for a stroke.
    /// </summary>
    public Sheet Paper(Sheet sheet) => new(Apply(sheet.Whole, PaperWindow, MorphologyOperation.Close));

    private Plane Apply(Plane plane, int side, MorphologyOperation operation)
    {
        using var source = new FilterImage([new Frame([plane.Share()])], ImageMetadata.None);
        using FilterImage result = Morphology.Apply(source, FilterWindow.Box(side, side), operation, Quiet);
        using FilterImage.Lease lease = result.Use();
        return lease.Frames[0].Planes[0].Share();
    }
}
