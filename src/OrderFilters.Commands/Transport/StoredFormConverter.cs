using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Reporting;
using OrderFilters.Tools.Serialization;

namespace OrderFilters.Commands;

/// <summary>Carries images and windows through jobs, remoting and Export-Clixml. The module's type data calls it; scripts need not.</summary>
public sealed class StoredFormConverter : PSTypeConverter
{
    private const string PropertyName = "StoredForm";

    /// <summary>Gets the bytes that stand for an image or a window.</summary>
    /// <param name="instance">A FilterImage or a FilterWindow.</param>
    public static byte[] GetStoredForm(PSObject instance) =>
        instance.BaseObject is FilterWindow window ? StoredWindow.Write(window) : StoredImage.Write((FilterImage)instance.BaseObject);

    /// <inheritdoc/>
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) => Holds(sourceValue, destinationType);

    /// <inheritdoc/>
    public override object ConvertFrom(PSObject sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase)
    {
        try
        {
            return Sendable(Restore(sourceValue, destinationType)).BaseObject;
        }
        catch (CommandException exception)
        {
            throw new PSInvalidCastException(exception.Message);
        }
    }

    /// <inheritdoc/>
    public override bool CanConvertFrom(object sourceValue, Type destinationType) => CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    /// <inheritdoc/>
    public override object ConvertFrom(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) =>
        ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    /// <inheritdoc/>
    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    /// <inheritdoc/>
    public override object ConvertTo(object sourceValue, Type destinationType, IFormatProvider formatProvider, bool ignoreCase) => throw new NotSupportedException();

    /// <summary>
    /// Gives an image or a window its own copy of the type data's hidden property. A session over SSH serialises by PowerShell's
    /// default type data alone, and would send no content otherwise.
    /// </summary>
    internal static PSObject Sendable(object value)
    {
        PSObject item = PSObject.AsPSObject(value);
        if (item.Properties[PropertyName] is PSCodeProperty { IsInstance: false } property)
        {
            item.Properties.Add(property, preValidated: true);
        }

        return item;
    }

    internal static bool Holds(PSObject? value, Type type) => value is not null && value.TypeNames.Contains($"Deserialized.{type.FullName}");

    internal static object Restore(PSObject value, Type type)
    {
        if (Numbers.Unwrap(value.Properties[PropertyName]?.Value) is not byte[] bytes)
        {
            throw new CommandException(ErrorId.StoredFormUnreadable, $"The {type.Name} was stored without its content: it was disposed first, or did not come from a cmdlet.");
        }

        try
        {
            return type == typeof(FilterWindow) ? StoredWindow.Read(bytes) : StoredImage.Read(bytes);
        }
        catch (InvalidDataException exception)
        {
            throw new CommandException(ErrorId.StoredFormUnreadable, exception.Message, cause: exception);
        }
    }
}
