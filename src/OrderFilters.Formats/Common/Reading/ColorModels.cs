using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;
using static OrderFilters.Formats.Common.Pixels.UnitSamples;

namespace OrderFilters.Formats.Common.Reading;

/// <summary>Turns freshly read planes from the way that files store colour to plain grey, RGB and alpha.</summary>
internal static unsafe class ColorModels
{
    /// <summary>Stretches samples from 0 to <paramref name="maximum"/> over their type's range, and refuses larger ones.</summary>
    public static void Stretch(Plane[] planes, int maximum, CancellationToken cancellation)
    {
        int fullScale = (int)planes[0].SampleType.FullScale();
        if (maximum == fullScale)
        {
            return;
        }

        ushort[] table = new ushort[maximum + 1];
        for (int value = 0; value <= maximum; value++)
        {
            table[value] = (ushort)((2L * value * fullScale + maximum) / (2 * maximum));
        }

        foreach (Plane plane in planes)
        {
            RowBands.ForEachRow(plane, y => Require(LookUp(plane, plane, y, table)), cancellation);
        }

        void Require(bool inRange)
        {
            if (!inRange)
            {
                throw AboveMaximum(maximum);
            }
        }
    }

    public static ImageFileException AboveMaximum(int maximum) =>
        ImageFileException.Corrupt($"a sample is above the maximum of {maximum} that its header gives");

    /// <summary>Replaces 8-bit indices by colours, given as a table for each channel, and releases the indices.</summary>
    public static Plane[] ExpandPalette(Plane indices, ushort[][] tables, ReadJob job)
    {
        Plane[] planes = job.NewPlanes(indices.Width, indices.Height, tables.Length, SampleType.Byte);
        RowBands.ForEachRow(indices, ExpandRow, job.Cancellation);
        indices.Dispose();
        return planes;

        void ExpandRow(int y)
        {
            for (int channel = 0; channel < planes.Length; channel++)
            {
                if (!LookUp(indices, planes[channel], y, tables[channel]))
                {
                    job.Warn("Some pixels name a colour past the end of the palette, and were read as black.");
                }
            }
        }
    }

    /// <summary>Makes the tables of <see cref="ExpandPalette"/> from red, green and blue triples and, if any, a list of alphas.</summary>
    public static ushort[][] PaletteTables(byte[] triples, byte[]? alphas)
    {
        ushort[][] tables = new ushort[alphas is null ? 3 : 4][];
        for (int channel = 0; channel < tables.Length; channel++)
        {
            ushort[] table = tables[channel] = new ushort[channel < 3 ? triples.Length / 3 : 256];
            for (int i = 0; i < table.Length; i++)
            {
                table[i] = channel < 3 ? triples[3 * i + channel] : i < alphas!.Length ? alphas[i] : byte.MaxValue;
            }
        }

        return tables;
    }

    /// <summary>Adds an alpha plane that is clear where a pixel has the key's samples, and opaque elsewhere.</summary>
    public static Plane[] AddKeyedAlpha(Plane[] planes, double[] key, ReadJob job)
    {
        Plane alpha = job.NewPlanes(planes[0].Width, planes[0].Height, 1, planes[0].SampleType)[0];
        RowBands.ForEachRow(alpha, KeyRow, job.Cancellation);
        return [.. planes, alpha];

        [MethodImpl(Hot)]
        void KeyRow(int y)
        {
            for (int x = 0; x < alpha.Width; x++)
            {
                bool keyed = true;
                for (int channel = 0; channel < planes.Length; channel++)
                {
                    keyed &= Math.Abs(Get(planes[channel], x, y) - key[channel]) < 0.5 / ushort.MaxValue;
                }

                Set(alpha, x, y, keyed ? 0 : 1);
            }
        }
    }

    /// <summary>Swaps black and white.</summary>
    public static void Invert(Plane plane, CancellationToken cancellation)
    {
        RowBands.ForEachRow(plane, InvertRow, cancellation);

        [MethodImpl(Hot)]
        void InvertRow(int y)
        {
            if (plane.SampleType == SampleType.Single)
            {
                foreach (ref float sample in plane.RowSpan<float>(y))
                {
                    sample = 1 - sample;
                }

                return;
            }

            foreach (ref ulong word in new Span<ulong>(plane.Row<byte>(y), (int)(plane.Stride / sizeof(ulong))))
            {
                word = ~word;
            }
        }
    }

    /// <summary>Turns inks into light, with no profile: red is (1 - C)(1 - K). Any fifth plane is alpha.</summary>
    /// <param name="planes">Cyan, magenta, yellow and black, each already inverted so that 0 is full ink.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Plane[] RgbFromInvertedCmyk(Plane[] planes, CancellationToken cancellation)
    {
        Scale(planes[..3], planes[3], divide: false, cancellation);
        planes[3].Dispose();
        return [.. planes[..3], .. planes[4..]];
    }

    /// <summary>Divides colours by the alpha in the last plane.</summary>
    public static void Unpremultiply(Plane[] planes, CancellationToken cancellation) => Scale(planes[..^1], planes[^1], divide: true, cancellation);

    private static void Scale(Plane[] colors, Plane factors, bool divide, CancellationToken cancellation)
    {
        RowBands.ForEachRow(factors, ScaleRow, cancellation);

        [MethodImpl(Hot)]
        void ScaleRow(int y)
        {
            for (int x = 0; x < factors.Width; x++)
            {
                double factor = Get(factors, x, y);
                factor = !divide ? factor : factor > 0 ? 1 / factor : 1;
                foreach (Plane color in colors)
                {
                    Set(color, x, y, Get(color, x, y) * factor);
                }
            }
        }
    }

    // Samples past the end of the table become 0, and make the result false.
    [MethodImpl(Hot)]
    private static bool LookUp(Plane source, Plane target, int y, ushort[] table)
    {
        bool inRange = true, wide = source.SampleType == SampleType.UInt16;
        byte* from = source.Row<byte>(y), to = target.Row<byte>(y);
        for (nint x = 0, width = source.Width; x < width; x++)
        {
            int index = wide ? ((ushort*)from)[x] : from[x];
            ushort value = 0;
            if (index < table.Length)
            {
                value = table[index];
            }
            else
            {
                inRange = false;
            }

            if (wide)
            {
                ((ushort*)to)[x] = value;
            }
            else
            {
                to[x] = (byte)value;
            }
        }

        return inRange;
    }
}
