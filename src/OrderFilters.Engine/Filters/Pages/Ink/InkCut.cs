using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pages.Ink;

/// <summary>
/// Parts ink from paper at the least cost. A pixel wants to be ink as far as it is darker than its neighbours, and neighbours pay
/// for differing unless an edge runs between them: Howe, "A Laplacian Energy for Document Binarization". In place of his graph cut,
/// a few sweeps pass messages, as in Kolmogorov, "Convergent Tree-Reweighted Message Passing for Energy Minimization".
/// </summary>
internal static unsafe class InkCut
{
    // The cost of differing, as a share of the page's edge level. Beside a faint edge it is less, so that a gap in that does not undo the stroke.
    private const float Bond = 2;
    private const float BondOfSlope = 1.2f;

    // A slight pull decides wide areas: toward ink if they are nearly as dark as the page's, toward paper if they are paler than the strokes around.
    private const float Pull = 0.25f;
    private const float DarkShare = 0.7f;
    private const float PaleShare = 0.5f;

    private const int Sweeps = 8;

    // Tiles keep the messages in the cache. Their size is fixed, since a doubtful pixel can depend on where they end.
    private const int Overlap = 16;
    private const int TileWidth = 256 - 2 * Overlap;
    private const int TileHeight = 128 - 2 * Overlap;

    // Rows are whole numbers of the widest vector, with one to spare between them.
    private const int Unit = Block.Alignment / sizeof(float);
    private const int Stride = TileWidth + 2 * Overlap + Unit;
    private const int Stagger = 10 * Unit;
    private const int Length = (TileHeight + 2 * Overlap + 2) * Stride;

    /// <summary>Writes 255 for ink and 0 for paper.</summary>
    public static void Apply(Darkness darkness, Sheet edges, PageSurvey survey, Plane result, PageRun run)
    {
        using Sheet nearEdges = run.Max(edges, 5);
        using Sheet farEdges = run.Max(edges, PageRun.PaperWindow);
        var job = new Job(darkness.Smooth, darkness.Sharp, edges, nearEdges, farEdges, survey, result);
        run.ForEach(new Tiling(result.Width, result.Height, TileWidth, TileHeight), scratch => new Factory(job, scratch));
    }

    private sealed record Job(Sheet Smooth, Sheet Sharp, Sheet Edges, Sheet NearEdges, Sheet FarEdges, PageSurvey Survey, Plane Result);

    private sealed class Factory(Job job, Scratch scratch) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new Kernel<T, TV>(job, scratch);
    }

    private sealed class Kernel<T, TV>(Job job, Scratch scratch) : ITileKernel
        where T : unmanaged, IBinaryNumber<T>
        where TV : unmanaged, IVector<TV, T>
    {
        // All say how much better ink is than paper, or bound that: for a pixel alone, and as its neighbours have it.
        private readonly T* wishes = TakeRows(scratch, 0);
        private readonly T* rightBonds = TakeRows(scratch, 1);
        private readonly T* downBonds = TakeRows(scratch, 2);
        private readonly T* fromLeft = TakeRows(scratch, 3);
        private readonly T* fromRight = TakeRows(scratch, 4);

        // The latest message between a pixel and the one below it. A sweep reads the one that came against it, and writes its own in that place.
        private readonly T* vertical = TakeRows(scratch, 5);
        private readonly T* toLeft = scratch.Take<T>(Stride);
        private readonly T* toRight = scratch.Take<T>(Stride);

        private Tile area;

        [MethodImpl(Hot)]
        public void Fill(Tile tile)
        {
            int left = Math.Max(0, tile.X - Overlap);
            int top = Math.Max(0, tile.Y - Overlap);
            int right = Math.Min(job.Result.Width, tile.X + tile.Width + Overlap);
            int bottom = Math.Min(job.Result.Height, tile.Y + tile.Height + Overlap);
            area = new Tile(left, top, Block.WholeVectors<float>(right - left), bottom - top);
            if (!HasEdges())
            {
                for (int y = tile.Y; y < tile.Y + tile.Height; y++)
                {
                    job.Result.RowSpan<byte>(y).Slice(tile.X, tile.Width).Clear();
                }

                return;
            }

            Prepare();
            for (int sweep = 0; sweep < Sweeps; sweep++)
            {
                bool isDown = sweep % 2 == 0;
                for (int step = 0; step < area.Height; step++)
                {
                    PassOn(isDown ? step : area.Height - 1 - step, isDown);
                }
            }

            Decide(tile);
        }

        // A load waits for an earlier store to the same place in any other page, so each buffer starts at a place of its own.
        private static T* TakeRows(Scratch scratch, int number) => scratch.Take<T>(Length + number * Stagger) + number * Stagger + Stride;

        [MethodImpl(Inline)]
        private static TV Of(float value) => Lanes<T, TV>.Of(value);

        [MethodImpl(Inline)]
        private static TV Bound(TV message, TV bond) => TV.Max(TV.Min(message, bond), Of(0) - bond);

        // An edge pixel belongs to the ink, so the free cut lies between it and its paler neighbour.
        [MethodImpl(Inline)]
        private static TV BondTo(byte* darkness, byte* edges, nint step, TV bond)
        {
            TV here = TV.LoadFrom(darkness);
            TV there = TV.LoadFrom(darkness + step);
            TV edge = TV.IfLess(there, here, TV.LoadFrom(edges), TV.IfLess(here, there, TV.LoadFrom(edges + step), Of(0)));
            return TV.IfLess(Of(0), edge, Of(0), bond);
        }

        [MethodImpl(Hot)]
        private bool HasEdges()
        {
            for (int y = area.Y; y < area.Y + area.Height; y++)
            {
                if (new Span<byte>(job.Edges.Row(y) + area.X, area.Width).ContainsAnyExcept(byte.MinValue))
                {
                    return true;
                }
            }

            return false;
        }

        [MethodImpl(Hot)]
        private void Prepare()
        {
            int used = (area.Height + 1) * Stride;
            new Span<T>(fromLeft - Stride, used).Clear();
            new Span<T>(fromRight - Stride, used).Clear();
            new Span<T>(vertical - Stride, used).Clear();
            new Span<T>(downBonds - Stride, Stride).Clear();
            for (int row = 0; row < area.Height; row++)
            {
                PrepareRow(row);
                rightBonds[row * Stride + area.Width - 1] = T.Zero;
            }

            new Span<T>(downBonds + (area.Height - 1) * Stride, Stride).Clear();
            toLeft[area.Width] = T.Zero;
        }

        [MethodImpl(Hot)]
        private void PrepareRow(int row)
        {
            PageSurvey survey = job.Survey;
            nint stride = job.Smooth.Stride;
            byte* smooth = job.Smooth.Row(area.Y + row) + area.X;
            byte* sharp = job.Sharp.Row(area.Y + row) + area.X;
            byte* edges = job.Edges.Row(area.Y + row) + area.X;
            byte* nearEdges = job.NearEdges.Row(area.Y + row) + area.X;
            byte* farEdges = job.FarEdges.Row(area.Y + row) + area.X;
            TV zero = Of(0);
            TV fullBond = Of(Bond * survey.EdgeLevel);
            TV pull = Of(Pull * survey.EdgeLevel);
            TV paper = Of(survey.Paper);
            TV usualInk = Of(survey.Ink - survey.Paper);
            TV heightOfSlope = Of(1 / survey.Sharpness);
            for (nint x = 0, at = row * Stride; x < area.Width; x += TV.Count, at += TV.Count)
            {
                TV neighbors = TV.LoadFrom(sharp + x - 1) + TV.LoadFrom(sharp + x + 1) + TV.LoadFrom(sharp + x - stride) + TV.LoadFrom(sharp + x + stride);
                TV laplacian = Of(4) * TV.LoadFrom(sharp + x) - neighbors;
                TV darkness = TV.LoadFrom(smooth + x) - paper;
                TV nearSlope = TV.LoadFrom(nearEdges + x);
                TV farSlope = TV.LoadFrom(farEdges + x);
                TV ink = TV.IfLess(zero, farSlope, TV.Min(usualInk, farSlope * heightOfSlope), usualInk);
                TV toInk = TV.IfLess(Of(DarkShare) * usualInk, darkness, pull, zero);
                TV toPaper = TV.IfLess(zero, nearSlope, zero, TV.IfLess(darkness, Of(PaleShare) * ink, pull, zero));
                TV.Store(laplacian + toInk - toPaper, wishes + at);

                TV bond = TV.IfLess(zero, nearSlope, TV.Min(fullBond, Of(BondOfSlope) * nearSlope), fullBond);
                TV.Store(BondTo(smooth + x, edges + x, 1, bond), rightBonds + at);
                TV.Store(BondTo(smooth + x, edges + x, stride, bond), downBonds + at);
            }
        }

        /// <summary>Lets each pixel of a row tell the next row and both its neighbours what it believes, less what they told it.</summary>
        [MethodImpl(Hot)]
        private void PassOn(int row, bool isDown)
        {
            nint start = row * Stride;
            nint count = area.Width;
            T* own = wishes + start;
            T* lefts = fromLeft + start;
            T* rights = fromRight + start;
            T* ahead = vertical + (isDown ? start : start - Stride);
            T* behind = vertical + (isDown ? start - Stride : start);
            T* bondsAhead = downBonds + (ahead - vertical);
            T* leftward = toLeft;
            T* rightward = toRight;
            TV half = Of(0.5f);
            for (nint x = 0; x < count; x += TV.Count)
            {
                TV left = TV.Load(lefts + x);
                TV right = TV.Load(rights + x);
                TV against = TV.Load(ahead + x);

                // Half of the belief goes along the row, and half along the column.
                TV share = half * (TV.Load(own + x) + left + right + against + TV.Load(behind + x));
                TV.Store(Bound(share - against, TV.Load(bondsAhead + x)), ahead + x);
                TV.Store(share - left, leftward + x);
                TV.Store(share - right, rightward + x);
            }

            T* bonds = rightBonds + start;
            for (nint x = 0; x < count; x += TV.Count)
            {
                TV bond = TV.Load(bonds + x);
                TV.Store(Bound(TV.Load(rightward + x), bond), lefts + x + 1);
                TV.Store(Bound(TV.Load(leftward + x + 1), bond), rights + x);
            }
        }

        // The last sweep went up, and left only its messages from below. One more down sees both as it goes.
        [MethodImpl(Hot)]
        private void Decide(Tile tile)
        {
            for (int row = 0; area.Y + row < tile.Y + tile.Height; row++)
            {
                byte* results = job.Result.Row<byte>(area.Y + row) + tile.X;
                nint at = row * Stride + tile.X - area.X;
                for (nint x = 0; area.Y + row >= tile.Y && x < tile.Width; x += TV.Count, at += TV.Count)
                {
                    TV belief = TV.Load(wishes + at) + TV.Load(fromLeft + at) + TV.Load(fromRight + at) + TV.Load(vertical + at) + TV.Load(vertical + at - Stride);
                    TV.StoreAs(TV.IfLess(Of(0), belief, Of(byte.MaxValue), Of(0)), results + x);
                }

                PassOn(row, isDown: true);
            }
        }
    }
}
