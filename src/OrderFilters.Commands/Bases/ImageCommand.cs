using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Tools.Conversion;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that take images. It owns the loop: load, work, emit, and one error for each bad item.</summary>
public abstract class ImageCommand : OrderFiltersCommand
{
    private ProgressLine? progress;

    private protected ImageCommand()
    {
    }

    private protected ProgressLine Progress => progress ??= new ProgressLine(this);

    private protected virtual long PixelLimit => Codecs.DefaultMaximumPixels;

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        Finish();
        progress?.Close();
    }

    /// <summary>Works on one image and returns what to emit, if anything; never the image itself. What it throws becomes that item's error.</summary>
    private protected abstract object? Process(FilterImage image);

    private protected virtual void Finish()
    {
    }

    private protected virtual void Report(ErrorRecord error) => WriteError(error);

    private protected void Warn(string message) => WriteWarning(message);

    private protected void Accept(object? input) => AcceptAll(input, () => ImageSource.Resolve(SessionState, input));

    private protected void AcceptPath(string path, bool wildcards) =>
        AcceptAll(path, () => wildcards ? Paths.Matching(SessionState, path) : [Paths.Literal(SessionState, path)]);

    /// <summary>Loads the one image that a parameter names: an image, a file, a path without wildcards, or a file's content. The caller disposes it.</summary>
    private protected FilterImage LoadArgument(object value, string parameter) => ImageSource.OfParameter(SessionState, value, parameter) switch
    {
        FilterImage image => ImageConversion.Share(image),
        string path => Codecs.Read(path, PixelLimit, Warn, Cancellation),
        object other => Codecs.Convert(other, PixelLimit, Warn, Cancellation),
    };

    private protected void Attempt(object? item, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            Report(Errors.OfItem(exception, item));
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    private void AcceptAll(object? item, Func<object[]> resolve)
    {
        object[] sources;
        try
        {
            sources = resolve();
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            Report(Errors.OfItem(exception, item));
            return;
        }

        if (sources.Length == 0)
        {
            Warn($"No file matches '{item}'.");
        }

        Array.ForEach(sources, AcceptSource);
    }

    private void AcceptSource(object source)
    {
        if (source is DirectoryInfo folder)
        {
            WriteVerbose($"{folder.FullName}: skipped, because it is a folder.");
        }
        else if (source is not string path)
        {
            var image = source as FilterImage;
            Progress.StartImage(image?.Name);
            Run(image?.Path ?? source, () => image ?? Codecs.Convert(source, PixelLimit, Warn, Cancellation), owned: image is null);
        }
        else if (Codecs.IsBeingWritten(path))
        {
            WriteVerbose($"{path}: skipped, because an export is still writing it.");
        }
        else
        {
            Progress.StartFile(path);
            Run(path, () => Codecs.Read(path, PixelLimit, Warn, Cancellation), owned: true);
        }
    }

    private void Run(object item, Func<FilterImage> load, bool owned)
    {
        object? output = null;
        Attempt(item, () =>
        {
            FilterImage image = load();
            using FilterImage? toRelease = owned ? image : null;
            output = Process(image);
        });
        Progress.FinishImage();
        if (output is not null)
        {
            WriteObject(output is FilterImage ? StoredFormConverter.Sendable(output) : output, enumerateCollection: output is string[]);
        }
    }
}
