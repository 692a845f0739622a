namespace OrderFilters.Commands;

/// <summary>Replaces each pixel with the one in its box whose hue and saturation are most typical.</summary>
/// <remarks>
/// <para>
/// The basic vector directional filter (BVDF) takes the pixel with the least sum of angles to the rest, with colours as vectors from black.
/// It removes specks of the wrong colour and is blind to brightness, so a white speck on grey stays. Black is at right angles to every other colour.
/// A tie goes to the centre, then to the first in row order.
/// </para>
/// <para>A grey image is an error. By default the border is replicated. Alpha passes through. A pixel with a NaN counts as missing, and stays as it is.</para>
/// </remarks>
/// <example>
/// Remove coloured specks.
/// <code>Invoke-VectorDirectionalFilter photo.png | Export-FilterImage clean.png</code>
/// </example>
/// <example>
/// Count the pixels that the fast arccos changes.
/// <code>Invoke-VectorDirectionalFilter photo.png | Compare-FilterImage -Reference (Invoke-VectorDirectionalFilter photo.png -Precision Exact)</code>
/// </example>
/// <seealso cref="InvokeVectorMedianFilterCommand"/>
[Cmdlet(VerbsLifecycle.Invoke, "VectorDirectionalFilter", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FilterImage))]
public sealed class InvokeVectorDirectionalFilterCommand : PrecisionFilterCommand
{
    private protected override FilterImage Apply(FilterImage image, FilterOptions options) => VectorFilter.Directional(image, Box, Precision, options);
}
