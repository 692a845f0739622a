using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Ground.Scans;

/// <summary>Whole-row steps under a semigroup. Each rounds its length up to whole vectors.</summary>
internal static unsafe class Rows<T, TV, TOp>
    where T : unmanaged, IBinaryNumber<T>
    where TV : unmanaged, IVector<TV, T>
    where TOp : struct, ISemigroup<TV>
{
    /// <summary>Combines rows in the order given. The target may be an input, or lie before all inputs in their buffer.</summary>
    /// <typeparam name="TEnter">Whether the inputs are stored samples.</typeparam>
    /// <typeparam name="TLeave">Whether the target is to hold stored samples.</typeparam>
    /// <remarks>A row given as <c>ahead</c> is prefetched on the way.</remarks>
    [MethodImpl(Hot)]
    public static void Combine<TEnter, TLeave>(T** inputs, nint count, T* target, nint length, T* ahead = null)
        where TEnter : struct, IFlag
        where TLeave : struct, IFlag
    {
        nint x = 0;
        for (; x + 3 * TV.Count < length; x += 4 * TV.Count)
        {
            for (int line = 0; ahead is not null && line < 4 * sizeof(TV); line += Block.Alignment)
            {
                Prefetch.Line((byte*)(ahead + x) + line);
            }

            T* input = inputs[0] + x;
            TV a = Load<TEnter>(input), b = Load<TEnter>(input + TV.Count);
            TV c = Load<TEnter>(input + 2 * TV.Count), d = Load<TEnter>(input + 3 * TV.Count);
            for (nint i = 1; i < count; i++)
            {
                input = inputs[i] + x;
                a = TOp.Combine(a, Load<TEnter>(input));
                b = TOp.Combine(b, Load<TEnter>(input + TV.Count));
                c = TOp.Combine(c, Load<TEnter>(input + 2 * TV.Count));
                d = TOp.Combine(d, Load<TEnter>(input + 3 * TV.Count));
            }

            Store<TLeave>(a, target + x);
            Store<TLeave>(b, target + x + TV.Count);
            Store<TLeave>(c, target + x + 2 * TV.Count);
            Store<TLeave>(d, target + x + 3 * TV.Count);
        }

        for (; x < length; x += TV.Count)
        {
            TV a = Load<TEnter>(inputs[0] + x);
            for (nint i = 1; i < count; i++)
            {
                a = TOp.Combine(a, Load<TEnter>(inputs[i] + x));
            }

            Store<TLeave>(a, target + x);
        }
    }

    /// <summary>Extends a scan by one row of stored samples.</summary>
    [MethodImpl(Hot)]
    public static void Extend(T* scan, T* samples, T* target, nint length)
    {
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV.Store(TOp.Combine(TV.Load(scan + x), TOp.Enter(TV.Load(samples + x))), target + x);
        }
    }

    /// <summary>Extends a prefix scan by one row of stored samples, and joins it to a suffix scan.</summary>
    [MethodImpl(Hot)]
    public static void ExtendAndJoin(T* prefix, T* samples, T* suffix, T* target, nint length)
    {
        for (nint x = 0; x < length; x += TV.Count)
        {
            TV extended = TOp.Combine(TV.Load(prefix + x), TOp.Enter(TV.Load(samples + x)));
            TV.Store(extended, prefix + x);
            TV.Store(TOp.Combine(TV.Load(suffix + x), extended), target + x);
        }
    }

    [MethodImpl(Inline)]
    private static TV Load<TEnter>(T* source)
        where TEnter : struct, IFlag => TEnter.IsSet ? TOp.Enter(TV.Load(source)) : TV.Load(source);

    [MethodImpl(Inline)]
    private static void Store<TLeave>(TV value, T* target)
        where TLeave : struct, IFlag => TV.Store(TLeave.IsSet ? TOp.Leave(value) : value, target);
}
