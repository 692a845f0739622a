using System.Reflection;
using OrderFilters.Formats.Common.Basics;

namespace OrderFilters.Formats;

/// <summary>Reaches ImageSharp's public members by name. Other modules load their own ImageSharp, of any version.</summary>
internal static class ForeignMembers
{
    private const BindingFlags Unwrapped = BindingFlags.DoNotWrapExceptions;

    public delegate Span<TPixel> RowGetter<TPixel>(int y);

    public static object New(Type type, params object[] arguments) =>
        type.GetConstructor(Array.ConvertAll(arguments, argument => argument.GetType()))!.Invoke(Unwrapped, null, arguments, null);

    public static object? Property(object? owner, string name) => Find(owner, name)?.GetValue(owner, Unwrapped, null, null, null);

    public static void Set(object owner, string name, object value) => Find(owner, name)!.SetValue(owner, value, Unwrapped, null, null, null);

    /// <summary>Calls a method without parameters; null if the owner is null or lacks it.</summary>
    public static object? Call(object? owner, string name) => owner?.GetType().GetMethods()
        .FirstOrDefault(method => method.Name == name && method.GetParameters().Length == 0)?.Invoke(owner, Unwrapped, null, null, null);

    public static RowGetter<TPixel> RowsOf<TPixel>(object frame)
    {
        object? buffer = Property(frame, "PixelBuffer");
        return buffer?.GetType().GetMethod("DangerousGetRowSpan", [typeof(int)])?.CreateDelegate<RowGetter<TPixel>>(buffer)
            ?? throw new ImageFileException(ImageFileError.UnsupportedFeature, "The image comes from an ImageSharp older than version 2, which is not supported.");
    }

    // The first of that name is the most derived: Image<T> hides Image.Frames.
    private static PropertyInfo? Find(object? owner, string name) => owner?.GetType().GetProperties().FirstOrDefault(property => property.Name == name);
}
