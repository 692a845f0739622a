using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>A stretch of one side on its way to CIE L*a*b*. A pixel with a missing sample gets NaN.</summary>
internal sealed unsafe class ColorStretch<T, TV>(Side side, int colorChannels, Scratch scratch)
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
{
    private const int Length = Stretches.Length;

    private readonly T[] table = side.Frame.SampleType == SampleType.Single ? [] : LevelTables<T>.Of(side.Frame.SampleType, colorChannels == 1);

    /// <summary>Gets red, green and blue as linear light, one after another. A grey image has its L* here, and nothing else.</summary>
    public T* Light { get; } = scratch.Take<T>(3 * Length);

    /// <summary>Gets the compressed X, Y and Z, one after another.</summary>
    public T* Compressed { get; } = scratch.Take<T>(3 * Length);

    [MethodImpl(Hot)]
    public void Load(int x, int y, int count)
    {
        for (int channel = 0; channel < colorChannels; channel++)
        {
            LoadLight(side.Planes[channel], x, y, count, Light + channel * Length);
        }

        if (colorChannels == 3)
        {
            Mix(Light, Compressed, count);
            Compress(Compressed, count);
        }
    }

    [MethodImpl(Hot)]
    private static void LookUp<TSample, TValue>(TSample* samples, int count, TValue[] table, TValue* light)
        where TSample : unmanaged, IBinaryInteger<TSample>
        where TValue : unmanaged
    {
        fixed (TValue* pinned = table)
        {
            // Rows are padded, so a few samples past the end do no harm.
            TValue* levels = pinned;
            for (TSample* end = samples + count; samples < end; samples += 4, light += 4)
            {
                TValue first = levels[nint.CreateTruncating(samples[0])];
                TValue second = levels[nint.CreateTruncating(samples[1])];
                TValue third = levels[nint.CreateTruncating(samples[2])];
                TValue fourth = levels[nint.CreateTruncating(samples[3])];
                light[0] = first;
                light[1] = second;
                light[2] = third;
                light[3] = fourth;
            }
        }
    }

    [MethodImpl(Hot)]
    private static void Mix(T* light, T* shares, int count)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV red = TV.Load(light + i);
            TV green = TV.Load(light + Length + i);
            TV blue = TV.Load(light + 2 * Length + i);
            TV.Store(Lab<T, TV>.X(red, green, blue), shares + i);
            TV.Store(Lab<T, TV>.Y(red, green, blue), shares + Length + i);
            TV.Store(Lab<T, TV>.Z(red, green, blue), shares + 2 * Length + i);
        }
    }

    // A root is one long chain of steps. In two short loops, the processor overlaps many more of them than in one.
    [MethodImpl(Hot)]
    private static void Compress(T* shares, int count)
    {
        T* guesses = stackalloc T[2 * Length];
        for (T* row = shares; row < shares + 3 * Length; row += Length)
        {
            for (nint i = 0; i < count; i += TV.Count)
            {
                TV.Store(Roots<T, TV>.GuessCubeRoot(TV.Load(row + i), out TV miss), guesses + i);
                TV.Store(miss, guesses + Length + i);
            }

            for (nint i = 0; i < count; i += TV.Count)
            {
                TV root = Roots<T, TV>.CorrectCubeRoot(TV.Load(guesses + i), TV.Load(guesses + Length + i));
                TV.Store(Lab<T, TV>.Compress(TV.Load(row + i), root), row + i);
            }
        }
    }

    [MethodImpl(Hot)]
    private static void MarkMissing(Plane plane, int x, int y, int count, double noData, T* light)
    {
        T* samples = stackalloc T[Length];
        Stretches<T, TV>.Load(plane, x, y, count, samples);
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV marked = Stretches<T, TV>.IfEqual(TV.Load(samples + i), Lanes<T, TV>.Of(noData), Lanes<T, TV>.Of(double.NaN), TV.Load(light + i));
            TV.Store(marked, light + i);
        }
    }

    [MethodImpl(Hot)]
    private void LoadLight(Plane plane, int x, int y, int count, T* light)
    {
        switch (plane.SampleType)
        {
            case SampleType.Byte when Lanes<T, TV>.AreSingle && colorChannels == 3:
                LookUp((ushort*)(plane.Row<byte>(y) + x), (count + 1) / 2, LevelPairs.Table, (long*)light);
                break;
            case SampleType.Byte:
                LookUp(plane.Row<byte>(y) + x, count, table, light);
                break;
            case SampleType.UInt16:
                LookUp(plane.Row<ushort>(y) + x, count, table, light);
                break;
            default:
                Compute(plane.Row<float>(y) + x, count, light);
                break;
        }

        if (side.NoData is double noData)
        {
            MarkMissing(plane, x, y, count, noData, light);
        }
    }

    [MethodImpl(Hot)]
    private void Compute(float* samples, int count, T* light)
    {
        for (nint i = 0; i < count; i += TV.Count)
        {
            TV.Store(Lab<T, TV>.UndoGamma(TV.LoadFrom(samples + i)), light + i);
        }

        for (nint i = 0; colorChannels == 1 && i < count; i += TV.Count)
        {
            TV.Store(Lab<T, TV>.LightnessOfGrey(TV.Load(light + i)), light + i);
        }
    }
}
