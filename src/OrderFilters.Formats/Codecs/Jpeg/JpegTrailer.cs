using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Metadata.Directories;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Sorts what follows a JPEG's end marker: previews go, other pictures are a loss, and the rest is carried.</summary>
internal static class JpegTrailer
{
    private const ushort PictureList = 0xB002;
    private const int EntryLength = 16;
    private const int LargeThumbnailClass = 1;

    // Cameras put a short header or padding before a picture. Further in, it is a part of something else, such as a video.
    private const int LongestLead = 256;

    public static void Take(byte[] trailer, byte[]? pictureIndex, long mainPixels, ReadJob job)
    {
        bool[] listedAsPreview = ReadIndex(pictureIndex);
        int at = 0, lost = 0;
        for (int number = 1; EmbeddedJpegs.Find(trailer, at) is { } picture; number++)
        {
            bool isListed = number < listedAsPreview.Length;
            if (!isListed && trailer.AsSpan(at..picture.Start).Trim([(byte)0, (byte)0xFF]).Length > LongestLead)
            {
                break;
            }

            bool isPreview = isListed ? listedAsPreview[number] : picture.Pixels < mainPixels;
            lost += isPreview ? 0 : 1;
            at = picture.End;
        }

        if (lost > 0)
        {
            string pictures = lost == 1 ? "second picture was" : $"{lost} further pictures were";
            job.Lose($"The source's {pictures} left out, such as a stereo view, a depth map or an HDR gain map.", LossKind.Metadata);
        }

        if (trailer.AsSpan(at).ContainsAnyExcept((byte)0, (byte)0xFF))
        {
            job.Items.Add(new CarriedItem(JpegItems.Trailer, "", "the data after the JPEG's end, such as a motion photo's video", trailer[at..]));
        }
    }

    // CIPA DC-007 lists each picture with its kind.
    private static bool[] ReadIndex(byte[]? index)
    {
        if (index is null || ExifBlock.MainDirectory(index) is not { } directory)
        {
            return [];
        }

        byte[] entries = directory.Bytes(PictureList) ?? [];
        TiffStructure structure = directory.Structure;
        bool[] isPreview = new bool[entries.Length / EntryLength];
        for (int i = 0; i < isPreview.Length; i++)
        {
            isPreview[i] = (byte)(structure.Integer(entries.AsSpan(i * EntryLength, 4)) >> 16) == LargeThumbnailClass;
        }

        return isPreview;
    }
}
