namespace OrderFilters.Ground.Images;

/// <summary>Something of the source file that the image no longer has. Every export warns of it.</summary>
/// <param name="Message">A whole sentence that names it.</param>
/// <param name="Kind">What was lost.</param>
internal sealed record Loss(string Message, LossKind Kind);

internal enum LossKind
{
    /// <summary>Something beside the picture, which an export without metadata would drop anyway.</summary>
    Metadata,

    /// <summary>Part of the picture itself, such as its precision or its inks.</summary>
    Samples,
}
