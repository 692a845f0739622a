using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Codecs.Tiff.Writing;

/// <summary>Turns <see cref="SampleType.Single"/> samples back into signed or wide integers, or floats of another size.</summary>
/// <param name="storage">What they become.</param>
/// <param name="noData">The stored number of missing samples, which a Single may only come near; null if there is none.</param>
internal sealed unsafe class WideSamples(PageStorage storage, double? noData)
{
    private readonly float missing = (float)(noData ?? double.NaN);
    private readonly double lowest = storage.Numbers == NumberKind.Signed ? -Math.Pow(2, storage.Bits - 1) : 0;
    private readonly double highest = Math.Pow(2, storage.Numbers == NumberKind.Signed ? storage.Bits - 1 : storage.Bits) - 1;

    /// <summary>Gets whether a Single is stored as it is.</summary>
    public bool ChangesNothing => storage is { Numbers: NumberKind.Float, Bits: 32 } && !Inverts(0);

    /// <summary>Tells whether reading the stored numbers would give these very samples.</summary>
    public bool Hold(Plane[] planes, CancellationToken cancellation)
    {
        bool exact = true;
        for (int channel = 0; channel < planes.Length && !ChangesNothing; channel++)
        {
            RowBands.ForEachRow(planes[channel], CheckRow, cancellation);

            void CheckRow(int y)
            {
                if (exact && !HoldRow(planes[channel].RowSpan<float>(y), Inverts(channel)))
                {
                    exact = false;
                }
            }
        }

        return exact;
    }

    /// <summary>Gives the number that is stored for a sample.</summary>
    [MethodImpl(Inline)]
    public double Stored(float sample, int channel) => Stored(sample, Inverts(channel));

    /// <summary>Stores interleaved samples little-endian, in a scratch buffer.</summary>
    [MethodImpl(Hot)]
    public void Pack(float* samples, int count, int channels, int firstChannel, byte* target)
    {
        int size = storage.Bits / 8;
        bool inverts = Inverts(firstChannel);
        for (int i = 0; i < count; i++, target += size)
        {
            // A whole word is stored, and the next sample overwrites what is too much.
            double stored = Stored(samples[i], inverts && i % channels == 0);
            *(long*)target = storage.Numbers switch
            {
                NumberKind.Signed => (long)stored,
                NumberKind.Unsigned => (long)(ulong)stored,
                _ when size == 2 => BitConverter.HalfToUInt16Bits((Half)stored),
                _ when size == 4 => BitConverter.SingleToUInt32Bits((float)stored),
                _ => BitConverter.DoubleToInt64Bits(stored),
            };
        }
    }

    private bool Inverts(int channel) => channel == 0 && storage.MinIsWhite && !storage.IsRaw;

    // The largest 32-bit integer is read as the Single just above it.
    [MethodImpl(Inline)]
    private double Stored(float sample, bool inverts) =>
        inverts ? (storage.Numbers == NumberKind.Float ? 1 - sample : lowest + highest - sample)
        : sample == missing ? noData!.Value
        : sample == (float)highest && storage.Numbers != NumberKind.Float ? highest
        : sample;

    [MethodImpl(Hot)]
    private bool HoldRow(ReadOnlySpan<float> samples, bool inverts)
    {
        foreach (float sample in samples)
        {
            double stored = Stored(sample, inverts);
            if (storage.Numbers == NumberKind.Float)
            {
                float read = storage.Bits == 16 ? (float)(Half)stored : (float)stored;
                if (!(inverts ? 1 - read : read).Equals(sample))
                {
                    return false;
                }
            }
            else if (stored != Math.Floor(stored) || stored < lowest || stored > highest)
            {
                return false;
            }
        }

        return true;
    }
}
