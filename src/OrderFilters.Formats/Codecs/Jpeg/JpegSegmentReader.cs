using System.Text;
using OrderFilters.Formats.Common.Metadata;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Jpeg;

/// <summary>Gathers the metadata in a JPEG file's segments. One that nothing here knows is carried as it is.</summary>
internal sealed class JpegSegmentReader(ReadJob job)
{
    private const byte LastApplication = 0xEF;
    private const byte Boxes = 0xEB;
    private const int LongestLabel = 24;

    // Samsung, HP and others put at most this much before a preview that fills several segments.
    private const int PreviewLead = 8;

    private readonly List<byte> resources = [];
    private byte[]?[]? profilePieces;
    private CarriedItem? density;
    private byte? unfinishedPreview;
    private bool hasXmp;

    public Resolution? Resolution { get; private set; }

    /// <summary>Gets the directory of the pictures in a multi-picture file; null for any other.</summary>
    public byte[]? PictureIndex { get; private set; }

    public void Take(byte marker, ReadOnlySpan<byte> segment)
    {
        switch (marker)
        {
            case JpegMarkers.Jfif when segment.Length >= 12 && segment.StartsWith(JpegMarkers.JfifPrefix):
                TakeJfif(segment);
                break;
            case JpegMarkers.Jfif when segment.StartsWith("JFXX\0"u8):
                // A thumbnail.
                break;
            case JpegMarkers.Exif when job.Exif is null && segment.StartsWith(ExifBlock.Prefix):
                job.SetExif(segment);
                break;
            case JpegMarkers.Exif when !hasXmp && segment.StartsWith(JpegMarkers.XmpPrefix):
                hasXmp = true;
                job.Items.Add(CarriedKinds.NewXmp(segment[JpegMarkers.XmpPrefix.Length..].ToArray()));
                break;
            case JpegMarkers.Icc when segment.Length >= 14 && segment.StartsWith(JpegMarkers.IccPrefix):
                TakeProfilePiece(segment);
                break;
            case JpegMarkers.Icc when segment.StartsWith("MPF\0"u8):
                PictureIndex = segment[4..].ToArray();
                break;
            case JpegMarkers.Photoshop when segment.StartsWith(JpegMarkers.PhotoshopPrefix):
                resources.AddRange(segment[JpegMarkers.PhotoshopPrefix.Length..]);
                break;
            case JpegMarkers.Adobe when segment.Length >= 12 && segment.StartsWith("Adobe"u8):
                job.Items.Add(new CarriedItem(JpegItems.AdobeFlags, "", "Adobe's segment", segment[..11].ToArray()) { IsHint = true });
                break;
            case JpegMarkers.Comment:
                job.Items.Add(CarriedKinds.NewText(CarriedKinds.CommentKey, segment.ToArray()));
                break;
            case Boxes when segment.StartsWith("JP"u8):
                job.Lose("The APP11 segments (content credentials or JPEG XT layers) were left out, because they fit only the original pixels.", LossKind.Metadata);
                break;
            case >= JpegMarkers.Jfif and <= LastApplication:
                TakeOther(marker, segment);
                break;
            case not JpegMarkers.LineCount:
                job.Lose($"The JPEG segment with the marker {marker:X2} was left out.", LossKind.Metadata);
                break;
        }
    }

    /// <summary>Gives the job what was spread over several segments.</summary>
    public void Finish()
    {
        job.IccProfile = JoinProfile();
        if (resources.Count > 0)
        {
            job.Items.AddRange(PhotoshopResources.Split(resources.ToArray()));
        }

        // Beside a true resolution, a square one without a unit says nothing.
        if (density is not null && CarriedKinds.DensityOf(density) is { } dots)
        {
            job.Items.Add(density with { IsHint = density.IsHint || (dots.X == dots.Y && job.Exif?.Resolution is not null) });
        }
    }

    private void TakeJfif(ReadOnlySpan<byte> segment)
    {
        int across = ReadUInt16BigEndian(segment[8..]), down = ReadUInt16BigEndian(segment[10..]);
        double unit = segment[7] == 1 ? Resolutions.Inch : segment[7] == 2 ? Resolutions.Centimeter : 0;
        Resolution = Resolutions.From(across, down, unit);
        density = unit == 0 && across > 0 && down > 0 ? CarriedKinds.NewDensity(across, down) : null;
    }

    private void TakeProfilePiece(ReadOnlySpan<byte> segment)
    {
        profilePieces ??= new byte[]?[Math.Max(1, (int)segment[13])];
        if (segment[12] >= 1 && segment[12] <= profilePieces.Length)
        {
            profilePieces[segment[12] - 1] = segment[14..].ToArray();
        }
    }

    private void TakeOther(byte marker, ReadOnlySpan<byte> segment)
    {
        int picture = segment.IndexOf(EmbeddedJpegs.Signature);
        bool startsPreview = picture >= 0 && (picture <= PreviewLead || segment.StartsWith("FPXR\0"u8));
        if (startsPreview || unfinishedPreview is not null)
        {
            bool ends = segment.TrimEnd((byte)0).EndsWith([(byte)0xFF, JpegMarkers.EndOfImage]);
            bool goesOn = startsPreview || marker == unfinishedPreview || marker == unfinishedPreview + 1;
            unfinishedPreview = goesOn && !ends && segment.Length > JpegMarkers.LongestSegment / 2 ? marker : null;
            if (goesOn)
            {
                return;
            }
        }

        ReadOnlySpan<byte> label = segment[..Math.Min(segment.Length, LongestLabel)];
        label = label.IndexOfAnyExceptInRange((byte)' ', (byte)'~') is >= 0 and int end ? label[..end] : label;
        string key = $"APP{marker - JpegMarkers.Jfif}";
        string name = label.Length < 3 ? $"the JPEG segment {key}" : $"the JPEG segment {key} ({Encoding.ASCII.GetString(label)})";
        job.Items.Add(new CarriedItem(JpegItems.Segment, key, name, [marker, .. segment]));
    }

    private byte[]? JoinProfile()
    {
        var profile = new MemoryStream();
        foreach (byte[]? piece in profilePieces ?? [])
        {
            if (piece is null)
            {
                job.Warn("The ICC profile is incomplete, and was left out.", LossKind.Metadata);
                return null;
            }

            profile.Write(piece);
        }

        return profile.Length > 0 ? profile.ToArray() : null;
    }
}
