namespace OrderFilters.Formats.Common.Compression;

/// <summary>Packs 8-bit values in the LZW of GIF, as sub-blocks, or in that of TIFF.</summary>
internal sealed class LzwEncoder
{
    private const int LiteralBits = 8;
    private const int Clear = 1 << LiteralBits;
    private const int End = Clear + 1;
    private const int SlotBits = 14;
    private const int LongestBlock = 255;

    // Open addressing. A slot holds a prefix's code, the next value and the string's own code; 0 if it is free.
    private readonly uint[] slots = new uint[1 << SlotBits];
    private readonly byte[] block = new byte[1 + LongestBlock];
    private readonly Stream output;
    private readonly bool tiffOrder;
    private int width = LiteralBits + 1;
    private int next;
    private int prefix = -1;
    private int held;
    private int heldBits;

    /// <summary>Starts a stream.</summary>
    /// <param name="output">Where it goes.</param>
    /// <param name="tiffOrder">Whether codes start at the top bit, widen one code early and come without sub-blocks.</param>
    public LzwEncoder(Stream output, bool tiffOrder = false)
    {
        this.output = output;
        this.tiffOrder = tiffOrder;
        if (!tiffOrder)
        {
            output.WriteByte(LiteralBits);
        }

        Restart();
    }

    [MethodImpl(Hot)]
    public void Write(ReadOnlySpan<byte> values)
    {
        foreach (byte value in values)
        {
            if (prefix < 0)
            {
                prefix = value;
                continue;
            }

            uint key = (uint)(prefix << LiteralBits | value), slot = key * 0x9E3779B1 >> (32 - SlotBits);
            while (slots[slot] != 0 && slots[slot] >> LzwDecoder.WidestCode != key)
            {
                slot = (slot + 1) % (1 << SlotBits);
            }

            if (slots[slot] != 0)
            {
                prefix = (int)(slots[slot] % LzwDecoder.Codes);
                continue;
            }

            slots[slot] = key << LzwDecoder.WidestCode | (uint)next;
            PutPrefix();
            prefix = value;
        }
    }

    public void Finish()
    {
        PutPrefix();
        Put(End, width);
        Put(0, -heldBits & 7);
        if (block[0] > 0)
        {
            WriteBlock();
        }

        if (!tiffOrder)
        {
            output.WriteByte(0);
        }
    }

    private void PutPrefix()
    {
        int early = tiffOrder ? 1 : 0;
        Put(prefix, width);
        width += next + early == 1 << width ? 1 : 0;
        next++;
        if (next == LzwDecoder.Codes - 2 * early)
        {
            Restart();
        }
    }

    private void Restart()
    {
        Put(Clear, width);
        Array.Clear(slots);
        (width, next) = (LiteralBits + 1, End + 1);
    }

    [MethodImpl(Hot)]
    private void Put(int code, int bits)
    {
        held = tiffOrder ? held << bits | code : held | code << heldBits;
        for (heldBits += bits; heldBits >= 8; heldBits -= 8)
        {
            block[++block[0]] = (byte)(tiffOrder ? held >> (heldBits - 8) : held);
            held >>= tiffOrder ? 0 : 8;
            if (block[0] == LongestBlock)
            {
                WriteBlock();
            }
        }
    }

    // A block's first byte is its length.
    private void WriteBlock()
    {
        output.Write(block.AsSpan((tiffOrder ? 1 : 0)..(1 + block[0])));
        block[0] = 0;
    }
}
