namespace OrderFilters.Commands.Arguments;

/// <summary>Binds a parameter through <see cref="Numbers"/>.</summary>
internal abstract class StrictNumberAttribute : ArgumentTransformationAttribute
{
    public sealed override object Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Read(inputData);
        }
        catch (FormatException exception)
        {
            throw new ArgumentTransformationMetadataException(exception.Message);
        }
    }

    protected abstract object Read(object? input);
}

/// <summary>Marks a double parameter.</summary>
internal sealed class NumberAttribute : StrictNumberAttribute
{
    protected override object Read(object? input) => Numbers.One(input);
}

/// <summary>Marks an int or long parameter.</summary>
internal sealed class WholeNumberAttribute : StrictNumberAttribute
{
    protected override object Read(object? input) => Numbers.Unwrap(input) switch
    {
        int number => (object)number,
        long number => number,
        _ => Numbers.Whole(Numbers.One(input)),
    };
}

/// <summary>Marks a double[] parameter.</summary>
internal sealed class NumbersAttribute : StrictNumberAttribute
{
    protected override object Read(object? input) => Numbers.Many(input);
}

/// <summary>Marks an int[] parameter. It also takes "5x3".</summary>
internal sealed class WholeNumbersAttribute : StrictNumberAttribute
{
    protected override object Read(object? input) => Numbers.Unwrap(input) switch
    {
        int number => new[] { number },
        string text => Array.ConvertAll(Numbers.Many(text.Replace('x', ',')), Numbers.Integer),
        _ => Array.ConvertAll(Numbers.Many(input), Numbers.Integer),
    };
}
