using System.Buffers;
using System.Web;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Files;

/// <summary>A file's content in place of the file. Content may be long or private, so no message shows it.</summary>
internal sealed class ImageContent
{
    private const string DataScheme = "data:";

    // Longer than the name of a file that happens to start like an image in base64.
    private const int ShortestBase64 = 32;

    private static readonly SearchValues<char> InBase64 = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=-_\r\n");

    // How PNG, JPEG, GIF, TIFF in both byte orders, WebP, BMP and PDF start.
    private static readonly string[] Base64Starts = ["iVBORw0KGgo", "/9j/", "R0lGOD", "SUkqA", "TU0AK", "UklGR", "Qk", "JVBERi"];

    private readonly Func<byte[]>? getBytes;
    private readonly Stream? stream;
    private readonly string description;

    private ImageContent(Func<byte[]>? getBytes, Stream? stream, string description)
    {
        this.getBytes = getBytes;
        this.stream = stream;
        this.description = description;
    }

    /// <summary>Gets the file that the content was read from, where that is known.</summary>
    public string? File { get; private init; }

    public static ImageContent Of(byte[] bytes, string? file = null) => new(() => bytes, null, Invariant($"{bytes.Length:N0} byte(s)")) { File = file };

    public static ImageContent Of(Stream stream) => new(null, stream, $"a {stream.GetType().Name}");

    /// <summary>Takes base64 text, or a data URI.</summary>
    public static ImageContent OfText(string text) => IsDataUri(text)
        ? new(() => FromDataUri(text), null, "a data URI")
        : new(() => FromBase64(text), null, "base64 text");

    public static bool IsDataUri(string text) => text.StartsWith(DataScheme, StringComparison.OrdinalIgnoreCase) && HasMediaType(text.AsSpan(DataScheme.Length));

    public static bool LooksLikeBase64(string text) => text.Length >= ShortestBase64
        && Array.Exists(Base64Starts, start => text.StartsWith(start, StringComparison.Ordinal))
        && !text.AsSpan().ContainsAnyExcept(InBase64);

    public FilterImage Read(ReadSettings settings, Action<string> warn, CancellationToken cancellation)
    {
        FilterImage image = stream is null ? Codecs.Read(getBytes!(), settings, warn, cancellation) : ReadStream(stream, settings, warn, cancellation);
        if (File is null)
        {
            return image;
        }

        using (image)
        {
            return image.Share(image.Metadata with { Path = File });
        }
    }

    public override string ToString() => description;

    // A PowerShell drive may be called data too, but its paths have a slash first, or no comma.
    private static bool HasMediaType(ReadOnlySpan<char> rest) =>
        rest.StartsWith("image/", StringComparison.OrdinalIgnoreCase)
        || rest.Contains(";base64", StringComparison.OrdinalIgnoreCase)
        || (rest.Contains(',') && rest[0] is not ('/' or '\\'));

    private static FilterImage ReadStream(Stream stream, ReadSettings settings, Action<string> warn, CancellationToken cancellation)
    {
        if (!stream.CanRead)
        {
            throw new CommandException(ErrorId.ReadFailed, "The stream is closed, or not open for reading.");
        }

        try
        {
            // A stream that something has just been saved to stands at its end.
            if (stream.CanSeek && stream.Position >= stream.Length)
            {
                stream.Position = 0;
            }

            return Codecs.Read(stream, settings, warn, cancellation);
        }
        catch (Exception exception) when (exception is IOException or InvalidDataException or NotSupportedException)
        {
            throw new CommandException(ErrorId.ReadFailed, $"The stream could not be read. {exception.Message}", cause: exception);
        }
    }

    private static byte[] FromDataUri(string uri)
    {
        int comma = uri.IndexOf(',');
        if (comma < 0)
        {
            throw new CommandException(ErrorId.NotAnImage, "The data URI has no comma, and so no content. It should start like data:image/png;base64,");
        }

        string payload = uri[(comma + 1)..];
        return uri.AsSpan(0, comma).TrimEnd().EndsWith(";base64", StringComparison.OrdinalIgnoreCase)
            ? FromBase64(Uri.UnescapeDataString(payload))
            : HttpUtility.UrlDecodeToBytes(payload.Replace("+", "%2B"));
    }

    // Also the alphabet for URLs, and without padding.
    private static byte[] FromBase64(string text)
    {
        string standard = string.Concat(text.Split((char[]?)null)).Replace('-', '+').Replace('_', '/').TrimEnd('=');
        try
        {
            return Convert.FromBase64String(standard.PadRight((standard.Length + 3) / 4 * 4, '='));
        }
        catch (FormatException)
        {
            throw new CommandException(ErrorId.NotAnImage, "The text is not valid base64: it has a character that does not belong, or it is cut short.");
        }
    }
}
