using OrderFilters.Formats.Codecs.Tiff.Reading;
using OrderFilters.Formats.Codecs.Tiff.Stacks;
using OrderFilters.Formats.Codecs.Tiff.Tags;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Documents;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff;

/// <summary>Reads TIFF and BigTIFF: every page, or every slice of a stack that has one directory.</summary>
internal sealed class TiffReader
{
    private readonly TiffChain chain;
    private readonly List<TiffPage> pages = [];
    private readonly List<TiffSegments> layouts = [];
    private readonly int slices = 1;
    private readonly Lazy<byte[]> wholeFile;

    // Checks all that can be known without decoding a page.
    private TiffReader(ByteSource source, ReadJob job)
    {
        chain = new TiffChain(source, job);
        wholeFile = new Lazy<byte[]>(() => source.ReadAt(0, source.Length));
        bool isImageJ = TiffStack.DescriptionsOf(chain.Pages[0]).Exists(ImageJDescription.Matches);
        foreach (TiffDirectory directory in chain.Pages)
        {
            pages.Add(new TiffPage(directory) { IsRaw = job.Raw, IsImageJ = isImageJ });
            job.Claim(pages[^1].Width, pages[^1].Height);
            layouts.Add(new TiffSegments(pages[^1], job));
        }

        if (pages.Count == 1)
        {
            slices = ClaimSlices(pages[0], layouts[0], job);
        }
    }

    public static void Read(ByteSource source, ReadJob job)
    {
        var reader = new TiffReader(source, job);
        PageShape[] shapes = reader.Shapes();
        if (Document.IsLong(shapes))
        {
            // The pages outlive the file, so they are listed again from a copy of it. Their pixels are claimed already.
            using var listing = new ReadJob(job.Options);
            reader = new TiffReader(source.ToMemory(job.Cancellation), listing);
            shapes = reader.Shapes();
        }

        var tags = new TagReader(reader.chain, reader.pages[0], shapes.Length, job);
        List<TiffPage> even = reader.pages.FindAll(page => page.Channels % 2 == 0);
        job.LastChannelIsData = even.Count > 0 && !even.Exists(page => page.HasAlpha);
        Document.Read(job, shapes, (frame, pageJob) => reader.ReadFrame(frame, tags, pageJob));
    }

    // ImageJ, tifffile and MetaMorph can give a stack one directory, and lay the other slices straight after the first.
    private static int ClaimSlices(TiffPage page, TiffSegments segments, ReadJob job)
    {
        long slices = TiffStack.AnnouncedSlices(page.Directory, (long)page.Width * page.Height * page.Samples);
        if (slices <= 1)
        {
            return 1;
        }

        if (page.Compression != TiffCompression.None || page.Planar || page.IsDecodedToRgb || segments.Width != page.Width)
        {
            job.Warn($"The description announces {slices} slices, but the file holds one.");
            return 1;
        }

        job.Claim(page.Width, page.Height, slices - 1);
        job.RequireData((double)segments.RowBytes * page.Height * (slices - 1), page.Directory.Structure.Source);
        page.Directory.Structure.Source.Require(segments.Offsets[0], slices * segments.RowBytes * page.Height);
        return checked((int)slices);
    }

    private PageShape[] Shapes()
    {
        var shapes = new PageShape[pages.Count * slices];
        for (int frame = 0; frame < shapes.Length; frame++)
        {
            TiffPage page = pages[frame / slices];
            shapes[frame] = Orientation.SwapsAxes(page.Turn)
                ? new PageShape(page.Height, page.Width, page.Channels, page.SampleType)
                : new PageShape(page.Width, page.Height, page.Channels, page.SampleType);
        }

        return shapes;
    }

    private void ReadFrame(int frame, TagReader tags, ReadJob job)
    {
        (int index, int slice) = Math.DivRem(frame, slices);
        TiffPage page = pages[index];
        TiffSegments segments = layouts[index];
        PageStorage storage = TiffColors.StorageOf(page);
        DecodedPage decoded = page.IsDecodedToRgb
            ? DecodeToRgb(page, segments, job)
            : TiffSegmentDecoder.DecodeAll(page, segments, (long)slice * segments.RowBytes * page.Height, job);
        Plane[] planes = page.IsDecodedToRgb ? decoded.Planes : TiffColors.Interpret(page, storage, decoded.Planes, job);
        var metadata = new FrameMetadata
        {
            Storage = page.IsDecodedToRgb ? new PageStorage(8, planes.Length) : storage,
            Coding = new PageCoding(page.Compression.Method()) { Predictor = (int)page.Predictor, Jpeg = decoded.Jpeg },
            Items = tags.ItemsOf(index, page, segments, job),
        };
        job.AddFrame(planes, page.Directory.Resolution, orientation: page.Turn, metadata: metadata);
    }

    private DecodedPage DecodeToRgb(TiffPage page, TiffSegments segments, ReadJob job) =>
        TiffYCbCr.Reads(page) ? new DecodedPage(TiffYCbCr.Decode(page, segments, job))
        : OldJpegStrips.Reads(page, segments) ? OldJpegStrips.Decode(page, segments, job)
        : new DecodedPage(LibTiffCodecs.DecodeColors(page, wholeFile.Value, job));
}
