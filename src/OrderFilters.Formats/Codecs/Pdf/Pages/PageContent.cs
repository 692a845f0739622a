using System.Text;
using OrderFilters.Formats.Codecs.Pdf.Images;
using OrderFilters.Formats.Codecs.Pdf.Syntax;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats.Codecs.Pdf.Pages;

/// <summary>Follows a page's operators far enough to tell that it shows one image and nothing else, and where.</summary>
internal sealed class PageContent(PdfFile file, Box pageBox)
{
    private const int DeepestForm = 16;
    private const int MostOperands = 64;
    private const int MostSavedStates = 1024;
    private const string InlineName = "ScannedPage";
    private const string VisibleText = "it shows text";
    private const string VisibleGraphics = "it shows lines or shapes";

    private readonly List<DrawingStep> steps = [];
    private readonly HashSet<string> usedNames = [];
    private State state = new(Matrix.Identity, pageBox, Paint.Black);
    private Box? path;
    private Drawing? drawing;
    private string? underImage;
    private bool hasText;
    private bool hasGraphics;

    public static Drawing Analyze(PdfDictionary page, PdfFile file) => new PageContent(file, PageTree.BoxOf(page)).Analyze(page);

    private static ImageFileException NotAScan(string cause) =>
        new(ImageFileError.UnsupportedFeature, $"The page is not a plain scan, because {cause}. Only PDFs whose every page is one image, with or without invisible text, are read.");

    private static bool HasLetters(PdfValue? text) => text switch
    {
        PdfString letters => letters.Bytes.AsSpan().ContainsAnyExcept((byte)' '),
        PdfArray pieces => pieces.Items.Exists(HasLetters),
        _ => false,
    };

    private static double[] Numbers(List<PdfValue?> operands) => [.. operands.OfType<PdfNumber>().Select(number => number.Value)];

    private Drawing Analyze(PdfDictionary page)
    {
        var content = new MemoryStream();
        foreach (PdfDictionary part in PdfArray.ItemsOf(page["Contents"]).OfType<PdfDictionary>())
        {
            content.Write(file.Unpack(part));
            content.WriteByte((byte)'\n');
        }

        Run(page, page.Dictionary("Resources") ?? new PdfDictionary(), content.ToArray());
        return (drawing ?? throw NotAScan(underImage is null ? "it has no image" : $"{underImage} and has no image")) with
        {
            UsedNames = usedNames,
            HasText = hasText,
            HidesGraphics = hasGraphics,
        };
    }

    private void Run(PdfDictionary holder, PdfDictionary resources, byte[] content)
    {
        var parser = new PdfParser(ByteRange.Of(content), file.Budget);
        var operands = new List<PdfValue?>();
        var saved = new Stack<State>();
        while (parser.SkipSpace())
        {
            int start = (int)parser.Position;
            PdfValue? value = parser.Read();
            if (value is not PdfKeyword { Text: var word })
            {
                operands.Add(operands.Count < MostOperands ? value : throw ImageFileException.Corrupt("its content is invalid"));
                continue;
            }

            switch (word)
            {
                case "q":
                    saved.Push(saved.Count < MostSavedStates ? state : throw ImageFileException.Corrupt("its content is nested too deeply"));
                    break;
                case "Q":
                    state = saved.TryPop(out State? earlier) ? earlier : state;
                    break;
                case "Do" when operands is [.., PdfName name]:
                    DrawObject(new DrawingStep(holder, resources, name.Text));
                    break;
                case "BI":
                    PdfDictionary image = InlineImage.Read(parser, content);
                    byte[] rest = [.. content.AsSpan(0, start), .. Encoding.ASCII.GetBytes($" /{InlineName} Do "), .. content.AsSpan((int)parser.Position)];
                    DrawImage(image, new DrawingStep(holder, resources, InlineName), rest);
                    break;
                default:
                    state = Changed(word, operands, resources);
                    Mark(word, operands);
                    break;
            }

            operands.Clear();
        }
    }

    private State Changed(string word, List<PdfValue?> operands, PdfDictionary resources) => word switch
    {
        "cm" => state with { Matrix = Matrix.From(Numbers(operands)).Then(state.Matrix) },
        "W" or "W*" when path is { } outline => state with { Clip = state.Clip.Within(outline) },
        "Tr" when operands is [PdfNumber mode] => state with { TextMode = (int)mode.Value },
        "g" => state with { Fill = new Paint(new PdfName("DeviceGray"), Numbers(operands)) },
        "rg" => state with { Fill = new Paint(new PdfName("DeviceRGB"), Numbers(operands)) },
        "k" => state with { Fill = new Paint(new PdfName("DeviceCMYK"), Numbers(operands)) },
        "cs" when operands is [PdfName space] => state with { Fill = new Paint(ColorSpace.Resolve(space, resources), null) },
        "sc" or "scn" => state with { Fill = state.Fill with { Components = Numbers(operands) } },
        "gs" when operands is [PdfName name] && resources.Dictionary("ExtGState")?.Dictionary(name.Text) is { } settings => state.With(settings),
        _ => state,
    };

    // Builds paths, and notes what leaves a mark on the page.
    private void Mark(string word, List<PdfValue?> operands)
    {
        switch (word)
        {
            case "re" when Numbers(operands) is [var x, var y, var width, var height]:
                Extend(state.Matrix.Map(new Box(x, y, x + width, y + height)));
                break;
            case "m" or "l" or "c" or "v" or "y" when Numbers(operands) is [.., var x, var y]:
                Extend(state.Matrix.Map(x, y));
                break;
            case "n" or "f" or "F" or "f*" or "S" or "s" or "B" or "B*" or "b" or "b*":
                bool fills = word[0] is 'f' or 'F' or 'B' or 'b';
                bool strokes = word[0] is 'S' or 's' or 'B' or 'b';

                // Many programs lay white paper under the image.
                if (path is not null && ((fills && state.FillAlpha > 0 && !IsWhitePaper()) || (strokes && state.StrokeAlpha > 0)))
                {
                    Show(VisibleGraphics);
                }

                path = null;
                break;
            case "sh":
                Show(VisibleGraphics);
                break;
            case "Tj" or "TJ" or "'" or "\"" when operands.Exists(HasLetters):
                hasText = true;
                if (state.ShowsText && (underImage != VisibleText || drawing is not null))
                {
                    Show(VisibleText);
                }

                break;
        }
    }

    private bool IsWhitePaper() => drawing is null && state.Fill.ToRgb(file) is [byte.MaxValue, byte.MaxValue, byte.MaxValue];

    private void Extend(Box part) => path = path?.Join(part) ?? part;

    // What comes before the image may yet be hidden by it, which is how some OCR programs make their text invisible.
    private void Show(string what)
    {
        underImage = drawing is null ? what : throw NotAScan($"{what} over its image");
        hasGraphics |= what == VisibleGraphics;
    }

    private void DrawObject(DrawingStep step)
    {
        PdfDictionary target = step.Resources.Dictionary("XObject")?.Dictionary(step.Name) is { Data: not null } found
            ? found
            : throw ImageFileException.Corrupt("an image or form that it draws is missing");
        usedNames.Add(step.Name);
        if (target.Name("Subtype") == "Image")
        {
            DrawImage(target, step, null);
        }
        else if (target.Name("Subtype") == "Form")
        {
            State outside = state;
            Matrix matrix = Matrix.From(target.Numbers("Matrix")).Then(state.Matrix);
            state = state with { Matrix = matrix, Clip = Box.From(target.Numbers("BBox")) is { } box ? state.Clip.Within(matrix.Map(box)) : state.Clip };
            steps.Add(steps.Count < DeepestForm ? step : throw ImageFileException.Corrupt("its forms draw each other in a circle"));
            Run(target, target.Dictionary("Resources") ?? step.Resources, file.Unpack(target));
            steps.RemoveAt(steps.Count - 1);
            state = outside;
        }
    }

    private void DrawImage(PdfDictionary image, DrawingStep step, byte[]? contentWithoutImage)
    {
        Matrix matrix = state.Matrix;
        Box visible = matrix.Map(Box.Unit).Within(state.Clip);
        bool isOpaque = state.Blend == Blend.Normal && !image.IsTrue("ImageMask") && image["Mask"] is null && image["SMask"] is null;
        string? fault =
            drawing is not null ? "it is made of several images, as layers or strips"
            : underImage is not null && !(isOpaque && visible.Covers(pageBox)) ? $"{underImage} beside its image"
            : state.FillAlpha < 1 || state.Blend == Blend.Other || state.HasSoftMask ? "its image is drawn with transparency"
            : visible.IsEmpty || !double.IsNormal(matrix.A * matrix.D - matrix.B * matrix.C) ? "its image lies outside the page"
            : null;
        drawing = fault is null
            ? new Drawing(image, matrix, visible, state.Fill, [.. steps, step]) { ContentWithoutImage = contentWithoutImage }
            : throw NotAScan(fault);
    }

    private enum Blend
    {
        Normal,

        /// <summary>Multiply or Darken, which on white paper are the same as normal.</summary>
        Darkening,
        Other,
    }

    /// <summary>The part of the graphics state that decides what shows.</summary>
    private sealed record State(Matrix Matrix, Box Clip, Paint Fill)
    {
        public int TextMode { get; init; }

        public double FillAlpha { get; init; } = 1;

        public double StrokeAlpha { get; init; } = 1;

        public Blend Blend { get; init; }

        public bool HasSoftMask { get; init; }

        /// <summary>Gets whether text leaves a mark. The modes fill, stroke, do both or do neither; from 4 on they also clip.</summary>
        public bool ShowsText => (TextMode % 4 is 0 or 2 && FillAlpha > 0) || (TextMode % 4 is 1 or 2 && StrokeAlpha > 0);

        public State With(PdfDictionary settings) => this with
        {
            FillAlpha = settings.Number("ca") ?? FillAlpha,
            StrokeAlpha = settings.Number("CA") ?? StrokeAlpha,
            HasSoftMask = settings["SMask"] is { } mask ? mask is PdfDictionary : HasSoftMask,
            Blend = PdfArray.ItemsOf(settings["BM"]) switch
            {
                [] => Blend,
                [PdfName { Text: "Normal" or "Compatible" }, ..] => Blend.Normal,
                [PdfName { Text: "Multiply" or "Darken" }, ..] => Blend.Darkening,
                _ => Blend.Other,
            },
        };
    }
}
