using OrderFilters.Ground.Images;
using OrderFilters.Ground.Windows;

namespace OrderFilters.Tools.Serialization;

/// <summary>A window as bytes: its depth and its rectangles.</summary>
internal static class StoredWindow
{
    private const int BytesInPatch = 5 * sizeof(int);

    private const byte Version = 1;

    private static ReadOnlySpan<byte> Signature => "OFWN"u8;

    public static byte[] Write(FilterWindow window) => StoredForm.Write(Signature, Version, writer =>
    {
        writer.Write(window.Depth);
        writer.Write(window.Patches.Length);
        foreach (Patch patch in window.Patches)
        {
            Array.ForEach([patch.X, patch.Y, patch.Width, patch.Height, patch.Weight], writer.Write);
        }
    });

    public static FilterWindow Read(byte[] bytes) => StoredForm.Read(bytes, Signature, Version, reader =>
    {
        int depth = reader.ReadInt32(), count = reader.ReadInt32();
        StoredForm.RequireRoom(bytes, (double)count * BytesInPatch);
        var patches = new Patch[count];
        for (int i = 0; i < count; i++)
        {
            Patch patch = patches[i] = new Patch(reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32(), reader.ReadInt32());
            StoredForm.Require(IsOffset(patch.X) && IsOffset(patch.Y) && IsSide(patch.Width) && IsSide(patch.Height) && patch.Weight > 0);
        }

        FilterWindow window = FilterWindow.FromPatches(patches, depth, "Window");
        StoredForm.Require(IsSide(depth) && (depth == 1 || window.IsBox) && !Overlap(window));
        return window;
    });

    private static bool IsOffset(int offset) => offset is >= -Frame.MaximumSide and <= Frame.MaximumSide;

    private static bool IsSide(int side) => side is >= 1 and <= FilterWindow.MaximumSide;

    private static bool Overlap(FilterWindow window) => window.Runs.Sum(run => (long)run.Width) != window.Patches.Sum(patch => (long)patch.Width * patch.Height);
}
