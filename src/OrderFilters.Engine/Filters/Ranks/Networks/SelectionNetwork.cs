using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Filters.Ranks.Networks;

/// <summary>
/// A classic selection network in two steps. The first sorts each kind of column that the window has, once for
/// every x, into lines. The second picks the wanted index from the sorted columns that a window shares with its neighbours.
/// </summary>
internal sealed class SelectionNetwork
{
    private const int MostKept = 64;

    private static readonly Dictionary<string, SelectionNetwork> Kept = [];

    private SelectionNetwork(List<int>[] columns, int index, int strideBytes, SampleType type, VectorWidth width)
    {
        Circuit sorter = new(), selector = new();
        List<int> lines = [];
        List<int[]> sorted = [];
        Dictionary<string, int> firstLines = [];
        for (int x = 0; x < columns.Length; x++)
        {
            List<int> rows = columns[x];
            if (rows.Count == 0)
            {
                continue;
            }

            string kind = string.Join(' ', rows);
            if (firstLines.TryAdd(kind, lines.Count))
            {
                lines.AddRange(sorter.SelectAmong(Array.ConvertAll([.. rows], (int y) => sorter.Load(y * strideBytes)), 0, rows.Count - 1));
            }

            sorted.Add(new int[rows.Count]);
            for (int i = 0; i < rows.Count; i++)
            {
                sorted[^1][i] = selector.Load((firstLines[kind] + i) * strideBytes + x * type.Bytes());
            }
        }

        int merged = selector.Select([.. sorted], index, index)[0];
        int crossed = firstLines.Count == 1 ? SelectAcross(selector, sorted, index) : merged;
        LineCount = lines.Count;
        SortColumns = new CircuitCompiler(sorter, type, width).Compile([.. lines], strideBytes);
        Select = new CircuitCompiler(selector, type, width).Compile([selector.Cost(crossed) < selector.Cost(merged) ? crossed : merged], 0);
    }

    /// <summary>Gets the number of lines between the steps. They are as far apart as the rows of keys.</summary>
    public int LineCount { get; }

    public RowCircuit SortColumns { get; }

    public RowCircuit Select { get; }

    public static SelectionNetwork For(Stencil stencil, int index, int strideBytes, SampleType type, VectorWidth width)
    {
        var columns = new List<int>[stencil.Width];
        for (int x = 0; x < columns.Length; x++)
        {
            columns[x] = [];
        }

        string key = $"{index} {strideBytes} {(int)type} {(int)width}";
        foreach (Patch patch in stencil.Patches)
        {
            key += $" {patch.X},{patch.Y},{patch.Width},{patch.Height},{patch.Weight}";
            for (int i = 0; i < patch.Width * patch.Height * patch.Weight; i++)
            {
                columns[patch.X + i % patch.Width].Add(patch.Y + i / patch.Width / patch.Weight);
            }
        }

        lock (Kept)
        {
            if (!Kept.TryGetValue(key, out SelectionNetwork? network))
            {
                if (Kept.Count == MostKept)
                {
                    Kept.Clear();
                }

                Kept[key] = network = new SelectionNetwork(columns, index, strideBytes, type, width);
            }

            return network;
        }
    }

    // Sorting across equal columns leaves them sorted, and then most places have too many others above or below them.
    private static int SelectAcross(Circuit circuit, List<int[]> columns, int index)
    {
        int width = columns.Count, height = columns[0].Length, dropped = 0;
        List<int[]> candidates = [];
        for (int y = 0; y < height; y++)
        {
            int first = Math.Max(0, width - (width * height - index) / (height - y)), last = Math.Min(width, (index + 1) / (y + 1)) - 1;
            dropped += first;
            if (first <= last)
            {
                candidates.Add(circuit.SelectAmong(Array.ConvertAll([.. columns], (int[] column) => column[y]), first, last));
            }
        }

        return circuit.Select([.. candidates], index - dropped, index - dropped)[0];
    }
}
