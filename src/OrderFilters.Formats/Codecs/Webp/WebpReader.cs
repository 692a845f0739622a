using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;
using Sdcb.SimdCodecs.Webp;

namespace OrderFilters.Formats.Codecs.Webp;

/// <summary>Reads WebP, still or animated, through Sdcb.SimdCodecs.</summary>
internal static unsafe class WebpReader
{
    // Even a flat lossy picture takes several times more than a byte for this many pixels.
    private const double MostLossyPixelsPerByte = 1 << 13;

    public static void Read(ByteSource source, ReadJob job)
    {
        var chunks = new WebpChunks(job);
        byte[] file = chunks.Load(source);
        try
        {
            WebpInfo info = WebpDecoder.ReadInfo(file);
            job.Claim(info.Width, info.Height, info.FrameCount);
            job.RequireData(info.Format == WebpFormat.Lossy ? (double)info.Width * info.Height / MostLossyPixelsPerByte : 0, source);
            using var scratch = new Scratch();
            int length = checked(4 * info.Width * info.Height);
            byte* rgba = scratch.Take<byte>(length);
            if (info.Format != WebpFormat.Animated)
            {
                WebpDecoder.DecodeTo(file, new Span<byte>(rgba, length), 4 * info.Width, job.Cancellation);
                job.AddFrame(ToPlanes(rgba, info, info.HasAlpha, job), metadata: Describe(0, info));
                return;
            }

            var animation = new WebpAnimationDecoder(file);
            job.IsAnimation = true;
            job.PlayCount = animation.LoopCount;
            for (int i = 0; i < info.FrameCount; i++)
            {
                job.AddFrame(
                    animation.TryDecodeNextFrame(new Span<byte>(rgba, length), out WebpFrameInfo frame, job.Cancellation)
                        ? ToPlanes(rgba, info, withAlpha: true, job)
                        : throw ImageFileException.DataEndsEarly(),
                    delayMilliseconds: frame.DurationMs,
                    metadata: Describe(i, info));
            }

            if (!info.HasAlpha)
            {
                job.DropOpaqueAlpha();
            }
        }
        catch (Exception exception) when (ForeignCode.BlamesData(exception))
        {
            throw ImageFileException.Corrupt($"its WebP data is invalid ({exception.Message.TrimEnd('.')})", exception);
        }

        FrameMetadata Describe(int index, WebpInfo info) => new() { Storage = new PageStorage(8, info.HasAlpha ? 4 : 3), Coding = chunks.Codings[index] };
    }

    private static Plane[] ToPlanes(byte* rgba, WebpInfo info, bool withAlpha, ReadJob job)
    {
        Plane[] planes = job.NewPlanes(info.Width, info.Height, 4, SampleType.Byte);
        RowBands.ForEachRow(planes[0], y => PackedRows.Store(rgba + 4L * y * info.Width, info.Width, planes, y), job.Cancellation);
        return withAlpha ? planes : planes[..3];
    }
}
