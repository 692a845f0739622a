namespace OrderFilters;

/// <summary>A way to corrupt an image. An impulse is a sample drawn evenly from black to white.</summary>
public enum NoiseModel
{
    /// <summary>Each sample becomes an impulse, by itself.</summary>
    UncorrelatedImpulse,

    /// <summary>A pixel is hit, and then gets an impulse in one channel or in all three.</summary>
    CorrelatedImpulse,

    /// <summary><see cref="Gaussian"/> noise, then <see cref="CorrelatedImpulse"/> noise.</summary>
    Mixed,

    /// <summary>A normal deviate is added to each sample.</summary>
    Gaussian,

    /// <summary>A pixel is hit, and then turns black or white.</summary>
    SaltAndPepper,
}
