namespace OrderFilters.Ground.Vectors;

/// <summary>
/// A vector of any width, down to one lane, so that each kernel is written once. Every member gives the same
/// bits in each lane at every width.
/// </summary>
internal unsafe interface IVector<TV, T>
    where TV : unmanaged, IVector<TV, T>
    where T : unmanaged, IBinaryNumber<T>
{
    static abstract int Count { get; }

    static abstract TV operator +(TV a, TV b);

    static abstract TV operator -(TV a, TV b);

    static abstract TV operator *(TV a, TV b);

    static abstract TV operator /(TV a, TV b);

    static abstract TV operator &(TV a, TV b);

    static abstract TV operator |(TV a, TV b);

    static abstract TV operator ^(TV a, TV b);

    static abstract TV operator ~(TV a);

    /// <summary>Shifts each lane's bits, those of floating-point lanes too.</summary>
    static abstract TV operator <<(TV a, int bits);

    static abstract TV operator >>>(TV a, int bits);

    static abstract TV Of(T value);

    static abstract TV Load(T* source);

    static abstract void Store(TV value, T* target);

    /// <summary>Loads byte, ushort or float samples into 32-bit or double lanes, or bytes into 16-bit lanes.</summary>
    static abstract TV LoadFrom<TSample>(TSample* source)
        where TSample : unmanaged, IBinaryNumber<TSample>;

    /// <summary>Stores lanes as the samples that <see cref="LoadFrom"/> takes. For integer samples they must be in range, and are truncated.</summary>
    static abstract void StoreAs<TSample>(TV value, TSample* target)
        where TSample : unmanaged, IBinaryNumber<TSample>;

    /// <summary>The result for NaN depends on the processor.</summary>
    static abstract TV Min(TV a, TV b);

    /// <summary>The result for NaN depends on the processor.</summary>
    static abstract TV Max(TV a, TV b);

    static abstract TV Sqrt(TV a);

    /// <summary>Gives the upper half of each product of ushort or uint lanes.</summary>
    static abstract TV MultiplyHigh(TV a, TV b);

    /// <summary>Takes each 32-bit lane as a point with two 16-bit coordinates, and gives the square of the distance between a and b.</summary>
    static abstract TV SquaredDistance(TV a, TV b);

    /// <summary>Adds up integer lanes.</summary>
    static abstract T Total(TV a);

    /// <summary>Adds to each uint or double lane all those before it. Doubles must hold whole numbers, so that the order cannot matter.</summary>
    static abstract TV RunningSum(TV a);

    /// <summary>Copies the last uint or double lane into all lanes.</summary>
    static abstract TV SpreadLast(TV a);

    /// <summary>Copies the top bit of each 32-bit lane into all its bits.</summary>
    static abstract TV SpreadSign(TV a);

    /// <summary>Adds one to an integer count in the lanes where a is less than b.</summary>
    static abstract TV CountLess(TV count, TV a, TV b);

    /// <summary>Adds one to an integer count in the lanes where a has all the given bits.</summary>
    static abstract TV CountSet(TV count, TV a, TV bits);

    /// <summary>Fills the vector with copies of eight bytes, or with as many of them as it holds.</summary>
    static abstract TV RepeatEightBytes(T* source);

    /// <summary>Gives, for each byte of the indices, the byte of the table that it names. Each must name one.</summary>
    static abstract TV LookUpBytes(TV table, TV indices);

    /// <summary>Gives a bit for each lane, set where a is less than b.</summary>
    static abstract ulong LessBits(TV a, TV b);

    /// <summary>Picks lane by lane. A comparison with NaN is false.</summary>
    static abstract TV IfLess(TV a, TV b, TV then, TV otherwise);

    /// <summary>Picks lane by lane. A comparison with NaN is false.</summary>
    static abstract TV IfAtMost(TV a, TV b, TV then, TV otherwise);
}
