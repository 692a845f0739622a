using OrderFilters.Ground.Images;

namespace OrderFilters.Commands.Reporting;

/// <summary>The error ids, besides the names of <see cref="Unsuitability"/>. Scripts rely on them: see docs/errors.md.</summary>
internal enum ErrorId
{
    InvalidParameter,
    FileNotFound,
    NotAFile,
    AccessDenied,
    ReadFailed,
    NotAnImage,
    FileCutShort,
    FileCorrupt,
    UnsupportedFeature,
    ImageTooLarge,
    UnsupportedInput,
    StoredFormUnreadable,
    ImageDisposed,
    NotEnoughMemory,
    WriteFailed,
    FileExists,
    UnknownExtension,
    FormatCannotHold,
    DuplicateTarget,
    UnnamedImage,
    OutsideRelativeTo,
    ReferenceNotFound,
    AssertionFailed,
    UnexpectedFailure,
    NoInput,
    FileInUse,
    LossRefused,
    ProcessFailed,
    BatchIncomplete,
}

/// <summary>A refusal on its way to becoming an error record. With no target of its own, it is about the item at hand.</summary>
internal sealed class CommandException(ErrorId id, string message, object? target = null, Exception? cause = null) : Exception(message, cause)
{
    public ErrorId Id { get; } = id;

    public object? Target { get; } = target;
}

/// <summary>Makes every error record of the module.</summary>
internal static class Errors
{
    /// <summary>Tells a failure of the work from PowerShell's own exceptions, which stop or steer the pipeline and must pass.</summary>
    public static bool IsFailure(Exception exception) =>
        exception is not OperationCanceledException && exception.GetType().Assembly != typeof(PSObject).Assembly;

    public static ErrorRecord OfParameter(Exception exception) => exception is CommandException
        ? OfItem(exception, null)
        : new(new ArgumentException(exception.Message, exception), nameof(ErrorId.InvalidParameter), ErrorCategory.InvalidArgument, null);

    public static ErrorRecord OfItem(Exception exception, object? item)
    {
        if (exception is UnsuitableImageException unsuitable)
        {
            return Record(unsuitable.Cause.ToString(), ErrorCategory.InvalidArgument, exception.Message, item, exception);
        }

        CommandException refusal = exception as CommandException ?? exception switch
        {
            ObjectDisposedException => new(ErrorId.ImageDisposed, exception.Message, cause: exception),
            OutOfMemoryException => new(ErrorId.NotEnoughMemory, $"There is not enough memory. {exception.Message}", cause: exception),
            _ => new(ErrorId.UnexpectedFailure, $"OrderFilters failed unexpectedly with {exception.GetType().Name}: {exception.Message}", cause: exception),
        };
        return Record(refusal.Id.ToString(), CategoryOf(refusal.Id), refusal.Message, refusal.Target ?? item, refusal.InnerException);
    }

    /// <summary>Puts what the file system threw in plain words; null for any other exception.</summary>
    public static CommandException? OfFileSystem(Exception exception, string path, bool writing) => exception switch
    {
        UnauthorizedAccessException when !writing && Directory.Exists(path) => IsFolder(path),
        UnauthorizedAccessException => new(ErrorId.AccessDenied, $"Permission to {(writing ? "write" : "read")} the file was denied.", path, exception),
        FileNotFoundException or DirectoryNotFoundException when !writing => new(ErrorId.FileNotFound, "The file does not exist.", path, exception),
        IOException when writing => new(ErrorId.WriteFailed, $"The file could not be written. {exception.Message}", path, exception),
        IOException => new(ErrorId.ReadFailed, $"The file could not be read. {exception.Message}", path, exception),
        _ => null,
    };

    public static CommandException IsFolder(string path) =>
        new(ErrorId.NotAFile, $"This is a folder, not a file. For the files in it, use '{Path.Join(path, "*")}'.", path);

    private static ErrorRecord Record(string id, ErrorCategory category, string message, object? target, Exception? cause)
    {
        message = target is string { Length: > 0 } path ? $"{path}: {message}" : message;
        Exception exception = category switch
        {
            ErrorCategory.ObjectNotFound => new FileNotFoundException(message, target as string, cause),
            ErrorCategory.PermissionDenied => new UnauthorizedAccessException(message, cause),
            ErrorCategory.ReadError or ErrorCategory.WriteError or ErrorCategory.ResourceExists => new IOException(message, cause),
            ErrorCategory.InvalidData => new InvalidDataException(message, cause),
            ErrorCategory.InvalidArgument or ErrorCategory.InvalidType => new ArgumentException(message, cause),
            _ => new InvalidOperationException(message, cause),
        };
        return new ErrorRecord(exception, id, category, target);
    }

    private static ErrorCategory CategoryOf(ErrorId id) => id switch
    {
        ErrorId.FileNotFound or ErrorId.ReferenceNotFound => ErrorCategory.ObjectNotFound,
        ErrorId.AccessDenied => ErrorCategory.PermissionDenied,
        ErrorId.ReadFailed => ErrorCategory.ReadError,
        ErrorId.WriteFailed or ErrorId.FileInUse or ErrorId.LossRefused => ErrorCategory.WriteError,
        ErrorId.FileExists or ErrorId.DuplicateTarget => ErrorCategory.ResourceExists,
        ErrorId.NotAnImage or ErrorId.FileCutShort or ErrorId.FileCorrupt or ErrorId.StoredFormUnreadable => ErrorCategory.InvalidData,
        ErrorId.UnsupportedFeature => ErrorCategory.NotImplemented,
        ErrorId.ImageTooLarge or ErrorId.NotEnoughMemory => ErrorCategory.LimitsExceeded,
        ErrorId.UnsupportedInput => ErrorCategory.InvalidType,
        ErrorId.ImageDisposed => ErrorCategory.InvalidOperation,
        ErrorId.AssertionFailed => ErrorCategory.InvalidResult,
        ErrorId.UnexpectedFailure or ErrorId.ProcessFailed or ErrorId.BatchIncomplete => ErrorCategory.NotSpecified,
        _ => ErrorCategory.InvalidArgument,
    };
}
