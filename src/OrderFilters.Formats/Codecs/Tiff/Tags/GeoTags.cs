using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>Keeps each pixel at its place on the map through a turn or crop, by the OGC GeoTIFF standard.</summary>
internal static class GeoTags
{
    // A tie point is a place in the raster and its place on the map, each with three coordinates.
    private const int TiepointLength = 6;
    private const int MatrixSide = 4;
    private const int RasterTypeKey = 1025;
    private const int PixelIsPoint = 2;

    // Where the rational polynomials give their centre.
    private const int LineOffset = 2;
    private const int SampleOffset = 3;

    public static bool IsGeoreferenced(TiffFields fields) => (fields.Find(TiffTags.ModelTiepoint) ?? fields.Find(TiffTags.ModelTransformation)) is not null;

    public static void Move(TiffFields fields, Placement placement, Action<string> warn)
    {
        bool byCenters = CountsByCenters(fields.Find(TiffTags.GeoKeys)?.Numbers() ?? []);
        double[] ties = fields.Find(TiffTags.ModelTiepoint)?.Numbers() ?? [];
        double[] scale = fields.Find(TiffTags.ModelPixelScale)?.Numbers() ?? [];
        if (fields.Find(TiffTags.ModelTransformation) is { Count: MatrixSide * MatrixSide } matrix)
        {
            Set(fields, TiffTags.ModelTransformation, Moved(matrix.Numbers(), placement, byCenters));
        }

        if (ties.Length == TiepointLength && scale.Length >= 2)
        {
            MoveGrid(fields, ties, scale, placement, byCenters);
        }
        else if (ties.Length > 0)
        {
            for (int at = 0; at + TiepointLength <= ties.Length; at += TiepointLength)
            {
                (ties[at], ties[at + 1]) = placement.FromStored(ties[at], ties[at + 1], byCenters);
            }

            Set(fields, TiffTags.ModelTiepoint, ties);
            if (placement.IsTurned && fields.Remove(TiffTags.ModelPixelScale))
            {
                warn(Placement.Lost(TagNames.Of(TiffTags.ModelPixelScale)));
            }
        }

        MovePolynomials(fields, placement, warn);
    }

    // After a header of four numbers, each key is its id, where its value is, a count and the value.
    private static bool CountsByCenters(double[] keys) => keys.Chunk(4).Skip(1).Any(key => key is [RasterTypeKey, 0, _, PixelIsPoint]);

    // One tie point and a scale can only say that north is up. Any other grid takes a matrix.
    private static void MoveGrid(TiffFields fields, double[] tie, double[] scale, Placement placement, bool byCenters)
    {
        double scaleZ = scale.Length > 2 ? scale[2] : 0;
        double[] matrix =
        [
            scale[0], 0, 0, tie[3] - tie[0] * scale[0],
            0, -scale[1], 0, tie[4] + tie[1] * scale[1],
            0, 0, scaleZ, tie[5] - tie[2] * scaleZ,
            0, 0, 0, 1,
        ];
        matrix = Moved(matrix, placement, byCenters);
        if (placement.IsTurned)
        {
            fields.Remove(TiffTags.ModelTiepoint);
            fields.Remove(TiffTags.ModelPixelScale);
            Set(fields, TiffTags.ModelTransformation, matrix);
        }
        else
        {
            Set(fields, TiffTags.ModelTiepoint, [0, 0, tie[2], matrix[3], matrix[7], tie[5]]);
        }
    }

    private static double[] Moved(double[] matrix, Placement placement, bool byCenters)
    {
        (double X, double Y) corner = placement.ToStored(0, 0, byCenters);
        (double X, double Y) right = placement.ToStored(1, 0, byCenters);
        (double X, double Y) below = placement.ToStored(0, 1, byCenters);
        for (int row = 0; row < matrix.Length; row += MatrixSide)
        {
            double perColumn = matrix[row];
            double perRow = matrix[row + 1];
            matrix[row] = perColumn * (right.X - corner.X) + perRow * (right.Y - corner.Y);
            matrix[row + 1] = perColumn * (below.X - corner.X) + perRow * (below.Y - corner.Y);
            matrix[row + 3] += perColumn * corner.X + perRow * corner.Y;
        }

        return matrix;
    }

    private static void MovePolynomials(TiffFields fields, Placement placement, Action<string> warn)
    {
        if (!placement.IsTurned && fields.Find(TiffTags.RationalPolynomials)?.Numbers() is { Length: > SampleOffset } terms)
        {
            terms[LineOffset] -= placement.Top;
            terms[SampleOffset] -= placement.Left;
            Set(fields, TiffTags.RationalPolynomials, terms);
        }
        else if (fields.Remove(TiffTags.RationalPolynomials))
        {
            warn(Placement.Lost(TagNames.Of(TiffTags.RationalPolynomials)));
        }
    }

    private static void Set(TiffFields fields, ushort tag, double[] numbers) => fields.Set(TiffField.Of(tag, TiffType.Double, numbers));
}
