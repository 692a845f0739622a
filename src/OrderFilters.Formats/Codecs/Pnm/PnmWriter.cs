using System.Text;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pnm;

/// <summary>Writes the raw Netpbm formats and PFM. Frames follow one another in the file.</summary>
internal static unsafe class PnmWriter
{
    private static readonly string[] TupleTypes = ["GRAYSCALE", "GRAYSCALE_ALPHA", "RGB", "RGB_ALPHA"];

    /// <summary>Writes whichever of PBM, PGM and PPM suits the image.</summary>
    public static void WritePnm(WriteJob job)
    {
        if (job.IsBilevel())
        {
            WritePbm(job);
        }
        else
        {
            WriteMap(job, "PNM", job.Channels < 3 ? 1 : 3);
        }
    }

    public static void WritePgm(WriteJob job) => WriteMap(job, "PGM", 1);

    public static void WritePpm(WriteJob job) => WriteMap(job, "PPM", 3);

    public static void WritePbm(WriteJob job)
    {
        job.Fit("PBM", 1, SampleType.Byte);
        if (!job.IsBilevel())
        {
            job.Warn("PBM cannot hold the depth of grey samples, so each became black or white.");
        }

        WriteFrames(job, 1, frame => $"P4\n{frame.Width} {frame.Height}\n");
    }

    public static void WritePam(WriteJob job)
    {
        job.Fit("PAM", job.Channels, SampleType.UInt16);
        WriteFrames(job, 8 * job.SampleType.Bytes(), frame =>
            $"P7\nWIDTH {frame.Width}\nHEIGHT {frame.Height}\nDEPTH {job.Channels}\nMAXVAL {Maximum(job)}\nTUPLTYPE {TupleTypes[job.Channels - 1]}\nENDHDR\n");
    }

    public static void WritePfm(WriteJob job)
    {
        job.RequireCanvas("PFM", int.MaxValue, animated: false);
        job.Fit("PFM", job.Channels < 3 ? 1 : 3, SampleType.Single, shallowest: SampleType.Single);
        WriteFrames(job, 32, frame => $"P{(job.Channels == 1 ? 'f' : 'F')}\n{frame.Width} {frame.Height}\n-1.0\n");
    }

    private static int Maximum(WriteJob job) => (int)job.SampleType.FullScale();

    private static void WriteMap(WriteJob job, string format, int channels)
    {
        job.Fit(format, channels, SampleType.UInt16);
        WriteFrames(job, 8 * job.SampleType.Bytes(), frame => $"P{(channels == 1 ? 5 : 6)}\n{frame.Width} {frame.Height}\n{Maximum(job)}\n");
    }

    private static void WriteFrames(WriteJob job, int bits, Func<Frame, string> header)
    {
        // Floats go little-endian and from the bottom up; integers the other way in both.
        bool floats = bits == 32;
        foreach (Frame frame in job.Frames)
        {
            job.Output.Write(Encoding.ASCII.GetBytes(header(frame)));
            using var scratch = new Scratch();
            int rowBytes = PackedRows.Bytes(frame.Width * job.Channels, bits);
            byte* row = scratch.Take<byte>(rowBytes);
            for (int y = 0; y < frame.Height; y++)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                PackedRows.Load(frame.Planes, floats ? frame.Height - 1 - y : y, bits, bigEndian: !floats, blackIsOne: true, row);
                job.Output.Write(new ReadOnlySpan<byte>(row, rowBytes));
            }
        }
    }
}
