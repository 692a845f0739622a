using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of filters that let the caller choose what lies outside the image.</summary>
public abstract class BorderFilterCommand : RegionFilterCommand
{
    private protected BorderFilterCommand()
    {
    }

    /// <summary>
    /// What the window sees outside the image. Left of the row a b c d, Ignore sees nothing, so the window shrinks;
    /// Replicate sees a a a; Reflect c b a; Mirror d c b; Wrap b c d; and Constant sees -BorderValue.
    /// The default is Replicate for median, rank, mean and vector filters, and Ignore for the others.
    /// </summary>
    [Parameter]
    public BorderMode? Border { get; set; }

    /// <summary>The sample outside the image under -Border Constant. Given without -Border, it selects Constant.</summary>
    [Parameter]
    [Number]
    public double BorderValue { get; set; }

    private protected override FilterOptions CreateOptions() => base.CreateOptions() with
    {
        Border = Border ?? (IsGiven(nameof(BorderValue)) ? BorderMode.Constant : null),
        BorderValue = BorderValue,
    };
}
