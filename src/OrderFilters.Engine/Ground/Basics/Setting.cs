namespace OrderFilters.Ground.Basics;

/// <summary>Checks a setting, with an error that names it and what it allows.</summary>
internal static class Setting
{
    public static void RequireDefined<TChoice>(TChoice choice, string name)
        where TChoice : struct, Enum
    {
        if (!Enum.IsDefined(choice))
        {
            throw new ArgumentException($"{name} is {choice}, but must be one of {string.Join(", ", Enum.GetNames<TChoice>())}.");
        }
    }

    public static void RequireWithin(double value, double lowest, double highest, string name)
    {
        if (!(value >= lowest && value <= highest))
        {
            throw new ArgumentException(FormattableString.Invariant($"{name} is {value}, but must be from {lowest} to {highest}."));
        }
    }
}
