using System.Globalization;
using OrderFilters.Commands.Arguments;
using OrderFilters.Ground.Wrappers;

namespace OrderFilters.Commands;

/// <summary>Combines an image with another, or with a number, sample by sample.</summary>
/// <remarks>
/// <para>
/// Integers round to nearest, halves up, and stop at 0 and at white, W. Single samples have no limits. With an image, Multiply is a·b/W
/// and Divide is W·a/b, or W where b is 0, so that white changes nothing. A number is taken plainly: Multiply by 2 doubles.
/// </para>
/// <para>The result keeps the image's name, DPI and metadata. Where either side is missing, so is the result.</para>
/// </remarks>
/// <example>
/// Even out the lighting of a scan, by dividing it by its paper.
/// <code>
/// $paper = Invoke-PowerMeanMax scan.tif -Size 31
/// Invoke-ArithmeticFilter scan.tif -Operation Divide -Operand $paper | Export-FilterImage even.tif
/// </code>
/// </example>
/// <example>
/// Brighten a photo by a fifth.
/// <code>Invoke-ArithmeticFilter photo.png -Operation Multiply -Operand 1.2 | Export-FilterImage bright.png</code>
/// </example>
/// <seealso cref="MergeFilterImageCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "ArithmeticFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeArithmeticFilterCommand : RegionFilterCommand
{
    // Never disposed, since the pages of a long document need it after the command has ended.
    private SecondImage? second;
    private double number;

    /// <summary>What to compute. Difference is how far the two are apart.</summary>
    [Parameter]
    public ArithmeticOperation Operation { get; set; }

    /// <summary>
    /// A number, or an image or path of the same size and kind, with one frame or as many as the image.
    /// Text that reads as a number is one, so write a file named 5 as ./5.
    /// </summary>
    [Parameter(Mandatory = true)]
    public object? Operand { get; set; }

    /// <summary>Computes on alpha like the other channels. Without this, the image's alpha passes through untouched.</summary>
    [Parameter]
    public SwitchParameter IncludeAlpha { get; set; }

    private protected override void Prepare()
    {
        object? given = Numbers.Unwrap(Operand);
        if (IsMeantAsNumber(given))
        {
            number = ReadNumber(given);
            Arithmetic.RequireNumber(Operation, number);
        }
        else
        {
            second = new SecondImage(LoadArgument(Operand!, nameof(Operand)), "operand");
        }
    }

    private protected override FilterOptions CreateOptions() => base.CreateOptions() with { IncludeAlpha = IncludeAlpha };

    private protected override void RequireFit(FilterImage image) => second?.RequireFit(image);

    private protected override FilterImage Apply(FilterImage image, FilterOptions options) =>
        second is null ? Arithmetic.Apply(image, Operation, number, options) : Arithmetic.Apply(image, Operation, second, options);

    // With a comma too, so that 1,5 is refused as a number and not looked for as a file. Bytes are a file's content.
    private static bool IsMeantAsNumber(object? given) => given switch
    {
        string text => double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out _),
        object[] list => list.Length <= 4 && Array.TrueForAll(list, item => Numbers.IsNumber(Numbers.Unwrap(item))),
        _ => Numbers.IsNumber(given),
    };

    private static double ReadNumber(object? given)
    {
        try
        {
            return Numbers.One(given);
        }
        catch (FormatException)
        {
            throw new ArgumentException("Operand must be one number, with a point as its decimal mark, or an image. For a value for each channel, make one with New-FilterImage -Fill.");
        }
    }
}
