using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Reads JPEG files.</summary>
internal static class JpegReader
{
    public static void Read(ByteSource source, ReadJob job)
    {
        var segments = new JpegSegmentReader(job);
        JpegPicture picture = JpegPicture.Decode(source, job, null, Admit, segments.Take);
        Plane[] planes = picture.Planes;
        segments.Finish();
        if (picture.Length < source.Length)
        {
            byte[] trailer = source.ReadAt(picture.Length, source.Length - picture.Length);
            JpegTrailer.Take(trailer, segments.PictureIndex, (long)planes[0].Width * planes[0].Height, job);
        }

        if (planes.Length == 4)
        {
            string profile = job.IccProfile is null ? "" : " and their ICC profile";
            job.Lose($"The source's CMYK inks{profile} were lost, because it was read as RGB.", LossKind.Samples);
            job.IccProfile = null;

            // JPEG stores 0 for full ink.
            planes = ColorModels.RgbFromInvertedCmyk(planes, job.Cancellation);
        }

        var metadata = new FrameMetadata
        {
            Storage = new PageStorage(8, planes.Length),
            Coding = new PageCoding(CodingMethod.Jpeg) { Jpeg = picture.Settings },
        };
        job.AddFrame(planes, segments.Resolution, metadata: metadata);

        void Admit(JpegFrame header)
        {
            job.Claim(header.Width, header.Height);
            job.RequireData(header.Blocks / 8.0, source);
        }
    }
}
