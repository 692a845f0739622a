using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>The arithmetic on one plane, with another plane or, if there is none, with a number.</summary>
internal sealed record Calculation(Plane Source, ArithmeticOperation Operation, Plane? Operand, double Number, Plane Target)
{
    /// <summary>Fills the target, in the narrowest lanes that give the exact result.</summary>
    public void Complete(FilterRun run)
    {
        bool scales = Operation is ArithmeticOperation.Multiply or ArithmeticOperation.Divide;
        bool needsRounding = run.NominalType != SampleType.Single && (scales || !run.NominalType.Holds(Number));
        ITileKernel kernel = needsRounding
            ? run.ForReals(inDoubles: !FloatsSuffice(run), new RoundedFactory(this, run.NominalType.FullScale()))
            : run.ForSamples(new PlainFactory(this));
        run.ForEach(Tiling.Bands(Source, Source.Width, 0, run.Threads), _ => kernel);
    }

    // Bytes leave a float 16 bits to spare, which a number with few binary digits does not use up.
    private bool FloatsSuffice(FilterRun run) => run.SampleType == SampleType.Byte && double.IsInteger(Number * 64) && Math.Abs(Number) <= 256;

    private sealed class PlainFactory(Calculation calculation) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new PlainKernel<T, TV>(calculation);
    }

    private sealed class RoundedFactory(Calculation calculation, double white) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => calculation.Source.SampleType switch
        {
            SampleType.Byte => new RoundedKernel<byte, T, TV>(calculation, white),
            SampleType.UInt16 => new RoundedKernel<ushort, T, TV>(calculation, white),
            _ => new RoundedKernel<float, T, TV>(calculation, white),
        };
    }
}
