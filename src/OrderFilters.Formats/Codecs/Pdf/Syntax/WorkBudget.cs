using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Syntax;

/// <summary>
/// Bounds the bytes that are unpacked and parsed for one file, its page images apart.
/// Objects can name each other any number of times, so a small file could otherwise ask for endless work.
/// </summary>
internal sealed class WorkBudget(long fileLength, CancellationToken cancellation)
{
    private const long ForAnyFile = 16 << 20;
    private const long ForEachByte = 64;

    private long left = ForAnyFile + ForEachByte * fileLength;

    public CancellationToken Cancellation => cancellation;

    public void Spend(long bytes)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((left -= bytes) < 0)
        {
            throw new ImageFileException(ImageFileError.ImageTooLarge, "The PDF's structure unpacks to far more than that of a scan of its size.");
        }
    }
}
