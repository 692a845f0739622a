using OpenCvSharp;
using OrderFilters.Ground.Images;

namespace OrderFilters.Benchmarks;

/// <summary>The same pixels for us and for OpenCV.</summary>
internal sealed class Subject(string name, Mat mat)
{
    public string Name { get; } = name;

    public Mat Mat { get; } = mat;

    public FilterImage Image { get; } = ToImage(mat);

    public static unsafe FilterImage ToImage(Mat mat)
    {
        int count = (int)mat.Total() * mat.Channels();
        Array samples = mat.ElemSize1() switch
        {
            1 => new Span<byte>(mat.DataPointer, count).ToArray(),
            2 => new Span<ushort>(mat.DataPointer, count).ToArray(),
            _ => new Span<float>(mat.DataPointer, count).ToArray(),
        };
        return FilterImage.FromSamples(samples, mat.Width, mat.Height, mat.Channels());
    }
}

/// <summary>The images that are timed, each made when it is first asked for.</summary>
internal sealed class Mosaics(string[] photos)
{
    public const int Width = 4000;
    public const int Height = 3000;

    public Subject Color => field ??= new("8-bit RGB", Lay(0));

    public Subject Grey => field ??= new("8-bit grey", Color.Mat.CvtColor(ColorConversionCodes.BGR2GRAY));

    public Subject Words => field ??= WordsOf(Grey);

    public Subject Floats => field ??= FloatsOf(Grey);

    /// <summary>Gets the first photo alone, at the size of a mosaic.</summary>
    public Subject Enlarged => field ??= new("8-bit grey", Cv2.ImRead(photos[0], ImreadModes.Grayscale).Resize(new Size(Width, Height), 0, 0, InterpolationFlags.Cubic));

    public Subject[] All => [Grey, Color, Words, Floats];

    public static Subject WordsOf(Subject grey) => new("16-bit grey", Deepen(grey, MatType.CV_16UC1, 255.99));

    public static Subject FloatsOf(Subject grey) => new("float grey", Deepen(grey, MatType.CV_32FC1, 1 / 256.0));

    public static Subject Noise(Subject like)
    {
        var mat = new Mat(like.Mat.Size(), like.Mat.Type());
        Cv2.Randu(mat, Scalar.All(0), Scalar.All(like.Image.SampleType.FullScale()));
        return new Subject($"{like.Name}, pure noise", mat);
    }

    public static Subject Flat(Subject like) => new($"{like.Name}, flat", new Mat(like.Mat.Size(), like.Mat.Type(), Scalar.All(1)));

    /// <summary>Lays the photos side by side at their own size, from a given one on, and flips them in turn so that no row repeats itself.</summary>
    public Mat Lay(int first)
    {
        Mat[] pictures = Array.ConvertAll(photos, photo => Cv2.ImRead(photo));
        var mosaic = new Mat(Height, Width, MatType.CV_8UC3);
        int rowHeight = pictures.Min(picture => picture.Height), next = first;
        for (int y = 0; y < Height; y += rowHeight)
        {
            for (int x = 0; x < Width; next++)
            {
                int turn = next / pictures.Length % 4;
                using Mat picture = turn == 0 ? pictures[next % pictures.Length].Clone() : pictures[next % pictures.Length].Flip((FlipMode)(turn - 2));
                var size = new Size(Math.Min(picture.Width, Width - x), Math.Min(rowHeight, Height - y));
                picture[new Rect(default, size)].CopyTo(mosaic[new Rect(x, y, size.Width, size.Height)]);
                x += size.Width;
            }
        }

        return mosaic;
    }

    // Real noise in the low bits, or deep samples would be as easy as bytes.
    private static Mat Deepen(Subject grey, MatType type, double scale)
    {
        using Mat levels = new(), noise = new(Height, Width, MatType.CV_32FC1);
        Cv2.Randu(noise, Scalar.All(0), Scalar.All(1));
        Cv2.Add(grey.Mat, noise, levels, dtype: MatType.CV_32F);
        var deep = new Mat();
        levels.ConvertTo(deep, type, scale);
        return deep;
    }
}
