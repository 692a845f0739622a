using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;

namespace OrderFilters.Commands;

/// <summary>What ConvertFrom-FilterImage makes of an image.</summary>
public enum ImageRepresentation
{
    /// <summary>A file's content, as one byte[].</summary>
    Bytes,

    /// <summary>That content as base64 text.</summary>
    Base64,

    /// <summary>That content as a data: URI.</summary>
    DataUri,

    /// <summary>An ImageSharp image.</summary>
    ImageSharp,
}

/// <summary>Turns images into bytes, base64, data URIs or ImageSharp images, without a file.</summary>
/// <remarks>
/// <para>The content is what Export-FilterImage would write, and the same warnings name what the format cannot hold. Every cmdlet takes it back in.</para>
/// <para>An ImageSharp image is of the ImageSharp that the script has loaded, or else of the module's own. It is yours to dispose.</para>
/// </remarks>
/// <example>
/// Put a cleaned scan in a web page.
/// <code>"&lt;img src='$(Invoke-MedianFilter scan.tif | ConvertFrom-FilterImage -As DataUri)'&gt;"</code>
/// </example>
/// <example>
/// See how large a JPEG would be.
/// <code>(ConvertFrom-FilterImage photo.png -Format Jpeg -Quality 80).Length</code>
/// </example>
/// <seealso cref="ExportFilterImageCommand"/>
/// <seealso cref="ImportFilterImageCommand"/>
[Cmdlet(VerbsData.ConvertFrom, "FilterImage", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(byte[]), typeof(string))]
public sealed class ConvertFromFilterImageCommand : ImageInputCommand
{
    /// <summary>What to make: a file's content as Bytes, Base64 or a DataUri, or an ImageSharp image.</summary>
    [Parameter]
    public ImageRepresentation As { get; set; }

    /// <summary>The file format of the content.</summary>
    [Parameter]
    [ValidateSet("Png", "Tiff", "Jpeg", "Bmp", "Gif", "WebP", "Pnm", "Pdf", "Tif", "Jpg")]
    public string Format { get; set; } = "Png";

    /// <summary>The quality of JPEG and WebP, from 1 to 100. Without it, JPEG takes 95 and WebP is lossless.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 100)]
    public int? Quality { get; set; }

    /// <summary>Leaves out the metadata on purpose, without warnings.</summary>
    [Parameter]
    public SwitchParameter NoMetadata { get; set; }

    private string MediaType => Format.ToLowerInvariant() switch
    {
        "tif" => "image/tiff",
        "jpg" => "image/jpeg",
        "pnm" => "image/x-portable-anymap",
        "pdf" => "application/pdf",
        string name => $"image/{name}",
    };

    private protected override void Prepare()
    {
        if (As == ImageRepresentation.ImageSharp && (IsGiven(nameof(Format)) || Quality is not null))
        {
            Warn("-Format and -Quality have no effect under -As ImageSharp, which gives pixels and not a file's content.");
        }
    }

    private protected override object Process(FilterImage image)
    {
        void WarnOfImage(string message) => Warn(image.Path is null ? message : $"{image.Path}: {message}");
        if (As == ImageRepresentation.ImageSharp)
        {
            return ImageSharpImages.From(image, NoMetadata, WarnOfImage, Cancellation);
        }

        byte[] content = Codecs.Encode(image, $".{Format}", new WriteSettings { Quality = Quality, NoMetadata = NoMetadata }, WarnOfImage, Cancellation);
        return As switch
        {
            ImageRepresentation.Base64 => Convert.ToBase64String(content),
            ImageRepresentation.DataUri => $"data:{MediaType};base64,{Convert.ToBase64String(content)}",
            _ => content,
        };
    }
}
