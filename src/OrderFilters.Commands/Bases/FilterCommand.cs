using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that make a new image of each one that they are given.</summary>
public abstract class FilterCommand : ImageInputCommand
{
    private readonly HashSet<string> warnings = [];
    private FilterOptions? options;
    private string? source;

    private protected FilterCommand()
    {
    }

    /// <summary>The most threads to use. The default is one for each core. The result never depends on it.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 1024)]
    public int? ThreadCount { get; set; }

    /// <summary>Catches a setting that was given without its name, so that the error can show the right command.</summary>
    [Parameter(Position = 1, DontShow = true)]
    public object? Unnamed { get; set; }

    private protected sealed override void RefuseSlips() => UnnamedSettings.Refuse(MyInvocation, Path ?? InputObject, Unnamed);

    private protected abstract FilterImage Apply(FilterImage image, FilterOptions options);

    /// <summary>Makes the options from the parameters. A base that adds a parameter adds it here.</summary>
    private protected virtual FilterOptions CreateOptions() => new()
    {
        ThreadCount = ThreadCount ?? 0,
        Cancellation = Cancellation,
        Progress = Progress.Advance,
        Explain = WriteVerbose,
        Warn = WarnOfImage,
    };

    /// <summary>Runs <see cref="Apply"/>. A base that adds a behaviour around every filter adds it here.</summary>
    private protected virtual FilterImage ApplyToAll(FilterImage image, FilterOptions options) => Apply(image, options);

    private protected sealed override object Process(FilterImage image)
    {
        warnings.Clear();
        source = image.Path;
        return ApplyToAll(image, options ??= CreateOptions());
    }

    // Once for an image, however many channels, frames and steps say it.
    private void WarnOfImage(string message)
    {
        if (warnings.Add(message))
        {
            Warn(source is null ? message : $"{source}: {message}");
        }
    }
}
