using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using OrderFilters.Ground.Images;
using OrderFilters.Ground.Vectors;

namespace OrderFilters.Filters.Ranks.Networks;

/// <summary>Runs a circuit at each vector of a row.</summary>
/// <param name="source">What the loads are relative to.</param>
/// <param name="target">Where the outputs go.</param>
/// <param name="ahead">A row to prefetch on the way.</param>
/// <param name="spills">Room for twice as many vectors as the circuit has inputs.</param>
/// <param name="length">In bytes. It is rounded up to whole vectors.</param>
internal unsafe delegate void RowCircuit(void* source, void* target, void* ahead, void* spills, nint length);

/// <summary>
/// Turns a circuit into a method, so that its wires live in registers for any window and rank. It chooses what to
/// spill itself, by Belady's rule, since the runtime's choice takes several times as many stores.
/// </summary>
internal sealed class CircuitCompiler
{
    private const byte Source = 0, Target = 1, Ahead = 2, Spills = 3, Length = 4;

    // The runtime does not optimise a method with many more gates, so a larger circuit is cut into parts.
    private const int MostGatesInMethod = 1200;

    private readonly Circuit circuit;
    private readonly Type vector;
    private readonly int vectorBytes;
    private readonly MethodInfo min;
    private readonly MethodInfo max;
    private readonly Wire[] wires;
    private readonly LocalBuilder?[] registers;
    private readonly Wire?[] holders;
    private readonly Stack<int> freeSlots = [];
    private ILGenerator code = null!;
    private int slotCount;

    public CircuitCompiler(Circuit circuit, SampleType type, VectorWidth width)
    {
        this.circuit = circuit;
        wires = new Wire[circuit.Gates.Count];
        vectorBytes = Math.Max((int)width, type.Bytes());
        (Type operations, Type? open) = width switch
        {
            VectorWidth.Bits512 => (typeof(Vector512), typeof(Vector512<>)),
            VectorWidth.Bits256 => (typeof(Vector256), typeof(Vector256<>)),
            VectorWidth.Bits128 => (typeof(Vector128), typeof(Vector128<>)),
            _ => (typeof(Math), null),
        };
        Type lane = type.KeyType();
        vector = open?.MakeGenericType(lane) ?? lane;
        MethodInfo Find(string name) => open is null ? operations.GetMethod(name, [lane, lane])! : operations.GetMethod(name)!.MakeGenericMethod(lane);
        (min, max) = (Find(nameof(Math.Min)), Find(nameof(Math.Max)));

        // One is left for the runtime's own temporaries.
        registers = new LocalBuilder?[X86Base.IsSupported && !Avx512F.IsSupported ? 15 : 31];
        holders = new Wire?[registers.Length];
    }

    /// <summary>Compiles the circuit to store its outputs <paramref name="outputStep"/> bytes apart.</summary>
    public RowCircuit Compile(int[] outputs, int outputStep)
    {
        DynamicMethod method = NewMethod();
        code = method.GetILGenerator();
        Label next = code.DefineLabel();
        code.MarkLabel(next);
        code.Emit(OpCodes.Ldarg_S, Ahead);
        code.Emit(OpCodes.Call, typeof(Prefetch).GetMethod(nameof(Prefetch.Line))!);
        EmitBody(outputs, outputStep);
        foreach (byte argument in (ReadOnlySpan<byte>)[Source, Target, Ahead, Length])
        {
            EmitSum(argument, argument == Length ? -vectorBytes : vectorBytes);
            code.Emit(OpCodes.Starg_S, argument);
        }

        code.Emit(OpCodes.Ldarg_S, Length);
        code.Emit(OpCodes.Ldc_I4_0);
        code.Emit(OpCodes.Conv_I);
        code.Emit(OpCodes.Bgt, next);
        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<RowCircuit>();
    }

    private static DynamicMethod NewMethod() =>
        new(nameof(RowCircuit), null, [typeof(void*), typeof(void*), typeof(void*), typeof(void*), typeof(nint)], typeof(Circuit).Module) { InitLocals = false };

    private void EmitBody(int[] outputs, int outputStep)
    {
        bool[] needed = circuit.Needed(outputs);
        for (int i = wires.Length - 1; i >= 0; i--)
        {
            Circuit.Gate gate = circuit.Gates[i];
            if (needed[i] && gate.Operation == Circuit.Operation.Load)
            {
                (wires[i] ??= new Wire()).Home = (Source, gate.A);
            }
            else if (needed[i])
            {
                (wires[gate.A] ??= new Wire()).Readers.Push(i);
                (wires[gate.B] ??= new Wire()).Readers.Push(i);
            }
        }

        ILGenerator loop = code;
        for (int i = 0, emitted = 0; i < wires.Length; i++)
        {
            Circuit.Gate gate = circuit.Gates[i];
            if (needed[i] && gate.Operation != Circuit.Operation.Load)
            {
                if (++emitted % MostGatesInMethod == 0)
                {
                    StartPart(loop);
                }

                EmitGate(wires[gate.A], wires[gate.B], wires[i] ??= new Wire(), gate.Operation == Circuit.Operation.Min ? min : max);
            }

            if (Array.IndexOf(outputs, i) is int output and >= 0)
            {
                EmitStore(wires[i], Target, output * outputStep);
                ReleaseIfDone(wires[i]);
            }
        }

        EndPart(loop);
    }

    /// <summary>Goes on in a new method, which the loop calls. The wires get there through memory.</summary>
    private void StartPart(ILGenerator loop)
    {
        for (int register = 0; register < holders.Length; register++)
        {
            Evict(register);
        }

        EndPart(loop);
        DynamicMethod part = NewMethod();
        for (byte argument = Source; argument <= Length; argument++)
        {
            loop.Emit(OpCodes.Ldarg_S, argument);
        }

        loop.Emit(OpCodes.Call, part);
        code = part.GetILGenerator();
        Array.Clear(registers);
    }

    private void EndPart(ILGenerator loop)
    {
        if (code != loop)
        {
            code.Emit(OpCodes.Ret);
            code = loop;
        }
    }

    private void EmitGate(Wire a, Wire b, Wire result, MethodInfo operation)
    {
        foreach (Wire input in (ReadOnlySpan<Wire>)[a, b])
        {
            if (input.Register < 0 && input.Readers.Count > 1)
            {
                int register = FreeRegister();
                Push(input);
                Keep(input, register);
            }
        }

        a.Readers.Pop();
        b.Readers.Pop();
        int target = a.Readers.Count == 0 && a.Register >= 0 ? a.Register : b.Readers.Count == 0 && b.Register >= 0 ? b.Register : FreeRegister();
        Push(a);
        Push(b);
        code.Emit(OpCodes.Call, operation);
        ReleaseIfDone(a);
        ReleaseIfDone(b);
        Keep(result, target);
    }

    // Takes an empty register, or else empties the one whose wire is read last.
    private int FreeRegister()
    {
        int chosen = 0;
        for (int i = 1; i < holders.Length && holders[chosen] is Wire best; i++)
        {
            chosen = holders[i] is not Wire other || other.Readers.Peek() > best.Readers.Peek() ? i : chosen;
        }

        Evict(chosen);
        return chosen;
    }

    private void Evict(int register)
    {
        if (holders[register] is Wire evicted)
        {
            if (evicted.Home is null)
            {
                evicted.Home = (Spills, freeSlots.Count > 0 ? freeSlots.Pop() : slotCount++ * vectorBytes);
                EmitStore(evicted, Spills, evicted.Home.Value.Offset);
            }

            (holders[register], evicted.Register) = (null, -1);
        }
    }

    private void ReleaseIfDone(Wire wire)
    {
        if (wire.Readers.Count == 0 && wire.Register >= 0)
        {
            holders[wire.Register] = null;
        }

        if (wire.Readers.Count == 0 && wire.Home is (Spills, int offset))
        {
            freeSlots.Push(offset);
        }
    }

    private void Keep(Wire wire, int register)
    {
        (holders[register], wire.Register) = (wire, register);
        code.Emit(OpCodes.Stloc, registers[register] ??= code.DeclareLocal(vector));
    }

    private void Push(Wire wire)
    {
        if (wire.Register >= 0)
        {
            code.Emit(OpCodes.Ldloc, registers[wire.Register]!);
            return;
        }

        EmitSum(wire.Home!.Value.Argument, wire.Home.Value.Offset);
        code.Emit(OpCodes.Ldobj, vector);
    }

    private void EmitStore(Wire wire, byte argument, int offset)
    {
        EmitSum(argument, offset);
        Push(wire);
        code.Emit(OpCodes.Stobj, vector);
    }

    private void EmitSum(byte argument, int offset)
    {
        code.Emit(OpCodes.Ldarg_S, argument);
        code.Emit(OpCodes.Ldc_I4, offset);
        code.Emit(OpCodes.Add);
    }

    private sealed class Wire
    {
        /// <summary>Gets the gates that have yet to read it, the next on top.</summary>
        public Stack<int> Readers { get; } = [];

        public int Register { get; set; } = -1;

        /// <summary>Gets or sets where in memory it is, if it is.</summary>
        public (byte Argument, int Offset)? Home { get; set; }
    }
}
