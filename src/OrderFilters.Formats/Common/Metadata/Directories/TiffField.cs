using System.Text;

namespace OrderFilters.Formats.Common.Metadata.Directories;

/// <summary>One field of a directory, held in memory.</summary>
/// <param name="Tag">What it is.</param>
/// <param name="Type">How its items are stored.</param>
/// <param name="Value">The items, little-endian.</param>
internal sealed record TiffField(ushort Tag, TiffType Type, byte[] Value)
{
    /// <summary>Gets the directory that the field points to, if it is that kind.</summary>
    public TiffFields? Child { get; init; }

    /// <summary>Gets where the value stood in its file, for one that holds offsets.</summary>
    public long Origin { get; init; }

    public int Count => Value.Length / Type.Size();

    /// <summary>Gets the value as text with a character for each byte, so that any encoding survives an edit.</summary>
    public string Text => Encoding.Latin1.GetString(Value).TrimEnd('\0');

    public static TiffField OfText(ushort tag, string text) => OfText(tag, Encoding.Latin1.GetBytes(text));

    public static TiffField OfText(ushort tag, ReadOnlySpan<byte> text) => new(tag, TiffType.Text, [.. text, 0]);

    /// <summary>Makes a field of integers, floats or unsigned fractions.</summary>
    public static TiffField Of(ushort tag, TiffType type, params ReadOnlySpan<double> numbers)
    {
        int size = type.Size();
        byte[] value = new byte[numbers.Length * size];
        for (int i = 0; i < numbers.Length; i++)
        {
            long bits = type switch
            {
                TiffType.Float => BitConverter.SingleToInt32Bits((float)numbers[i]),
                TiffType.Double => BitConverter.DoubleToInt64Bits(numbers[i]),
                TiffType.Rational or TiffType.SignedRational => Fraction(numbers[i]),
                _ => (long)numbers[i],
            };
            for (int place = 0; place < size; place++)
            {
                value[i * size + place] = (byte)(bits >> (8 * place));
            }
        }

        return new TiffField(tag, type, value);
    }

    public double Number(int index)
    {
        ReadOnlySpan<byte> item = Value.AsSpan(index * Type.Size());
        return Type switch
        {
            TiffType.SignedByte => (sbyte)item[0],
            TiffType.Short => ReadUInt16LittleEndian(item),
            TiffType.SignedShort => ReadInt16LittleEndian(item),
            TiffType.Long or TiffType.Directory => ReadUInt32LittleEndian(item),
            TiffType.SignedLong => ReadInt32LittleEndian(item),
            TiffType.Long8 or TiffType.Directory8 => ReadUInt64LittleEndian(item),
            TiffType.SignedLong8 => ReadInt64LittleEndian(item),
            TiffType.Float => ReadSingleLittleEndian(item),
            TiffType.Double => ReadDoubleLittleEndian(item),
            TiffType.Rational => (double)ReadUInt32LittleEndian(item) / ReadUInt32LittleEndian(item[4..]),
            TiffType.SignedRational => (double)ReadInt32LittleEndian(item) / ReadInt32LittleEndian(item[4..]),
            _ => (double)item[0],
        };
    }

    public double[] Numbers()
    {
        double[] numbers = new double[Count];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = Number(i);
        }

        return numbers;
    }

    /// <summary>Gives the value in the other byte order.</summary>
    public byte[] Swapped()
    {
        // By custom, IPTC records are called integers, though they are bytes in either order.
        int word = Tag == TiffTags.Iptc ? 1 : Type is TiffType.Rational or TiffType.SignedRational ? 4 : Type.Size();
        byte[] swapped = word == 1 ? Value : [.. Value];
        for (int at = 0; word > 1 && at < swapped.Length; at += word)
        {
            swapped.AsSpan(at, word).Reverse();
        }

        return swapped;
    }

    // The numerator is in the low half.
    private static long Fraction(double value)
    {
        long denominator = double.IsInteger(value) || value > 400_000 ? 1 : value > 400 ? 10_000 : 10_000_000;
        return denominator << 32 | (long)Math.Clamp(Math.Round(value * denominator), value > 0 ? 1 : 0, uint.MaxValue);
    }
}
