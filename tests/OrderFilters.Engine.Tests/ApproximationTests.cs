using OrderFilters.Ground.Approximations;
using OrderFilters.Ground.Vectors;
using DoubleBinary = OrderFilters.Ground.Approximations.BaseTwo<double, OrderFilters.Ground.Vectors.V1<double>>;
using DoubleMinimax = OrderFilters.Ground.Approximations.Minimax<double, OrderFilters.Ground.Vectors.V1<double>>;
using SingleBinary = OrderFilters.Ground.Approximations.BaseTwo<float, OrderFilters.Ground.Vectors.V1<float>>;
using SingleMinimax = OrderFilters.Ground.Approximations.Minimax<float, OrderFilters.Ground.Vectors.V1<float>>;

namespace OrderFilters.Tests;

public class ApproximationTests
{
    private const int Steps = 200_000;

    [Fact]
    public void AngleHoldsItsError()
    {
        double Error(double versine) => Math.Abs(SingleMinimax.Angle(new((float)versine)).Lane - 2 * Math.Asin(Math.Sqrt((float)versine / 2.0)));
        Assert.InRange(Worst(0, Math.Sqrt(2), root => Error(root * root)), 2e-5, 2.2e-5);
        Assert.InRange(Worst(0.5001, 1.4999, Error), 1e-5, 1.1e-5);
    }

    [Fact]
    public void DecayHoldsItsError()
    {
        Assert.InRange(Worst(0, 100, z => SingleMinimax.Decay(new((float)z)).Lane - Math.Exp(-(float)z)), 0, 2.7e-6);
        Assert.InRange(Worst(0, 60, z => SingleMinimax.Decay(new((float)z)).Lane / Math.Exp(-(float)z) - 1), 0, 1.3e-4);
        Assert.InRange(SingleMinimax.Decay(new(1e30f)).Lane, 0, 1e-26);
    }

    [Fact]
    public void EntropyHoldsItsErrorWithNoCutOff()
    {
        static double Error(float z) => SingleMinimax.Entropy(new(z)).Lane - z * Math.Log(z);
        Assert.InRange(Worst(-120, 0, exponent => Error((float)double.Exp2(exponent))), 0, 1.5e-6);
        Assert.InRange(Worst(-8, 8, exponent => Error((float)double.Exp2(exponent)) / double.Exp2(exponent)), 0, Functions<float, V1<float>, FlagOff>.EntropyError);
        Assert.InRange(Worst(-900, 900, exponent => DoubleMinimax.Entropy(new(double.Exp2(exponent))).Lane / double.Exp2(exponent) - exponent * Math.Log(2)), 0, 1.5e-6);
        Assert.Equal(0, SingleMinimax.Entropy(new(0)).Lane);
    }

    [Fact]
    public void BinaryLogarithmAndPowerHoldTheirErrors()
    {
        Assert.InRange(Worst(-1022, 1023, y => DoubleBinary.Log2(new(double.Exp2(y))).Lane - y), 0, 2.8e-7);
        Assert.InRange(Worst(-1022, 1023, y => DoubleBinary.Exp2(new(y)).Lane / double.Exp2(y) - 1), 0, 1.1e-7);
        Assert.InRange(Worst(-126, 127, y => (SingleBinary.Log2(new((float)double.Exp2(y))).Lane - y) / Math.Max(1, Math.Abs(y))), 0, 6e-7);
        Assert.InRange(Worst(-126, 127, y => SingleBinary.Exp2(new((float)y)).Lane / double.Exp2((float)y) - 1), 0, 2.5e-7);
    }

    [Fact]
    public void RemezDerivesTable1()
    {
        double[] narrow = Derive(tau => 2 * Math.Asin(tau / Math.Sqrt(2)), Math.Sqrt(0.5), 2.097814e-05, [2.097797e-05, 1.412840, 1.429881e-02, 6.704361e-02, 6.909677e-02]);
        double[] wide = Derive(Math.Acos, 0.5, 1.048949e-05, [1.570786, -9.990285e-01, -1.429899e-02, -9.481335e-02, -1.381942e-01]);
        Assert.InRange(Worst(0, 0.7, tau => DoubleMinimax.Angle(new(tau * tau)).Lane - Remez.Evaluate(narrow, tau)), 0, 5e-7);
        Assert.InRange(Worst(0, 0.499, z => DoubleMinimax.Angle(new(1 - z)).Lane - Remez.Evaluate(wide, z)), 0, 5e-7);
    }

    [Theory]
    [InlineData(1.785517e-01, new[] { 8.214528e-01, -3.186948e-01, 2.544088e-02 })]
    [InlineData(8.259345e-02, new[] { 9.174126e-01, -5.631179e-01, 1.015041e-01, -5.519183e-03 })]
    [InlineData(3.337085e-02, new[] { 9.666313e-01, -7.620584e-01, 2.145386e-01, -2.509526e-02, 1.032877e-03 })]
    public void RemezDerivesTable2(double error, double[] printed) => Derive(z => Math.Exp(-z), 10, error, printed);

    [Fact]
    public void RemezDerivesTheBinaryPolynomials()
    {
        double[] logarithm = Remez.Fit(t => Math.Log2(1 + t), 0, 1, 7).Coefficients, power = Remez.Fit(double.Exp2, -0.5, 0.5, 5).Coefficients;
        Assert.InRange(Worst(0, 0.9999, t => DoubleBinary.Log2(new(1 + t)).Lane - Remez.Evaluate(logarithm, t)), 0, 1e-9);
        Assert.InRange(Worst(-0.4999, 0.4999, t => DoubleBinary.Exp2(new(t)).Lane - Remez.Evaluate(power, t)), 0, 1e-9);
    }

    // The paper stopped its own exchange at about four digits.
    private static double[] Derive(Func<double, double> function, double to, double printedError, double[] printed)
    {
        (double[] coefficients, double error) = Remez.Fit(function, 0, to, printed.Length - 1);
        Assert.All(printed.Append(printedError).Zip(coefficients.Append(error)), pair => Assert.InRange(pair.Second / pair.First, 1 - 1e-4, 1 + 1e-4));
        return coefficients;
    }

    // Math.Max keeps a NaN, which then fails any range.
    private static double Worst(double from, double to, Func<double, double> error) =>
        Enumerable.Range(0, Steps + 1).Aggregate(0.0, (worst, step) => Math.Max(worst, Math.Abs(error(double.Lerp(from, to, (double)step / Steps)))));
}
