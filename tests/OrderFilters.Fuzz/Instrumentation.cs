using System.Runtime.InteropServices;
using dnlib.DotNet;
using SharpFuzz;

namespace OrderFilters.Fuzz;

/// <summary>Rewrites a copy of the built assemblies, so that they report their branches and take their memory from <see cref="GuardedPages"/>.</summary>
internal static class Instrumentation
{
    // The libraries that see a file's bytes.
    private static readonly string[] Parsers = ["OrderFilters.Formats.dll", "BitMiracle.LibTiff.NET.dll", "Sdcb.SimdCodecs.*.dll", "ZstdSharp.dll"];

    public static void Apply(string folder)
    {
        string engine = Path.Join(folder, "OrderFilters.Engine.dll");
        GuardMemory(engine);

        // The pool and the threads take paths that depend on earlier inputs, which would mislead the fuzzer.
        Count(engine, type => type.Contains(".Serialization.", StringComparison.Ordinal) || type.Contains(".Metadata", StringComparison.Ordinal));
        foreach (string file in Parsers.SelectMany(pattern => Directory.GetFiles(folder, pattern)))
        {
            Count(file, _ => true);
        }
    }

    private static void Count(string file, Func<string, bool> isCounted) => Fuzzer.Instrument(file, isCounted, Options.Value);

    private static void GuardMemory(string file)
    {
        using var module = ModuleDefMD.Load(File.ReadAllBytes(file));
        MemberRef[] calls = [.. module.GetTypes()
            .SelectMany(type => type.Methods)
            .SelectMany(method => method.Body?.Instructions ?? [])
            .Select(instruction => instruction.Operand)
            .OfType<MemberRef>()
            .Where(call => call.DeclaringType.Name == nameof(NativeMemory) && call.Name.String is nameof(GuardedPages.AlignedAlloc) or nameof(GuardedPages.AlignedFree))];
        if (calls.Length == 0)
        {
            throw new InvalidOperationException("The engine no longer takes its memory from NativeMemory.AlignedAlloc, so it would run unguarded.");
        }

        ITypeDefOrRef guarded = new Importer(module).Import(typeof(GuardedPages));
        Array.ForEach(calls, call => call.Class = guarded);
        module.Write(file);
    }
}
