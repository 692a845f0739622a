namespace OrderFilters.Filters.Merges;

/// <summary>Planes of one size on their way to becoming one. Those of an integer image with NoData come as floats, with NaN for it.</summary>
internal interface IPile : IDisposable
{
    /// <summary>Adds a plane, which the caller keeps.</summary>
    void Add(Plane plane, FilterOptions options);

    /// <summary>Gives a plane for the caller to change and dispose. It has the images' type, or is of floats if any plane was.</summary>
    Plane Finish(SampleType type, FilterOptions options);
}
