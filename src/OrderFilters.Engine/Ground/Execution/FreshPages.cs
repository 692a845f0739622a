namespace OrderFilters.Ground.Execution;

/// <summary>Threads on neighbouring strips share every page, and would wait for one another while the system maps fresh memory.</summary>
internal static unsafe class FreshPages
{
    private const int PageSize = 4096;
    private const int BytesAtOnce = 1 << 21;

    /// <summary>Maps planes of one size that are yet to be written, with each thread on pages of its own.</summary>
    public static void Touch(Plane[] targets, FilterRun run)
    {
        int pieces = (int)(targets[0].Stride * targets[0].Height / BytesAtOnce);
        Workers.Run(
            pieces * targets.Length, run.Threads, _ => index => Touch(targets[index / pieces].Row<byte>(0) + (long)(index % pieces) * BytesAtOnce), null, run.Cancellation);
    }

    [MethodImpl(Hot)]
    private static void Touch(byte* piece)
    {
        for (int offset = 0; offset < BytesAtOnce; offset += PageSize)
        {
            piece[offset] = 0;
        }
    }
}
