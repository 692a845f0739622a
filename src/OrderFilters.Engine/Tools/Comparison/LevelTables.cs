using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Tools.Comparison;

/// <summary>For each integer level of sRGB, its linear light, or its L* as a grey.</summary>
internal static class LevelTables<T>
    where T : unmanaged, IBinaryNumber<T>
{
    private static readonly T[]?[,] Tables = new T[]?[2, 2];

    public static T[] Of(SampleType type, bool asGrey) => Tables[(int)type, asGrey ? 1 : 0] ??= Tabulate((int)type.FullScale(), asGrey);

    private static T[] Tabulate(int white, bool asGrey)
    {
        var table = new T[white + 1];
        for (int level = 0; level <= white; level++)
        {
            V1<double> light = Lab<double, V1<double>>.UndoGamma(V1<double>.Of((double)level / white));
            table[level] = T.CreateTruncating((asGrey ? Lab<double, V1<double>>.LightnessOfGrey(light) : light).Lane);
        }

        return table;
    }
}

/// <summary>The linear light of every two bytes, as two floats. That halves the look-ups, and neighbours are so alike that little of it is used.</summary>
internal static class LevelPairs
{
    public static long[] Table { get; } = Tabulate();

    [MethodImpl(Hot)]
    private static long[] Tabulate()
    {
        float[] light = LevelTables<float>.Of(SampleType.Byte, asGrey: false);
        long[] table = new long[light.Length * light.Length];
        for (int pair = 0; pair < table.Length; pair++)
        {
            table[pair] = Unsafe.BitCast<Vector2, long>(new Vector2(light[pair % light.Length], light[pair / light.Length]));
        }

        return table;
    }
}
