namespace OrderFilters.Filters.Merges;

/// <summary>One way to make an image of others, which agree in channels and sample type.</summary>
internal interface IMerge : IDisposable
{
    /// <summary>Refuses an image that does not go with those before it.</summary>
    void RequireFit(FilterImage image);

    void Add(FilterImage image, FilterImage.Lease lease, FilterOptions options);

    FilterImage Finish(MergedMetadata metadata, FilterOptions options);
}
