namespace OrderFilters.Formats.Common.Basics;

/// <summary>Why a file was not read or written. Scripts see these names as error ids.</summary>
internal enum ImageFileError
{
    NotAnImage,
    FileCutShort,
    FileCorrupt,
    UnsupportedFeature,
    ImageTooLarge,
    FileExists,
    FileInUse,
    UnknownExtension,
    FormatCannotHold,
}

/// <summary>A refusal. The message gives the cause in plain words and leaves the path to the caller.</summary>
internal sealed class ImageFileException(ImageFileError error, string message, Exception? cause = null) : Exception(message, cause)
{
    public ImageFileError Error { get; } = error;

    /// <summary>Gets the file at fault, where that is not the one being read or written.</summary>
    public string? SourcePath { get; init; }

    public static ImageFileException CutShort(string where = "in the middle of its data") =>
        new(ImageFileError.FileCutShort, $"The file is cut short: it ends {where}.");

    public static ImageFileException Corrupt(string fault, Exception? cause = null) =>
        new(ImageFileError.FileCorrupt, $"The file is damaged: {fault.TrimEnd('.')}.", cause);

    /// <summary>For a file that is all there, but whose pixels are not.</summary>
    public static ImageFileException DataEndsEarly() => Corrupt("its compressed data ends before the picture does");

    public static ImageFileException Unsupported(string feature) =>
        new(ImageFileError.UnsupportedFeature, $"The file uses {feature}, which is not supported.");

    public static ImageFileException OutOfRoom(Exception cause) => new(
        ImageFileError.ImageTooLarge,
        cause is InsufficientMemoryException ? $"The image is too large. {cause.Message}" : "The image is too large for the memory at hand or for its codec.",
        cause);

    public static ImageFileException CannotHold(string message) => new(ImageFileError.FormatCannotHold, message);
}
