using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of cmdlets that make a new image of each one that they are given.</summary>
public abstract class FilterCommand : ImageInputCommand
{
    private FilterOptions? options;

    private protected FilterCommand()
    {
    }

    /// <summary>The most threads to use. The default is one for each core. The result never depends on it.</summary>
    [Parameter]
    [WholeNumber]
    [ValidateRange(1, 1024)]
    public int? ThreadCount { get; set; }

    private protected abstract FilterImage Apply(FilterImage image, FilterOptions options);

    /// <summary>Makes the options from the parameters. A base that adds a parameter adds it here.</summary>
    private protected virtual FilterOptions CreateOptions() => new()
    {
        ThreadCount = ThreadCount ?? 0,
        Cancellation = Cancellation,
        Progress = Progress.Advance,
        Explain = WriteVerbose,
    };

    private protected sealed override object Process(FilterImage image) => Apply(image, options ??= CreateOptions());
}
