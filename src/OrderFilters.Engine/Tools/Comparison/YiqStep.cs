namespace OrderFilters.Tools.Comparison;

/// <summary>A colour and its opacity, each from 0 to 255 whatever the image's depth.</summary>
internal readonly record struct Rgba(double Red, double Green, double Blue, double Alpha);

/// <summary>
/// The step from one colour to another, judged in YIQ: Kotsarenko and Ramos, "Measuring perceived color difference
/// using YIQ NTSC transmission color space in mobile applications".
/// </summary>
internal readonly record struct YiqStep(double Red, double Green, double Blue)
{
    /// <summary>The <see cref="SquaredLength"/> of the colours that are furthest apart.</summary>
    public const double Longest = 35215;

    private const double Opaque = 255;
    private const double DarkBackdrop = 48;
    private const double LightBackdrop = 207;
    private const double GoldenRatio = 1.618033988749895;

    public double Brightness
    {
        [MethodImpl(Inline)]
        get => Red * 0.29889531 + Green * 0.58662247 + Blue * 0.11448223;
    }

    public double SquaredLength
    {
        [MethodImpl(Inline)]
        get
        {
            double y = Brightness;
            double i = Red * 0.59597799 - Green * 0.27417610 - Blue * 0.32180189;
            double q = Red * 0.21147017 - Green * 0.52261711 + Blue * 0.31114694;
            return 0.5053 * y * y + 0.299 * i * i + 0.1957 * q * q;
        }
    }

    /// <summary>Subtracts two colours as they look at one pixel, numbered in row order.</summary>
    [MethodImpl(Inline)]
    public static YiqStep Between(in Rgba first, in Rgba second, long pixel) => first.Alpha == Opaque && second.Alpha == Opaque
        ? new YiqStep(first.Red - second.Red, first.Green - second.Green, first.Blue - second.Blue)
        : OverBackdrop(first, second, pixel);

    // Over any one colour, that colour and transparency would look the same. This pattern gives pixelmatch's counts.
    [MethodImpl(Hot)]
    private static YiqStep OverBackdrop(in Rgba first, in Rgba second, long pixel)
    {
        double green = (long)(4 * pixel / GoldenRatio) % 2 == 0 ? DarkBackdrop : LightBackdrop;
        double blue = (long)(4 * pixel / (GoldenRatio + 1)) % 2 == 0 ? DarkBackdrop : LightBackdrop;
        double cover = first.Alpha - second.Alpha;
        return new YiqStep(
            (first.Red * first.Alpha - second.Red * second.Alpha - DarkBackdrop * cover) / Opaque,
            (first.Green * first.Alpha - second.Green * second.Alpha - green * cover) / Opaque,
            (first.Blue * first.Alpha - second.Blue * second.Alpha - blue * cover) / Opaque);
    }
}
