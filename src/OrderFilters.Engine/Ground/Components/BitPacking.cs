using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Components;

/// <summary>Moves between planes of samples and planes of bits. The run gives only threads, vectors and stopping, so the plane may be of any type.</summary>
internal static unsafe class BitPacking
{
    private interface IPacker
    {
        bool Pack(Plane source, BitPlane bits, Tile band, double low, double high);

        void Unpack(BitPlane bits, Plane target, Tile band, double clear, double set);
    }

    /// <summary>Sets the bits of the samples above a level, which the plane's type must hold. NaN is not above.</summary>
    public static BitPlane Above(Plane source, double level, FilterRun run) => Pack(source, level, level, stopAtThirdLevel: false, run)!;

    /// <summary>Sets the bits of the samples that are <paramref name="high"/>. Gives null if any is neither that nor <paramref name="low"/>.</summary>
    public static BitPlane? OfTwoLevels(Plane source, double low, double high, FilterRun run) => Pack(source, low, high, stopAtThirdLevel: true, run);

    /// <summary>Writes one sample value for the clear bits, and another for the set ones.</summary>
    public static void Unpack(BitPlane bits, Plane target, double clear, double set, FilterRun run)
    {
        IPacker packer = PackerFor(target, run);
        Tiling bands = bits.Bands;
        Workers.Run(bands.Count, run.Threads, _ => index => packer.Unpack(bits, target, bands[index], clear, set), null, run.Cancellation);
    }

    private static BitPlane? Pack(Plane source, double low, double high, bool stopAtThirdLevel, FilterRun run)
    {
        IPacker packer = PackerFor(source, run);
        var bits = new BitPlane(source.Width, source.Height);
        Tiling bands = bits.Bands;
        bool stopped = false;
        void PackBand(int index)
        {
            if (!stopped && !packer.Pack(source, bits, bands[index], low, high) && stopAtThirdLevel)
            {
                stopped = true;
            }
        }

        try
        {
            Workers.Run(bands.Count, run.Threads, _ => PackBand, null, run.Cancellation);
        }
        catch
        {
            bits.Dispose();
            throw;
        }

        if (stopped)
        {
            bits.Dispose();
            return null;
        }

        return bits;
    }

    private static IPacker PackerFor(Plane plane, FilterRun run) => SampleKernels.ForSamples(plane.SampleType, run.VectorWidth, new Factory());

    private sealed class Factory : INumberKernelFactory<IPacker>
    {
        IPacker INumberKernelFactory<IPacker>.Create<T, TV>() => new Packer<T, TV>();
    }

    private sealed class Packer<T, TV> : IPacker
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        /// <summary>Sets the bits of the samples above the low level, and tells whether all samples were of the two levels.</summary>
        [MethodImpl(Hot)]
        public bool Pack(Plane source, BitPlane bits, Tile band, double low, double high)
        {
            TV lows = TV.Of(T.CreateTruncating(low));
            TV highs = TV.Of(T.CreateTruncating(high));
            TV zero = TV.Of(T.Zero);
            TV one = TV.Of(T.One);
            int width = source.Width;
            ulong strays = 0;
            for (int y = band.Y; y < band.Y + band.Height; y++)
            {
                T* samples = source.Row<T>(y);
                ulong* row = bits.Row(y);
                for (int start = 0; start <= width; start += 64)
                {
                    int count = Math.Min(64, width - start);
                    ulong above = 0;
                    ulong others = 0;
                    for (int bit = 0; bit < count; bit += TV.Count)
                    {
                        TV sample = TV.Load(samples + start + bit);
                        TV expected = TV.IfLess(lows, sample, highs, lows);
                        TV differs = TV.IfAtMost(sample, expected, TV.IfAtMost(expected, sample, zero, one), one);
                        above |= TV.LessBits(lows, sample) << bit;
                        others |= TV.LessBits(zero, differs) << bit;
                    }

                    ulong inside = count == 64 ? ulong.MaxValue : (1UL << count) - 1;
                    row[start / 64] = above & inside;
                    strays |= others & inside;
                }
            }

            return strays == 0;
        }

        [MethodImpl(Hot)]
        public void Unpack(BitPlane bits, Plane target, Tile band, double clear, double set)
        {
            // The eight samples that each byte of bits stands for.
            T* octets = stackalloc T[256 * 8];
            T* levels = stackalloc T[] { T.CreateTruncating(clear), T.CreateTruncating(set) };
            for (int i = 0; i < 256 * 8; i++)
            {
                octets[i] = levels[(i >> 3 >> (i & 7)) & 1];
            }

            nint octetsInRow = (target.Width + 7) / 8;
            for (int y = band.Y; y < band.Y + band.Height; y++)
            {
                byte* row = (byte*)bits.Row(y);
                T* samples = target.Row<T>(y);
                for (nint i = 0; i < octetsInRow; i++)
                {
                    Unsafe.CopyBlockUnaligned(samples + 8 * i, octets + 8 * (nint)row[i], 8 * (uint)sizeof(T));
                }
            }
        }
    }
}
