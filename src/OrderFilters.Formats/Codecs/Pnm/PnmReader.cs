using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Formats.Common.Reading;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Codecs.Pnm;

/// <summary>Reads PBM, PGM and PPM, plain or raw, and PAM and PFM. Pictures that follow one another are frames.</summary>
internal sealed unsafe class PnmReader(char kind, PnmText text, ByteSource source, ReadJob job)
{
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
        while (text.NextMark() == 'P' && (char)source.ReadByte() is ((>= '1' and <= '7') or 'f' or 'F') and char kind)
        {
            var reader = new PnmReader(kind, text, source, job);
            reader.ReadHeader();
            job.AddFrame(reader.ReadPicture());
        }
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
            bigEndian = !IsFloat || text.Real() > 0;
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

    private void ReadPamFields()
    {
        for (string word; (word = text.Word()) != "ENDHDR";)
        {
            width = word == "WIDTH" ? text.Number() : width;
            height = word == "HEIGHT" ? text.Number() : height;
            channels = word == "DEPTH" ? text.Number() : channels;
            maximum = word == "MAXVAL" ? text.Number() : maximum;
            if (word.StartsWith("CMYK", StringComparison.Ordinal))
            {
                throw ImageFileException.Unsupported("CMYK in PAM");
            }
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

        if (!IsFloat)
        {
            ColorModels.Stretch(planes, maximum, job.Cancellation);
        }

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
