using OrderFilters.Ground.Images;

namespace OrderFilters.Tests;

public class ArithmeticTests
{
    private static readonly ArithmeticOperation[] Operations = Enum.GetValues<ArithmeticOperation>();

    [Fact]
    public void AnImageOperandMatchesTheFormula() => Trial.Sweep(3, trial =>
    {
        Picture picture = trial.Picture(3, trial.Random.Pick(1, 2));
        Picture operand = picture.Another(trial.Random, trial.Random.Pick(1, picture.Frames));
        double? noData = picture.PickNoData(trial.Random);
        double? operandNoData = operand.PickNoData(trial.Random);
        ArithmeticOperation operation = trial.Random.Pick(Operations);
        using FilterImage image = picture.WithNoData(noData);
        using FilterImage second = operand.WithNoData(operandNoData);

        Picture b = operand.Replacing(operandNoData, double.NaN);
        Picture expected = Expect(picture, noData, (a, x, y, channel, frame) => Compute(trial.Type, operation, a, b[x, y, channel, frame % b.Frames], trial.Type.FullScale()));
        Arithmetic.Apply(image, operation, second, trial.Options).Take().ShouldBe(expected.WithAlphaOf(picture, trial.Options));
    });

    [Fact]
    public void ANumberMatchesTheFormula() => Trial.Sweep(3, trial =>
    {
        Picture picture = trial.Picture(3);
        double? noData = picture.PickNoData(trial.Random);
        double number = trial.Random.Pick(1, 2, 40, 255, 256, 257, 70000, -3, 0.5, -2.5, 0.7, 1 / 64.0, 100.25);
        ArithmeticOperation operation = trial.Random.Pick(Operations);
        using FilterImage image = picture.WithNoData(noData);

        Picture expected = Expect(picture, noData, (a, _, _, _, _) => Compute(trial.Type, operation, a, number, 1));
        Arithmetic.Apply(image, operation, number, trial.Options).Take().ShouldBe(expected.WithAlphaOf(picture, trial.Options));
    });

    [Theory]
    [InlineData(ArithmeticOperation.Multiply)]
    [InlineData(ArithmeticOperation.Divide)]
    public void EveryPairOfBytesIsRoundedRightly(ArithmeticOperation operation)
    {
        using FilterImage operand = Picture.Of(SampleType.Byte, 256, 256, (_, y) => y).ToImage();
        Picture.Of(SampleType.Byte, 256, 256, (x, _) => x).Through(image => Arithmetic.Apply(image, operation, operand))
            .ShouldBe(Picture.Of(SampleType.Byte, 256, 256, (x, y) => Compute(SampleType.Byte, operation, x, y, 255)));
    }

    [Theory]
    [InlineData(ArithmeticOperation.Multiply, 0.7)]
    [InlineData(ArithmeticOperation.Multiply, 1.23456789)]
    [InlineData(ArithmeticOperation.Multiply, 0)]
    [InlineData(ArithmeticOperation.Divide, 6)]
    [InlineData(ArithmeticOperation.Divide, 0.0003)]
    [InlineData(ArithmeticOperation.Multiply, 0.499999)]
    public void EveryLevelIsScaledRightly(ArithmeticOperation operation, double number)
    {
        foreach (SampleType type in new[] { SampleType.Byte, SampleType.UInt16 })
        {
            Picture levels = Picture.Of(type, (int)type.FullScale() + 1, 1, (x, _) => x);
            levels.Through(image => Arithmetic.Apply(image, operation, number)).ShouldBe(levels.Map((x, _, _, _) => Compute(type, operation, x, number, 1)));
        }
    }

    [Fact]
    public void QuotientsOfWordsNearAHalfAreRoundedRightly()
    {
        // 65535 a / b is a half for the first three, and within 1/131066 of one for two of the others.
        var samples = new Picture(SampleType.UInt16, 6, 1, 1, 1, [1, 32767, 21845, 32766, 16383, 49150]);
        var divisors = new Picture(SampleType.UInt16, 6, 1, 1, 1, [2, 65534, 43690, 65533, 65533, 65533]);
        using FilterImage operand = divisors.ToImage();
        samples.Through(image => Arithmetic.Apply(image, ArithmeticOperation.Divide, operand))
            .ShouldBe(samples.Map((x, y, _, _) => Compute(SampleType.UInt16, ArithmeticOperation.Divide, samples[x, y], divisors[x, y], 65535)));
    }

    // An integer image without NoData cannot mark a missing result, and keeps its sample.
    private static Picture Expect(Picture picture, double? noData, Func<double, int, int, int, int, double> compute)
    {
        Picture present = picture.Replacing(noData, double.NaN);
        return picture.Map((x, y, channel, frame) =>
        {
            double sample = picture[x, y, channel, frame];
            double result = compute(present[x, y, channel, frame], x, y, channel, frame);
            bool isAlpha = picture.Channels % 2 == 0 && channel == picture.Channels - 1;
            return !double.IsNaN(result) || double.IsNaN(sample) ? result
                : noData is not null && !isAlpha ? noData.Value
                : picture.Type == SampleType.Single ? result : sample;
        });
    }

    private static double Compute(SampleType type, ArithmeticOperation operation, double a, double b, double unit)
    {
        if (double.IsNaN(a) || double.IsNaN(b))
        {
            return double.NaN;
        }

        return type == SampleType.Single
            ? Compute(operation, (float)a, (float)b, 1f)
            : (double)Math.Clamp(Math.Floor(Compute(operation, (decimal)a, (decimal)b, (decimal)unit) + 0.5m), 0, (decimal)type.FullScale());
    }

    private static T Compute<T>(ArithmeticOperation operation, T a, T b, T unit)
        where T : System.Numerics.INumber<T> => operation switch
        {
            ArithmeticOperation.Subtract => a - b,
            ArithmeticOperation.Add => a + b,
            ArithmeticOperation.Difference => T.Abs(a - b),
            ArithmeticOperation.Multiply => a * b / unit,
            ArithmeticOperation.Divide => T.IsZero(b) ? unit : unit * a / b,
            ArithmeticOperation.Min => T.Min(a, b),
            _ => T.Max(a, b),
        };
}
