using System.Reflection;
using System.Runtime.Loader;

namespace OrderFilters.Commands.Hosting;

/// <summary>Keeps the codecs apart from other modules, which may load other versions of the same libraries.</summary>
internal sealed class CodecContext() : AssemblyLoadContext("OrderFilters codecs")
{
    private const string Formats = "OrderFilters.Formats";

    private static readonly string Folder = Path.Join(Path.GetDirectoryName(typeof(CodecContext).Assembly.Location), "codecs");
    private static readonly CodecContext Instance = new();

    static CodecContext() =>
        GetLoadContext(typeof(CodecContext).Assembly)!.Resolving += (_, name) => name.Name == Formats ? Instance.LoadFromAssemblyName(name) : null;

    /// <summary>Makes the formats assembly loadable. The runtime runs the static constructor once, under its own lock.</summary>
    public static void Register() => GC.KeepAlive(Instance);

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        Assembly engine = typeof(FilterImage).Assembly;
        if (assemblyName.Name == "OrderFilters.Engine")
        {
            return engine;
        }

        string path = Path.Join(Folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
