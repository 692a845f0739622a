namespace OrderFilters.Ground.Wrappers;

/// <summary>Any filter, with its own settings already given. A wrapper runs one, and adds a behaviour that all filters share.</summary>
internal delegate FilterImage ImageFilter(FilterImage image, FilterOptions options);
