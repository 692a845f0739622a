using OrderFilters.Filters.Pointwise;
using OrderFilters.Ground.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Wrappers;
using static System.FormattableString;

namespace OrderFilters;

/// <summary>What is computed from a sample a and an operand b. W is white.</summary>
public enum ArithmeticOperation
{
    /// <summary>a - b.</summary>
    Subtract,

    /// <summary>a + b.</summary>
    Add,

    /// <summary>How far a and b are apart.</summary>
    Difference,

    /// <summary>a times a number, or a·b/W with an image.</summary>
    Multiply,

    /// <summary>a divided by a number, or W·a/b with an image, which is W where b is 0.</summary>
    Divide,

    /// <summary>The smaller of the two.</summary>
    Min,

    /// <summary>The larger of the two.</summary>
    Max,
}

/// <summary>Computes sample by sample. Integers round to nearest, halves up, and stop at 0 and white. Where either side is missing, so is the result.</summary>
public static class Arithmetic
{
    /// <summary>Combines an image with another.</summary>
    /// <param name="image">The source, whose name and metadata the result keeps.</param>
    /// <param name="operation">What to compute.</param>
    /// <param name="operand">An image of the same size and kind, with one frame or as many as the source.</param>
    /// <param name="options">The threads and so on. The border is not used.</param>
    public static FilterImage Apply(FilterImage image, ArithmeticOperation operation, FilterImage operand, FilterOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(image);
        ArgumentNullException.ThrowIfNull(operand);
        var second = new SecondImage(operand, "operand");
        second.RequireFit(image);
        return Apply(image, operation, second, options);
    }

    /// <summary>Combines an image with a number.</summary>
    /// <param name="image">The source.</param>
    /// <param name="operation">What to compute.</param>
    /// <param name="operand">A finite number: in sample units, or a plain factor or divisor.</param>
    /// <param name="options">The threads and so on. The border is not used.</param>
    public static FilterImage Apply(FilterImage image, ArithmeticOperation operation, double operand, FilterOptions? options = null)
    {
        RequireNumber(operation, operand);
        return MissingValues.Around(image, options, (present, given) =>
        {
            FilterRun run = NewRun(present, given);
            return run.MapPlanes((source, target) => new Calculation(source, operation, null, operand, target).Complete(run));
        });
    }

    /// <summary>Combines an image that the operand fits, or a page of one.</summary>
    internal static FilterImage Apply(FilterImage image, ArithmeticOperation operation, SecondImage operand, FilterOptions? options)
    {
        Setting.RequireDefined(operation, "Operation");
        return MissingValues.Around(image, options, (present, given) =>
        {
            FilterRun run = NewRun(present, given);
            return operand.MapPlanes(run, given, (source, second, noData, target) =>
            {
                new Calculation(source, operation, second, 0, target).Complete(run);
                if (noData is double missing && KeepSourceWhere(second, missing, source, target, given) > 0)
                {
                    run.Warn("The operand has missing samples, and the image has no NoData value to mark them with, so its samples stay as they are there.");
                }
            });
        });
    }

    internal static void RequireNumber(ArithmeticOperation operation, double operand)
    {
        Setting.RequireDefined(operation, "Operation");
        if (!double.IsFinite(operand))
        {
            throw new ArgumentException(Invariant($"Operand is {operand}, but must be a finite number."));
        }

        if (operation == ArithmeticOperation.Divide && operand == 0)
        {
            throw new ArgumentException("Operand is 0, but Divide needs a number other than 0.");
        }
    }

    private static FilterRun NewRun(FilterImage image, FilterOptions options) => new(image, options with { Border = null }, BorderMode.Ignore);

    private static long KeepSourceWhere(Plane operand, double missing, Plane source, Plane target, FilterOptions options)
    {
        int size = source.SampleType.Bytes();
        return NoDataSamples.Visit(
            operand, missing, options, (x, y, length) => source.RowSpan<byte>(y).Slice(x * size, length * size).CopyTo(target.RowSpan<byte>(y)[(x * size)..]));
    }
}
