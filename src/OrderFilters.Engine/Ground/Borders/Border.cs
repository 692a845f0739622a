namespace OrderFilters.Ground.Borders;

/// <summary>A border mode with its constant: the one place that knows what lies outside an image.</summary>
internal readonly unsafe record struct Border(BorderMode Mode, double Value)
{
    /// <summary>The index of a place that has no sample of the image.</summary>
    public const int Outside = -1;

    public bool IsIgnored => Mode == BorderMode.Ignore;

    /// <summary>Gets the distance after which an axis of that length repeats, or 0 if it never does.</summary>
    public int Period(int length) => Mode switch
    {
        BorderMode.Reflect => 2 * length,
        BorderMode.Mirror => Math.Max(1, 2 * length - 2),
        BorderMode.Wrap => length,
        _ => 0,
    };

    /// <summary>Gets the index in the image that any index stands for, or <see cref="Outside"/>.</summary>
    [MethodImpl(Inline)]
    public int Map(int index, int length) => (uint)index < (uint)length ? index : MapOutside(index, length);

    /// <summary>Gets the bits of the sample that stands at <see cref="Outside"/>: the constant, or one that stands for "missing".</summary>
    public T OutsideSample<T>(bool missingIsHighest)
        where T : unmanaged, IBinaryInteger<T> =>
        sizeof(T) == sizeof(float) ? T.CreateTruncating(BitConverter.SingleToUInt32Bits(IsIgnored ? float.NaN : (float)Value))
        : !IsIgnored ? T.CreateTruncating((int)Value)
        : missingIsHighest ? T.AllBitsSet : T.Zero;

    /// <summary>Writes what stands at <paramref name="count"/> places from <paramref name="first"/> on, all on one side of a row.</summary>
    [MethodImpl(Hot)]
    public void Extend<T>(T* row, int length, int first, int count, T outside, T* target)
        where T : unmanaged
    {
        int period = Period(length);
        if (period == 0)
        {
            T value = Mode == BorderMode.Replicate ? row[first < 0 ? 0 : length - 1] : outside;
            if (count >= 32)
            {
                new Span<T>(target, count).Fill(value);
                return;
            }

            for (int i = 0; i < count; i++)
            {
                target[i] = value;
            }

            return;
        }

        int turn = Mode == BorderMode.Reflect ? period - 1 : period;
        for (int i = 0, phase = Phase(first, period); i < count; i++)
        {
            target[i] = row[phase < length ? phase : turn - phase];
            phase = phase + 1 == period ? 0 : phase + 1;
        }
    }

    /// <summary>Fills the margins before and after a row that has room for them.</summary>
    [MethodImpl(Inline)]
    public void Surround<T>(T* row, int length, int before, int after, T outside)
        where T : unmanaged
    {
        Extend(row, length, -before, before, outside, row - before);
        Extend(row, length, length, after, outside, row + length);
    }

    /// <summary>Gets the remainder that is never negative.</summary>
    public static int Phase(int index, int period) => (index % period + period) % period;

    [MethodImpl(Hot)]
    private int MapOutside(int index, int length)
    {
        int period = Period(length);
        if (period == 0)
        {
            return Mode == BorderMode.Replicate ? Math.Clamp(index, 0, length - 1) : Outside;
        }

        int phase = Phase(index, period);
        return phase < length ? phase : period - phase - (Mode == BorderMode.Reflect ? 1 : 0);
    }
}
