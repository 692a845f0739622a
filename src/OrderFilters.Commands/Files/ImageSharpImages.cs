using OrderFilters.Formats;
using OrderFilters.Formats.Common.Writing;

namespace OrderFilters.Commands.Files;

/// <summary>The way out to ImageSharp. Like <see cref="Codecs"/>, it loads the formats assembly only when it is called.</summary>
internal static class ImageSharpImages
{
    public static object From(FilterImage image, bool noMetadata, Action<string> warn, CancellationToken cancellation) =>
        ForeignImageWriter.Convert(image, new WriteOptions { NoMetadata = noMetadata, Warn = warn, Cancellation = cancellation });
}
