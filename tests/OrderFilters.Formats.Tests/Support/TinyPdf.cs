using System.Text;

namespace OrderFilters.Formats.Tests;

/// <summary>Builds small PDFs from text. By default there is one page, showing a grey image of 4 x 2 pixels whose data is <see cref="Pixels"/>.</summary>
internal sealed record TinyPdf
{
    public const string Pixels = "original";
    public const string Fill = "q 4 0 0 2 0 0 cm /I Do Q ";

    public string Catalog { get; init; } = "";

    public string Page { get; init; } = "";

    public string Content { get; init; } = Fill;

    public string Resources { get; init; } = "";

    public string Image { get; init; } = "";

    public string Data { get; init; } = Pixels;

    public string Trailer { get; init; } = "";

    /// <summary>Gets further objects, from number 6 on. The first is also the form /F.</summary>
    public string[] More { get; init; } = [];

    public static string Stream(string entries, string data) => $"<<{entries}/Length {data.Length}>>\nstream\n{data}\nendstream";

    public static byte[] Encode(string text) => Encoding.Latin1.GetBytes(text);

    public byte[] ToBytes() => Encode(ToString());

    // Of two entries with one key, the later counts.
    public override string ToString()
    {
        string[] objects =
        [
            $"<</Type/Catalog/Pages 2 0 R{Catalog}>>",
            $"<</Type/Pages/Count 1/Kids[3 0 R]/MediaBox[0 0 4 2]/Resources<</XObject<</I 5 0 R/F 6 0 R>>{Resources}>>>>",
            $"<</Type/Page/Parent 2 0 R/Contents 4 0 R{Page}>>",
            Stream("", Content),
            Stream($"/Subtype/Image/Width 4/Height 2/BitsPerComponent 8/ColorSpace/DeviceGray{Image}", Data),
            .. More,
        ];
        string file = "%PDF-1.5\n";
        string table = $"xref\n0 {objects.Length + 1}\n0000000000 65535 f \n";
        for (int i = 0; i < objects.Length; i++)
        {
            table += $"{file.Length:D10} 00000 n \n";
            file += $"{i + 1} 0 obj\n{objects[i]}\nendobj\n";
        }

        return $"{file}{table}trailer\n<</Size {objects.Length + 1}/Root 1 0 R{Trailer}>>\nstartxref\n{file.Length}\n%%EOF\n";
    }
}
