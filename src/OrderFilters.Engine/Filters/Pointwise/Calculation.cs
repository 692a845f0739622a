using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Pointwise;

/// <summary>The arithmetic on one plane, with another plane or, if there is none, with a number.</summary>
internal sealed record Calculation(Plane Source, ArithmeticOperation Operation, Plane? Operand, double Number, Plane Target)
{
    public void Complete(FilterRun run)
    {
        ITileKernel kernel = ChooseKernel(run);
        run.ForEach(Tiling.Bands(Source, Source.Width, 0, run.Threads), _ => kernel);
    }

    /// <summary>Takes the narrowest lanes that give the exact result.</summary>
    private ITileKernel ChooseKernel(FilterRun run)
    {
        bool scales = Operation is ArithmeticOperation.Multiply or ArithmeticOperation.Divide;
        if (run.NominalType == SampleType.Single || (!scales && run.NominalType.Holds(Number)))
        {
            return run.ForSamples(new PlainFactory(this));
        }

        double white = run.NominalType.FullScale();
        bool dividesByImage = Operation == ArithmeticOperation.Divide && Operand is not null;
        if (scales && !dividesByImage && Number >= 0 && run.SampleType != SampleType.Single)
        {
            var factor = FixedFactor.Of(Operation == ArithmeticOperation.Divide ? 1 / Number : Number, white);
            return Specialization.ForIntegers<ushort, ITileKernel>(run.VectorWidth, new ProductFactory(this, factor));
        }

        // Bytes leave a float 16 bits to spare, which a number with few binary digits does not use up.
        bool floatsSuffice = run.SampleType == SampleType.Byte && double.IsInteger(Number * 64) && Math.Abs(Number) <= 256;
        return run.ForReals(inDoubles: !floatsSuffice, new RoundedFactory(this, white));
    }

    private sealed class PlainFactory(Calculation calculation) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => new PlainKernel<T, TV>(calculation);
    }

    private sealed class ProductFactory(Calculation calculation, FixedFactor factor) : IIntegerKernelFactory<ITileKernel>
    {
        ITileKernel IIntegerKernelFactory<ITileKernel>.Create<T, TV>() => calculation.Source.SampleType == SampleType.Byte
            ? new ProductKernel<byte, T, TV>(calculation, factor)
            : new ProductKernel<ushort, T, TV>(calculation, factor);
    }

    private sealed class RoundedFactory(Calculation calculation, double white) : INumberKernelFactory<ITileKernel>
    {
        ITileKernel INumberKernelFactory<ITileKernel>.Create<T, TV>() => (calculation.Source.SampleType, calculation.Operand) switch
        {
            (SampleType.Byte, null) => new RoundedKernel<byte, T, TV>(calculation, white),
            (SampleType.UInt16, null) => new RoundedKernel<ushort, T, TV>(calculation, white),
            (SampleType.Byte, _) => new QuotientKernel<byte, T, TV>(calculation),
            (SampleType.UInt16, _) => new QuotientKernel<ushort, T, TV>(calculation),
            _ => new RoundedKernel<float, T, TV>(calculation, white),
        };
    }
}
