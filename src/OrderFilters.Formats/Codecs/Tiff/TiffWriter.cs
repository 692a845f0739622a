using OrderFilters.Formats.Codecs.Tiff.Writing;
using OrderFilters.Formats.Common.Documents;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>
/// Writes the pixels of all pages, and then their directories. By then it is known whether the file needs BigTIFF,
/// and what a stack's description must say. Uncompressed slices also lie end to end, as ImageJ takes for granted.
/// </summary>
internal static class TiffWriter
{
    public static void Write(WriteJob job) => Write(job, big: false);

    /// <summary>Writes BigTIFF if that is asked for, or if the file is too long for TIFF.</summary>
    public static void Write(WriteJob job, bool big)
    {
        job.Keep(Traits.Pages | Traits.Resolution | Traits.NoData | Traits.DataBand | Traits.IccProfile | Traits.Compression);
        if (job.Options.Compression == FileCompression.Jpeg)
        {
            job.Fit("JPEG compression", job.Channels < 3 ? 1 : 3, SampleType.Byte);
        }

        var tags = new FileTags(job);
        var encoder = new PageEncoder(job, tags.Reader, tags.BigEndian);
        List<WrittenPage> pages = WritePages(encoder);

        // The programs that describe a stack read all its slices as they read the first.
        if (tags.Reader != StackReader.None && pages.Exists(page => page.IsAsSource != pages[0].IsAsSource && page.Layout != pages[0].Layout))
        {
            encoder = encoder with { IsPlain = true };
            pages = WritePages(encoder);
        }

        if (job.Options.Compression is FileCompression.Auto or FileCompression.Source && PlanTrial.BetterPlan(encoder, pages) is { } plan)
        {
            pages = WritePages(encoder with { Plan = plan });
        }

        tags.AddTo(pages);
        var directories = new List<TiffFields>();
        pages.ForEach(page => directories.AddRange(page.Directories));
        long length = job.Output.Position;
        directories.ForEach(directory => length += TiffFieldWriter.MostBytes(directory));
        new TiffFieldWriter(job.Output, big || length > uint.MaxValue, tags.BigEndian).Finish(directories);
    }

    // Starts the file afresh.
    private static List<WrittenPage> WritePages(PageEncoder encoder)
    {
        Stream output = encoder.Job.Output;
        if (output.Position > 0)
        {
            output.Position = 0;
            output.SetLength(0);
        }

        output.Write(new byte[TiffFieldWriter.HeaderBytes]);
        var pages = new List<WrittenPage>();
        bool oneByOne = OrderedPages.PagesAtOnce(encoder.Job) == 1;
        OrderedPages.Run(encoder.Job, Encode, Append);
        return pages;

        Coded Encode(int index, Frame frame, Effort effort)
        {
            PageBuffer? buffer = oneByOne ? null : new PageBuffer();
            return new Coded(encoder.Write(index, frame, buffer ?? output), buffer);
        }

        void Append(int index, Coded coded)
        {
            using PageBuffer? buffer = coded.Buffer;
            if (buffer is not null)
            {
                Array.ForEach(coded.Page.Directories, directory => MoveStrips(directory, output.Position));
                buffer.WriteTo(output);
            }

            pages.Add(coded.Page);
        }
    }

    private static void MoveStrips(TiffFields directory, long distance) => directory.Set(
        TiffField.Of(TiffTags.StripOffsets, TiffType.Long8, Array.ConvertAll(directory.Find(TiffTags.StripOffsets)!.Numbers(), offset => offset + distance)));

    /// <summary>A page, with its pixels if they have yet to reach the file.</summary>
    private sealed record Coded(WrittenPage Page, PageBuffer? Buffer);
}
