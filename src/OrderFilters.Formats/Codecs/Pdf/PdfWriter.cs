using System.Security.Cryptography;
using OrderFilters.Formats.Codecs.Pdf.Images;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Documents;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Pdf;

/// <summary>Writes frames as the pages of a PDF: into the document that they came from if they still fit it, and otherwise into a new one.</summary>
internal static class PdfWriter
{
    public static void Write(WriteJob job)
    {
        int channels = job.Metadata.LastChannelIsData ? job.Channels - 1 : job.Channels;
        job.Fit("PDF", channels, job.Options.Compression == FileCompression.Jpeg ? SampleType.Byte : SampleType.UInt16);
        job.Keep(Traits.Pages | Traits.Resolution | Traits.Compression);
        PdfShell? shell = job.Take(PdfShell.Kind) is [var item] ? new PdfShell(item.Bytes, job.Cancellation) : null;
        if (shell?.Slots.Select(slot => slot.Size).SequenceEqual(Enumerable.Range(0, job.FrameCount).Select(job.SizeOf)) ?? false)
        {
            Refill(shell, job);
        }
        else
        {
            WriteNew(job);
        }
    }

    private static void WriteNew(WriteJob job)
    {
        var output = new PdfOutput(job.Output, Version(job, "1.4"), null, job.Cancellation);
        var document = new NewDocument(job);
        var encoder = new ImageEncoder(job);
        OrderedPages.Run(job, (_, frame, _) => (Coded: encoder.Encode(frame, turn: 1), frame.Resolution), (index, page) =>
        {
            page.Coded.SetColorSpace(document.CalibrationFor(page.Coded.Colors));
            output.WriteImage(page.Coded.Image, page.Coded.Image);
            encoder.Recycle(page.Coded);
            document.AddPage(page.Coded.Image, job.SizeOf(index), page.Resolution);
        });
        output.Finish(document.Finish());
    }

    private static void Refill(PdfShell shell, WriteJob job)
    {
        // All of these are in the shell.
        job.Take(PdfInventory.PartKind);
        job.Take(CarriedKinds.Text);
        job.Take(CarriedKinds.Xmp);
        job.Keep(Traits.IccProfile);

        var output = new PdfOutput(job.Output, Version(job, shell.Version), null, job.Cancellation);
        var encoder = new ImageEncoder(job);
        var shared = new Dictionary<string, PdfDictionary>();
        OrderedPages.Run(job, (index, frame, _) => encoder.Encode(frame, shell.Slots[index].Turn), (index, coded) =>
        {
            ImageSlot slot = shell.Slots[index];
            PdfDictionary twin = slot.SharedWith is null ? slot.Stub : FirstEqual(coded, slot, shared);
            if (twin == slot.Stub || !output.TryRedirect(slot.Stub, twin))
            {
                coded.SetColorSpace(slot.Colors == coded.Colors ? slot.Stub.Stored("ColorSpace") : null);
                foreach ((string key, PdfValue value) in slot.Stub.Entries)
                {
                    coded.Image.Entries.TryAdd(key, value);
                }

                output.WriteImage(coded.Image, slot.Stub);
            }

            encoder.Recycle(coded);
        });
        output.Finish(shell.NewTrailer());
    }

    // Pages that shared an image still do, where the filters have left them equal. Gives the stub of the first such page.
    private static PdfDictionary FirstEqual(CodedImage coded, ImageSlot slot, Dictionary<string, PdfDictionary> written)
    {
        IEnumerable<string> hashes = coded.Buffers.Select(buffer => Convert.ToHexString(SHA256.HashData(buffer.GetBuffer().AsSpan(0, (int)buffer.Length))));
        string key = $"{slot.SharedWith} {coded.Image.Name("Filter")} {Convert.ToHexString(coded.Palette ?? [])} {string.Join(' ', hashes)}";
        return written.TryAdd(key, slot.Stub) ? slot.Stub : written[key];
    }

    // Alpha came with version 1.4, and 16 bits with 1.5.
    private static string Version(WriteJob job, string wanted)
    {
        string needed = job.SampleType == SampleType.UInt16 ? "1.5" : job.Channels % 2 == 0 ? "1.4" : "1.2";
        return string.CompareOrdinal(wanted, needed) > 0 ? wanted : needed;
    }
}
