using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Approximations;

/// <summary>The costly functions inside the vector filters: those of <see cref="Minimax{T, TV}"/>, or of <see cref="Math"/> for each double lane in turn.</summary>
internal static unsafe class Functions<T, TV, TIsExact>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TIsExact : struct, IFlag
{
    /// <summary>Gets a bound on the error of <see cref="Entropy(TV)"/>, as a fraction of z, for z near 1.</summary>
    public static double EntropyError { [MethodImpl(Inline)] get => TIsExact.IsSet ? 1e-12 : 3e-6; }

    /// <summary>Gives arccos z from 1 - z, which stays accurate for small angles where z does not.</summary>
    [MethodImpl(Inline)]
    public static TV Angle(TV versine) => TIsExact.IsSet ? Map(versine, &Angle) : Minimax<T, TV>.Angle(versine);

    /// <summary>Gives e^-z for z ≥ 0.</summary>
    [MethodImpl(Inline)]
    public static TV Decay(TV z) => TIsExact.IsSet ? Map(z, &Decay) : Minimax<T, TV>.Decay(z);

    /// <summary>Gives z ln z for z ≥ 0, and 0 at 0.</summary>
    [MethodImpl(Inline)]
    public static TV Entropy(TV z) => TIsExact.IsSet ? Map(z, &Entropy) : Minimax<T, TV>.Entropy(z);

    [MethodImpl(Hot)]
    private static double Angle(double versine) => 2 * Math.Asin(Math.Sqrt(Math.Min(versine / 2, 1)));

    [MethodImpl(Hot)]
    private static double Decay(double z) => Math.Exp(-z);

    [MethodImpl(Hot)]
    private static double Entropy(double z) => z == 0 ? 0 : z * Math.Log(z);

    [MethodImpl(Hot)]
    private static TV Map(TV values, delegate*<double, double> function)
    {
        for (int i = 0; i < TV.Count; i++)
        {
            ((double*)&values)[i] = function(((double*)&values)[i]);
        }

        return values;
    }
}
