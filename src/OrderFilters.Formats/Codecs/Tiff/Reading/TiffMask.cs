using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>A page's transparency mask. It travels as a small TIFF file of its own, still coded, and is decoded only to be written.</summary>
internal static class TiffMask
{
    public const string Name = "the internal mask";

    /// <summary>Copies a mask out of its file.</summary>
    /// <exception cref="ImageFileException">It is damaged, or does not lie pixel on pixel with its page.</exception>
    public static byte[] Capture(TiffDirectory directory, TiffPage owner, long mostTagBytes, ReadOptions options)
    {
        using var job = new ReadJob(options);
        var mask = new TiffPage(directory);
        if (mask.Width != owner.Width || mask.Height != owner.Height || mask.SampleType != SampleType.Byte || mask.IsDecodedToRgb)
        {
            throw ImageFileException.Unsupported("a mask of another size or kind than its page");
        }

        var segments = new TiffSegments(mask, job);
        ByteSource source = directory.Structure.Source;
        var file = new MemoryStream { Position = TiffFieldWriter.HeaderBytes };
        double[] offsets = new double[segments.Offsets.Length];
        double[] lengths = new double[offsets.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            byte[] coded = source.ReadAt(segments.Offsets[i], Math.Min(segments.Lengths[i], source.Length - segments.Offsets[i]));
            offsets[i] = file.Position <= source.Length ? file.Position : throw ImageFileException.Corrupt("its strips overlap");
            lengths[i] = coded.Length;
            file.Write(coded);
        }

        TiffFields fields = new TiffFieldCopier(mostTagBytes, _ => throw ImageFileException.Corrupt("a tag is unreadable"))
            .Copy(directory, entry => entry.Tag is not (TiffTags.StripOffsets or TiffTags.StripByteCounts or TiffTags.TileOffsets or TiffTags.TileByteCounts or TiffTags.SubDirectories));
        fields.SetLongs(TiffTags.StripOffsets, offsets);
        fields.SetLongs(TiffTags.StripByteCounts, lengths);
        new TiffFieldWriter(file, big: false, fields.BigEndian).Finish([fields]);
        return file.ToArray();
    }

    /// <summary>Decodes what <see cref="Capture"/> made to its stored numbers, turned as its page was. The caller disposes the frame.</summary>
    public static Frame Decode(byte[] file, int turn, CancellationToken cancellation) =>
        ReadJob.ReadPage(new ReadOptions(), new Effort(0, cancellation), job =>
        {
            var structure = new TiffStructure(new ByteSource(new MemoryStream(file)));
            var mask = new TiffPage(structure.ReadDirectory(structure.FirstOffset)) { IsRaw = true };
            Plane[] planes = TiffSegmentDecoder.DecodeAll(mask, new TiffSegments(mask, job), 0, job).Planes;
            if (mask.IsFax)
            {
                BitPlanes.Narrow(planes[0]);
            }

            job.AddFrame(planes, orientation: turn, metadata: new FrameMetadata { Storage = new PageStorage(mask.Bits, planes.Length) });
        });
}
