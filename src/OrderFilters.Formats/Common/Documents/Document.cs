using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Documents;

/// <summary>What a page will be once it is read and upright.</summary>
internal readonly record struct PageShape(int Width, int Height, int Channels, SampleType SampleType);

/// <summary>Reads the pages of a file: all at once if they are few, and otherwise each when it is asked for.</summary>
internal static class Document
{
    // Below this, a source and a few results fit in memory anywhere, and a damaged page is found on reading.
    private const double MostBytesReadAtOnce = 96 << 20;

    /// <summary>Tells whether pages will be read on demand, and so after their file is closed.</summary>
    public static bool IsLong(PageShape[] pages)
    {
        (int channels, SampleType type) = Widest(pages);
        double pixels = 0;
        foreach (PageShape page in pages)
        {
            pixels += (double)page.Width * page.Height;
        }

        return pages.Length > 1 && pixels * channels * type.Bytes() > MostBytesReadAtOnce;
    }

    /// <summary>Gives a job its pages, which the caller has claimed.</summary>
    /// <param name="job">The file's job.</param>
    /// <param name="pages">The shape of each page.</param>
    /// <param name="readPage">Adds one page to the job that it is given. For a long document it runs later, on many threads.</param>
    public static void Read(ReadJob job, PageShape[] pages, Action<int, ReadJob> readPage)
    {
        if (IsLong(pages))
        {
            job.Defer(OnDemand(job.Options with { Warn = null, Cancellation = default }, pages, readPage));
            return;
        }

        for (int index = 0; index < pages.Length; index++)
        {
            try
            {
                readPage(index, job);
            }
            catch (ImageFileException refusal) when (pages.Length > 1)
            {
                throw OnPage(index, refusal);
            }
        }
    }

    private static DeferredFrames OnDemand(ReadOptions options, PageShape[] pages, Action<int, ReadJob> readPage)
    {
        (int Channels, SampleType Type) widest = Widest(pages);
        return new DeferredFrames(Array.ConvertAll(pages, page => new FrameSize(page.Width, page.Height)), Make);

        Frame Make(int index, Effort effort)
        {
            try
            {
                Frame frame = ReadJob.ReadPage(options, effort, job => readPage(index, job), widest);
                return frame.With(frame.Planes, frame.Metadata with { SourceIndex = index });
            }
            catch (ImageFileException refusal)
            {
                throw OnPage(index, refusal);
            }
        }
    }

    private static ImageFileException OnPage(int index, ImageFileException refusal) =>
        new(refusal.Error, $"{refusal.Message} This is on page {index + 1}.", refusal.InnerException);

    // The frames of an image agree, so each has all that any page has.
    private static (int Channels, SampleType Type) Widest(PageShape[] pages)
    {
        int colors = 1;
        int alphas = 0;
        SampleType type = SampleType.Byte;
        foreach (PageShape page in pages)
        {
            colors = page.Channels >= 3 ? 3 : colors;
            alphas = page.Channels % 2 == 0 ? 1 : alphas;
            type = page.SampleType > type ? page.SampleType : type;
        }

        return (colors + alphas, type);
    }
}
