using BitMiracle.LibTiff.Classic;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using LibTiff = BitMiracle.LibTiff.Classic.Tiff;

namespace OrderFilters.Formats.Codecs.Tiff.Reading;

/// <summary>The codings that LibTiff.NET does for us: ThunderScan, and the layouts of YCbCr and old-style JPEG that our own readers leave.</summary>
internal static class LibTiffCodecs
{
    private const int PixelsWorthAThread = 1 << 22;

    // LibTiff reports faults to one handler for the process, and then carries on.
    [ThreadStatic]
    private static Faults? current;

    static LibTiffCodecs() => LibTiff.SetErrorHandler(new FaultListener());

    /// <summary>Decodes one strip. LibTiff gets it in a file made for the purpose, so it never meets the real one's directories.</summary>
    public static byte[] DecodeStrip(TiffPage page, ReadOnlySpan<byte> strip, int width, int rows, ReadJob job)
    {
        var fields = new TiffFields();
        fields.SetLongs(TiffTags.Width, width);
        fields.SetLongs(TiffTags.Height, rows);
        fields.SetLongs(TiffTags.RowsPerStrip, rows);
        fields.SetLongs(TiffTags.StripOffsets, TiffFieldWriter.HeaderBytes);
        fields.SetLongs(TiffTags.StripByteCounts, strip.Length);
        fields.SetShorts(TiffTags.BitsPerSample, page.Bits);
        fields.SetShorts(TiffTags.Compression, (int)page.Compression);
        fields.SetShorts(TiffTags.Photometric, (int)TiffPhotometric.MinIsWhite);

        var file = new MemoryStream { Position = TiffFieldWriter.HeaderBytes };
        file.Write(strip);
        new TiffFieldWriter(file, big: false, bigEndian: false).Finish([fields]);
        file.Position = 0;
        byte[] decoded = new byte[(long)rows * PackedRows.Bytes(width, page.Bits)];
        Faults faults = Decode(file, tiff => tiff.ReadEncodedStrip(0, decoded, 0, decoded.Length) >= 0, (long)width * rows, job);
        return faults.First is null ? decoded
            : throw (faults.EndedEarly ? ImageFileException.DataEndsEarly() : ImageFileException.Corrupt("its compressed data is invalid"));
    }

    /// <summary>Decodes a whole page to 8-bit grey or RGB, as it is stored and not yet upright.</summary>
    public static Plane[] DecodeColors(TiffPage page, byte[] file, ReadJob job)
    {
        long offset = page.Directory.Offset;
        DirectoryClaims.Require(file, offset);
        int[] pixels = new int[(long)page.Width * page.Height];
        Faults faults = Decode(new MemoryStream(file), Read, pixels.Length, job);
        if (faults.Error is not null || faults.EndedEarly)
        {
            throw ImageFileException.Corrupt($"its YCbCr or old-style JPEG data cannot be decoded ({faults.Error ?? faults.First})");
        }

        Plane[] planes = job.NewPlanes(page.Width, page.Height, 4, SampleType.Byte);
        RowBands.ForEachRow(planes[0], y => Interleaving.Split(MemoryMarshal.AsBytes(pixels.AsSpan(y * page.Width, page.Width)), planes, y), job.Cancellation);
        return planes[..page.Samples];

        bool Read(LibTiff tiff) => tiff.SetSubDirectory(offset) && SeesSameSize(tiff, page) && tiff.ReadRGBAImageOriented(
            page.Width, page.Height, pixels, (BitMiracle.LibTiff.Classic.Orientation)tiff.GetFieldDefaulted(TiffTag.ORIENTATION)[0].ToInt(), stopOnError: true);
    }

    // Of a tag that is there twice, LibTiff may take the other, and only ours was held against the limit on pixels.
    private static bool SeesSameSize(LibTiff tiff, TiffPage page) =>
        tiff.GetField(TiffTag.IMAGEWIDTH)?[0].ToInt() == page.Width && tiff.GetField(TiffTag.IMAGELENGTH)?[0].ToInt() == page.Height;

    private static Faults Decode(Stream file, Func<LibTiff, bool> read, long pixels, ReadJob job) => ForeignCode.Run(
        () =>
        {
            Faults faults = current = new Faults();
            try
            {
                using LibTiff? tiff = LibTiff.ClientOpen("page", "rc", file, new TiffStream());
                if (tiff is null || !read(tiff))
                {
                    faults.Add("it gave no pixels", isError: true);
                    faults.EndedEarly = true;
                }
            }
            catch (Exception exception) when (ForeignCode.BlamesData(exception))
            {
                throw ImageFileException.Corrupt("its compressed data is invalid", exception);
            }

            return faults;
        },
        pixels > PixelsWorthAThread ? job.Cancellation : CancellationToken.None);

    private sealed class Faults
    {
        public string? First { get; private set; }

        public string? Error { get; private set; }

        public bool EndedEarly { get; set; }

        public void Add(string message, bool isError)
        {
            First ??= message;
            Error ??= isError ? message : null;
            EndedEarly |= message.Contains("Premature EOF", StringComparison.Ordinal) || message.Contains("Premature end", StringComparison.Ordinal);
        }
    }

    private sealed class FaultListener : TiffErrorHandler
    {
        public override void ErrorHandler(LibTiff tif, string method, string format, params object[] args) => current?.Add(Text(format, args), isError: true);

        public override void WarningHandler(LibTiff tif, string method, string format, params object[] args) => current?.Add(Text(format, args), isError: false);

        private static string Text(string format, object[] args) => string.Format(System.Globalization.CultureInfo.InvariantCulture, format, args);
    }
}
