using System.Text;
using System.Xml;
using System.Xml.Linq;
using OrderFilters.Formats.Common.Metadata.Directories;

namespace OrderFilters.Formats.Codecs.Tiff.Tags;

/// <summary>Reads and writes the XML that some tags hold.</summary>
internal static class TagXml
{
    // The tree's own methods recurse, and no real document comes near this.
    private const int DeepestElement = 200;

    /// <summary>Reads a field; null if it is not sound XML.</summary>
    public static XDocument? Parse(TiffField field)
    {
        string text = Encoding.UTF8.GetString(field.Value).Trim('\0', '\uFEFF', ' ', '\r', '\n');
        try
        {
            using XmlReader probe = Open(text);
            while (probe.Read())
            {
                if (probe.Depth > DeepestElement)
                {
                    return null;
                }
            }

            using XmlReader reader = Open(text);
            return XDocument.Load(reader, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    public static TiffField ToField(ushort tag, XDocument document)
    {
        string declaration = document.Declaration is null ? "" : """<?xml version="1.0" encoding="UTF-8"?>""";
        return TiffField.OfText(tag, Encoding.UTF8.GetBytes(declaration + document.ToString(SaveOptions.DisableFormatting)));
    }

    /// <summary>Gets the children of a name, in any namespace.</summary>
    public static XElement[] Children(this XElement parent, string name) => [.. parent.Elements().Where(child => child.Name.LocalName == name)];

    // These settings refuse a document type, and with it entities that expand or refer to other files.
    private static XmlReader Open(string text) => XmlReader.Create(new StringReader(text), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
}
