using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands;

/// <summary>The base of the smooth stand-ins for min and max.</summary>
public abstract class PowerMeanCommand : MeanCommand
{
    private protected PowerMeanCommand()
    {
    }

    /// <summary>The power p, any number from 1 to 64. The higher it is, the nearer the result comes to the exact filter's, and the less smooth it is.</summary>
    [Parameter]
    [Number]
    public double Power { get; set; } = Mean.DefaultPower;

    private protected sealed override void Prepare()
    {
        base.Prepare();
        Mean.RequirePower(Power);
    }
}
