using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that take images. It owns the loop: load, work, emit, and one error for each bad item.</summary>
public abstract class ImageCommand : OrderFiltersCommand
{
    private readonly ByteGatherer gatherer;
    private ProgressLine? progress;

    private protected ImageCommand() => gatherer = new ByteGatherer(Warn);

    private protected ProgressLine Progress => progress ??= new ProgressLine(this);

    private protected virtual ReadSettings Reading => ReadSettings.Default;

    /// <inheritdoc/>
    protected sealed override void EndProcessing()
    {
        AcceptGathered(gatherer.Take());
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

    /// <summary>Is told of a file just before it is read.</summary>
    private protected virtual void BeforeReading(string path)
    {
    }

    private protected void Accept(object? input)
    {
        if (ByteGatherer.IsPiece(input))
        {
            AcceptGathered(gatherer.Add(input!));
            return;
        }

        AcceptGathered(gatherer.Take());
        AcceptAll(ImageSource.AsTarget(input), () => ImageSource.Resolve(SessionState, input));
    }

    private protected void AcceptPath(string path, bool wildcards) =>
        AcceptAll(ImageSource.AsTarget(path), () => ImageSource.ResolvePath(SessionState, path, wildcards));

    /// <summary>Loads the one image that a parameter names: an image, a file, a path without wildcards, or a file's content. The caller disposes it.</summary>
    private protected FilterImage LoadArgument(object value, string parameter) => Load(ImageSource.OfParameter(SessionState, value, parameter));

    /// <summary>Loads what <see cref="ImageSource"/> has identified, with a file as its full path. The caller disposes it.</summary>
    private protected FilterImage Load(object source) => source switch
    {
        FilterImage image => image.Share(image.Metadata),
        string path => Codecs.Read(path, Reading, Warn, Cancellation),
        ImageContent content => content.Read(Reading, Warn, Cancellation),
        _ => Codecs.Convert(source, Reading, Warn, Cancellation),
    };

    private protected void Attempt(object? item, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (Errors.IsFailure(exception))
        {
            // A page of a long document is decoded when it is needed, which may be in any cmdlet.
            Report(Errors.OfItem(Codecs.ExplainLate(exception, item as string) ?? exception, item));
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    private void AcceptGathered(ImageContent? content)
    {
        if (content is not null)
        {
            AcceptSource(content);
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
            Run(image?.Path ?? (source as ImageContent)?.File ?? source, () => image ?? Load(source), owned: image is null);
        }
        else if (Codecs.IsBeingWritten(path))
        {
            WriteVerbose($"{path}: skipped, because an export is still writing it.");
        }
        else
        {
            Progress.StartFile(path);
            BeforeReading(path);
            Run(path, () => Load(path), owned: true);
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
