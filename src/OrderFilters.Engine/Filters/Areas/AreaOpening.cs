using System.Runtime.InteropServices;
using OrderFilters.Ground.Components;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Areas;

/// <summary>
/// The area opening of a tile, after Meijster and Wilkinson, "A Comparison of Algorithms for Connected Set Openings and Closings".
/// Pixels arrive from the brightest down and join their neighbours' sets. A set that becomes large enough is lowered
/// to the level at which it did, and is settled. The closing is the opening of the complements.
/// </summary>
internal sealed unsafe class AreaOpening<T, TV> : ITileKernel
    where T : unmanaged, IBinaryInteger<T>
    where TV : unmanaged, IVector<TV, T>
{
    // A pixel's state. It is 0 before the pixel arrives, and for ever if it is missing or outside.
    private const byte InSmallSet = 1;
    private const byte Settled = 2;

    // A neighbourhood holds nine states: a byte for each column, and in it two bits for each row.
    private const uint AllEight = 0x3F_33_3F;
    private const uint SidesOnly = 0x0C_33_0C;
    private const uint AnyInSmallSet = 0x15_15_15;
    private const uint AnySettled = 0x2A_2A_2A;

    private const int PixelsBetweenChecks = 1 << 18;
    private const int PixelsAhead = 12;

    private readonly AreaPass pass;
    private readonly int stride;
    private readonly T* keys;
    private readonly byte* states;
    private readonly Node* nodes;
    private readonly int* order;

    public AreaOpening(AreaPass pass, Scratch scratch)
    {
        this.pass = pass;
        stride = pass.Widest + 2;
        int places = stride * (pass.Tallest + 2);
        keys = scratch.Take<T>(places);
        states = scratch.Take<byte>(places);
        nodes = scratch.Take<Node>(places);
        order = scratch.Take<int>(places + PixelsAhead);
    }

    public void Fill(Tile tile)
    {
        int left = Math.Max(0, tile.X - pass.Margin);
        int top = Math.Max(0, tile.Y - pass.Margin);
        int width = Math.Min(pass.Source.Width, tile.X + tile.Width + pass.Margin) - left;
        int height = Math.Min(pass.Source.Height, tile.Y + tile.Height + pass.Margin) - top;
        CancellationToken cancellation = pass.Job.Run.Cancellation;
        for (int y = 0; y < height; y++)
        {
            Read(pass.Source.Row<T>(top + y) + left, keys + PlaceOf(0, y), width);
        }

        // The nodes are not in use yet, and lend the sort their room.
        int count = BrightestFirst<T>.Sort(keys, PlaceOf(0, 0), width, height, stride, order, (int*)nodes, cancellation);
        NativeMemory.Clear(states, (nuint)stride * (nuint)(height + 2));
        for (int done = 0; done < count; done += Math.Min(PixelsBetweenChecks, count - done))
        {
            cancellation.ThrowIfCancellationRequested();
            Arrive(order + done, Math.Min(PixelsBetweenChecks, count - done));
        }

        if (new Span<byte>(states, stride * (height + 2)).Contains(InSmallSet))
        {
            SettleIslands(count);
        }

        for (int y = tile.Y; y < tile.Y + tile.Height; y++)
        {
            Write(keys + PlaceOf(tile.X - left, y - top), pass.Target.Row<T>(y) + tile.X, tile.Width);
        }
    }

    private int PlaceOf(int x, int y) => (y + 1) * stride + x + 1;

    [MethodImpl(Hot)]
    private void Read(T* samples, T* row, int width)
    {
        TV flip = TV.Of(pass.IsDark ? T.AllBitsSet : T.Zero);
        for (nint x = 0; x < width; x += TV.Count)
        {
            TV.Store(Keys<T, TV>.Encode(TV.Load(samples + x), missingIsHighest: pass.IsDark) ^ flip, row + x);
        }
    }

    // Exactly so many samples, since those after them belong to another thread's tile.
    [MethodImpl(Hot)]
    private void Write(T* row, T* samples, int width)
    {
        T flip = pass.IsDark ? T.AllBitsSet : T.Zero;
        nint x = 0;
        for (; x <= width - TV.Count; x += TV.Count)
        {
            TV.Store(Keys<T, TV>.Decode(TV.Load(row + x) ^ TV.Of(flip)), samples + x);
        }

        for (; x < width; x++)
        {
            samples[x] = Keys<T, V1<T>>.Decode(new(row[x] ^ flip)).Lane;
        }
    }

    [MethodImpl(Hot)]
    private void Arrive(int* places, int count)
    {
        byte* stateOf = states;
        nint down = stride;
        uint neighbors = Connectivity.JoinsCorners(pass.Job.Connectivity) ? AllEight : SidesOnly;
        int area = pass.Job.Area;
        for (int i = 0; i < count; i++)
        {
            int soon = places[i + PixelsAhead];
            Prefetch.Line(stateOf + soon - down);
            Prefetch.Line(stateOf + soon);
            Prefetch.Line(stateOf + soon + down);

            int place = places[i];
            byte* left = stateOf + place - 1;
            uint around = Unsafe.ReadUnaligned<uint>(left - down);
            around |= Unsafe.ReadUnaligned<uint>(left) << 2;
            around |= Unsafe.ReadUnaligned<uint>(left + down) << 4;
            around &= neighbors;
            if ((around & AnySettled) == 0)
            {
                Join(place, around, area);
                continue;
            }

            stateOf[place] = Settled;
            for (uint small = around & AnyInSmallSet; small != 0; small &= small - 1)
            {
                int neighbor = LowestNeighbor(place, small);
                if (stateOf[neighbor] == InSmallSet)
                {
                    Settle(neighbor, keys[place]);
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private int LowestNeighbor(int place, uint neighborhood)
    {
        int bit = BitOperations.TrailingZeroCount(neighborhood);
        int column = (bit >> 3) - 1;
        int row = ((bit >> 1) & 3) - 1;
        return place + row * stride + column;
    }

    /// <summary>Makes one set of a pixel and its neighbours' sets.</summary>
    [MethodImpl(Inline)]
    private void Join(int place, uint small, int area)
    {
        Node* all = nodes;
        states[place] = InSmallSet;
        all[place] = new Node { Parent = -1, Next = place };
        int root = place;
        for (; small != 0; small &= small - 1)
        {
            int neighbor = LowestNeighbor(place, small);
            int other = neighbor;
            while (all[other].Parent >= 0)
            {
                other = all[other].Parent;
            }

            if (other == root)
            {
                continue;
            }

            // The larger set takes in the smaller, which keeps the paths short. Swapping two links makes one ring of two.
            (root, other) = all[other].Parent <= all[root].Parent ? (other, root) : (root, other);
            all[root].Parent += all[other].Parent;
            all[other].Parent = root;
            (all[root].Next, all[other].Next) = (all[other].Next, all[root].Next);
        }

        if (-all[root].Parent >= area)
        {
            Settle(root, keys[place]);
        }
    }

    [MethodImpl(Inline)]
    private void Settle(int member, T level)
    {
        int place = member;
        do
        {
            keys[place] = level;
            states[place] = Settled;
            place = nodes[place].Next;
        }
        while (place != member);
    }

    /// <summary>Lowers each set that had no room to grow, between missing samples or in a tiny image, to its darkest pixel.</summary>
    [MethodImpl(Hot)]
    private void SettleIslands(int count)
    {
        for (int i = count - 1; i >= 0; i--)
        {
            if (states[order[i]] == InSmallSet)
            {
                Settle(order[i], keys[order[i]]);
            }
        }
    }
}

/// <summary>A pixel of a set that is still too small.</summary>
internal struct Node
{
    /// <summary>The place of a member nearer to the set's root, or for the root itself minus the set's size.</summary>
    public int Parent;

    /// <summary>The place of the next member, in a ring of them all.</summary>
    public int Next;
}
