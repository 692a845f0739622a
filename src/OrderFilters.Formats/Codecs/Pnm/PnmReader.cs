using System.Globalization;
using System.Text;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pnm;

/// <summary>Reads PBM, PGM and PPM, plain or raw, and PAM and PFM. Pictures that follow one another are frames.</summary>
internal sealed unsafe class PnmReader(char kind, PnmText text, ByteSource source, ReadJob job)
{
    private readonly List<CarriedItem> items = [];
    private int width;
    private int height;
    private int channels = kind is '3' or '6' or 'F' ? 3 : 1;
    private int maximum = 1;
    private bool bigEndian = true;

    private bool IsPlain => kind is '1' or '2' or '3';

    private bool IsBitmap => kind is '1' or '4';

    private bool IsFloat => kind is 'f' or 'F';

    private int Bits => IsFloat ? 32 : kind == '4' ? 1 : maximum > byte.MaxValue ? 16 : 8;

    public static void Read(ByteSource source, ReadJob job)
    {
        var text = new PnmText(source, job.Cancellation);
        int mark = text.NextMark();
        long end = source.Position - 1;
        while (mark == 'P' && (char)source.ReadByte() is ((>= '1' and <= '7') or 'f' or 'F') and char kind)
        {
            var reader = new PnmReader(kind, text, source, job);
            reader.ReadHeader();
            Plane[] planes = reader.ReadPicture();
            mark = text.NextMark();
            end = mark < 0 ? source.Length : source.Position - 1;
            job.AddFrame(planes, metadata: reader.Describe());
        }

        job.LoseTrailer(source, end);
    }

    private FrameMetadata Describe()
    {
        if (text.TakeComments() is { } comments)
        {
            items.Add(CarriedKinds.NewText(CarriedKinds.CommentKey, comments));
        }

        PageStorage storage = IsFloat
            ? new PageStorage(Bits, channels) { Numbers = NumberKind.Float }
            : new PageStorage(IsBitmap ? 1 : Bits, channels) { MaximumValue = IsBitmap ? null : maximum, MinIsWhite = IsBitmap, IsRaw = job.Raw };
        return new FrameMetadata { Storage = storage, Coding = new PageCoding(CodingMethod.None), Items = [.. items] };
    }

    private void ReadHeader()
    {
        if (kind == '7')
        {
            ReadPamFields();
        }
        else
        {
            (width, height) = (text.Number(), text.Number());
            bigEndian = !IsFloat || ReadScale() > 0;
            maximum = IsFloat || IsBitmap ? 1 : text.Number();
        }

        source.Require(source.Position, 1);
        if (maximum is < 1 or > ushort.MaxValue)
        {
            throw ImageFileException.Corrupt($"its header gives {maximum} as the largest sample");
        }

        if (channels is < 1 or > 4)
        {
            throw ImageFileException.Unsupported($"{channels} samples a pixel");
        }

        job.Claim(width, height);
        job.RequireData((double)width * height * channels * (IsPlain ? 8 : Bits) / 8, source);
    }

    private double ReadScale()
    {
        double scale = text.Real();
        if (Math.Abs(scale) != 1)
        {
            items.Add(new CarriedItem(PnmItems.Scale, "", "the PFM's scale", Encoding.ASCII.GetBytes(Math.Abs(scale).ToString(CultureInfo.InvariantCulture))));
        }

        return scale;
    }

    private void ReadPamFields()
    {
        for (string word; (word = text.Word()) != "ENDHDR";)
        {
            width = word == "WIDTH" ? text.Number() : width;
            height = word == "HEIGHT" ? text.Number() : height;
            channels = word == "DEPTH" ? text.Number() : channels;
            maximum = word == "MAXVAL" ? text.Number() : maximum;
            if (word == "TUPLTYPE")
            {
                TakeTupleType(text.Word());
            }
        }
    }

    private void TakeTupleType(string type)
    {
        if (type.StartsWith("CMYK", StringComparison.Ordinal))
        {
            throw ImageFileException.Unsupported("CMYK in PAM");
        }

        if (type.Replace("_ALPHA", "", StringComparison.Ordinal) is not ("BLACKANDWHITE" or "GRAYSCALE" or "RGB"))
        {
            items.Add(new CarriedItem(PnmItems.TupleType, "", $"the tuple type {type}", Encoding.Latin1.GetBytes(type)) { Describes = Aspects.Channels });
        }
    }

    private Plane[] ReadPicture()
    {
        Plane[] planes = job.NewPlanes(width, height, channels, PackedRows.TypeFor(Bits));
        using var scratch = new Scratch();
        int count = width * channels, rowBytes = PackedRows.Bytes(count, Bits);
        byte* row = scratch.Take<byte>(rowBytes), samples = scratch.Take<byte>(Math.Max(count, rowBytes));
        for (int y = 0; y < height; y++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            if (IsPlain)
            {
                ReadPlainRow(row, count);
            }
            else
            {
                source.Read(new Span<byte>(row, rowBytes));
            }

            PackedRows.Store(PackedRows.Unpack(row, count, Bits, bigEndian && !IsPlain, samples), width, planes, IsFloat ? height - 1 - y : y);
        }

        if (IsFloat || job.Raw)
        {
            return planes;
        }

        ColorModels.Stretch(planes, maximum, job.Cancellation);
        if (IsBitmap)
        {
            ColorModels.Invert(planes[0], job.Cancellation);
        }

        return planes;
    }

    [MethodImpl(Hot)]
    private void ReadPlainRow(byte* row, int count)
    {
        int value = 0;
        for (int i = 0, size = Bits / 8; i < count; i++)
        {
            value = text.Number(oneDigit: IsBitmap);

            // A byte's upper half is overwritten by the next sample.
            *(ushort*)(row + (long)i * size) = value <= maximum ? (ushort)value : throw ColorModels.AboveMaximum(maximum);
        }

        if (text.EndedInNumber && value > 0 && 10 * value <= maximum)
        {
            job.Warn("The file ends inside or just after its last number, so it may be cut short.");
        }
    }
}
