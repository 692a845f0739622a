using OrderFilters.Formats.Codecs.Bmp;
using OrderFilters.Formats.Codecs.Gif;
using OrderFilters.Formats.Codecs.Jpeg;
using OrderFilters.Formats.Codecs.Pdf;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Codecs.Png;
using OrderFilters.Formats.Codecs.Pnm;
using OrderFilters.Formats.Codecs.Tiff;
using OrderFilters.Formats.Codecs.Webp;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Formats;

/// <summary>Picks a reader by content and a writer by extension. No codec is loaded until it is picked.</summary>
internal static class FileFormats
{
    private const int SignatureLength = 16;

    public static void Read(ByteSource source, ReadJob job)
    {
        Action<ByteSource, ReadJob> read = ReaderFor(source)
            ?? throw new ImageFileException(ImageFileError.NotAnImage, "The file is not a PNG, TIFF, JPEG, BMP, GIF, WebP or PNM image, or a PDF.");
        read(source, job);
    }

    public static Action<ByteSource, ReadJob>? ReaderFor(ByteSource source)
    {
        ReadOnlySpan<byte> start = source.ReadAt(0, Math.Min(source.Length, SignatureLength));
        source.Position = 0;
        return start switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => PngReader.Read,
            [0xFF, 0xD8, ..] => JpegReader.Read,
            [(byte)'I', (byte)'I', 42 or 43, 0, ..] or [(byte)'M', (byte)'M', 0, 42 or 43, ..] => TiffReader.Read,
            [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => GifReader.Read,
            [(byte)'B', (byte)'M', ..] when start.Length < 16 || start[15] == 0 => BmpReader.Read,
            [(byte)'P', (>= (byte)'1' and <= (byte)'7') or (byte)'f' or (byte)'F', <= (byte)' ' or (byte)'#', ..] => PnmReader.Read,
            [(byte)'R', (byte)'I', (byte)'F', (byte)'F', _, _, _, _, (byte)'W', (byte)'E', ..] => WebpReader.Read,
            _ => HasPdfHeader(source) ? PdfReader.Read : null,
        };
    }

    public static Action<WriteJob>? WriterFor(string extension) => extension.ToLowerInvariant() switch
    {
        ".png" or ".apng" => PngWriter.Write,
        ".tif" or ".tiff" => TiffWriter.Write,
        ".jpg" or ".jpeg" or ".jpe" or ".jfif" => JpegWriter.Write,
        ".bmp" => BmpWriter.Write,
        ".gif" => GifWriter.Write,
        ".webp" => WebpWriter.Write,
        ".pdf" => PdfWriter.Write,
        ".pnm" => PnmWriter.WritePnm,
        ".pbm" => PnmWriter.WritePbm,
        ".pgm" => PnmWriter.WritePgm,
        ".ppm" => PnmWriter.WritePpm,
        ".pam" => PnmWriter.WritePam,
        ".pfm" => PnmWriter.WritePfm,
        _ => null,
    };

    /// <summary>Gets what warnings call the format of an extension.</summary>
    public static string NameOf(string extension) => extension.ToUpperInvariant() switch
    {
        ".APNG" => "PNG",
        ".TIF" => "TIFF",
        ".JPG" or ".JPE" or ".JFIF" => "JPEG",
        ".WEBP" => "WebP",
        string other => other[1..],
    };

    // Mail and fax gateways put lines of their own before it.
    private static bool HasPdfHeader(ByteSource source)
    {
        ReadOnlySpan<byte> start = source.ReadAt(0, Math.Min(source.Length, PdfFile.HeaderRange));
        source.Position = 0;
        return start.StartsWith("%PDF-"u8) || start.IndexOf("\n%PDF-"u8) >= 0 || start.StartsWith("\uFEFF%PDF-"u8);
    }
}
