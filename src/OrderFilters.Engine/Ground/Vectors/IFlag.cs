namespace OrderFilters.Ground.Vectors;

/// <summary>A choice made when a kernel is compiled, at no cost when it runs.</summary>
internal interface IFlag
{
    static abstract bool IsSet { get; }
}

internal readonly struct FlagOn : IFlag
{
    public static bool IsSet => true;
}

internal readonly struct FlagOff : IFlag
{
    public static bool IsSet => false;
}
