namespace OrderFilters.Filters.Areas;

/// <summary>A radix sort of the places of a rectangle of keys, from the highest key down.</summary>
internal static unsafe class BrightestFirst<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private static int Passes => sizeof(T) == sizeof(float) ? 3 : sizeof(T);

    private static int DigitBits => sizeof(T) == sizeof(float) ? 11 : 8;

    private static int Digits => 1 << DigitBits;

    /// <summary>Writes the places in order, and gives how many hold a sample. The missing ones, with a float's lowest key, come after those.</summary>
    [MethodImpl(Hot)]
    public static int Sort(T* keys, int first, int width, int height, int stride, int* order, int* spare, CancellationToken cancellation)
    {
        int* starts = stackalloc int[Passes * Digits];
        FindStarts(keys + first, width, height, stride, starts);

        // The passes go to and fro, and the last must end in the order.
        int* to = Passes % 2 == 1 ? order : spare;
        int* from = Passes % 2 == 1 ? spare : order;
        for (int y = 0; y < height; y++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int place = first + y * stride, end = place + width; place < end; place++)
            {
                to[starts[Digit(keys[place], 0)]++] = place;
            }
        }

        int count = width * height;
        for (int pass = 1; pass < Passes; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            int* sorted = to;
            to = from;
            from = sorted;
            int* next = starts + pass * Digits;
            for (int i = 0; i < count; i++)
            {
                int place = from[i];
                to[next[Digit(keys[place], pass)]++] = place;
            }
        }

        while (sizeof(T) == sizeof(float) && count > 0 && keys[order[count - 1]] == T.Zero)
        {
            count--;
        }

        return count;
    }

    [MethodImpl(Inline)]
    private static int Digit(T key, int pass) => (int)(uint.CreateTruncating(key) >> (pass * DigitBits)) & (Digits - 1);

    [MethodImpl(Hot)]
    private static void FindStarts(T* keys, int width, int height, int stride, int* starts)
    {
        new Span<int>(starts, Passes * Digits).Clear();
        for (int y = 0; y < height; y++)
        {
            for (T* key = keys + y * stride, end = key + width; key < end; key++)
            {
                for (int pass = 0; pass < Passes; pass++)
                {
                    starts[pass * Digits + Digit(*key, pass)]++;
                }
            }
        }

        for (int* counts = starts; counts < starts + Passes * Digits; counts += Digits)
        {
            int brighter = 0;
            for (int digit = Digits - 1; digit >= 0; digit--)
            {
                int count = counts[digit];
                counts[digit] = brighter;
                brighter += count;
            }
        }
    }
}
