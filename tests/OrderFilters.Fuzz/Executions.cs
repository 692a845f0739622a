using System.Runtime.InteropServices;
using System.Text;
using OrderFilters.Formats.Tests.Fuzzing;
using OrderFilters.Ground.Memory;
using SharpFuzz;

namespace OrderFilters.Fuzz;

/// <summary>Runs inputs under the guards on memory and time.</summary>
internal static class Executions
{
    private const int CoverageBytes = 1 << 16;

    // Processor time, so that a busy machine raises no false alarm. The first input also pays for compiling.
    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(10);

    private static Timer watchdog;
    private static long startTicks;

    // afl-fuzz knows only the time on the clock, which says little on a shared machine.
    private static string timeFile;

    /// <summary>Gives the instrumented code somewhere to count until afl-fuzz does, or it would crash.</summary>
    public static unsafe void CountBranchesAnywhere() => SharpFuzz.Common.Trace.SharedMem = (byte*)NativeMemory.AllocZeroed(CoverageBytes);

    /// <summary>Takes inputs from afl-fuzz. They run in a child process, which is started anew when one of them kills it.</summary>
    public static void Serve(string target, string folderForTimes)
    {
        timeFile = Path.Join(folderForTimes, $"{Environment.ProcessId}");
        Fuzzer.OutOfProcess.Run(stream =>
        {
            var input = new MemoryStream();
            stream.CopyTo(input);
            Run(target, input.ToArray());
        });
    }

    /// <summary>Prints what each file leads to, and tells whether all is well.</summary>
    public static bool Replay(string target, string[] files)
    {
        bool isWell = true;
        foreach (string file in files)
        {
            Console.Write($"{file}: ");
            try
            {
                Console.WriteLine(Run(target, File.ReadAllBytes(file)));
            }
            catch (Exception fault)
            {
                Console.WriteLine(fault);
                isWell = false;
            }
        }

        return isWell;
    }

    private static string Run(string target, byte[] input)
    {
        Scratch.Guarded = true;
        Volatile.Write(ref startTicks, Environment.CpuUsage.TotalTime.Ticks);
        watchdog ??= new Timer(CheckTime, null, 1000, 1000);
        string outcome = FuzzTargets.Run(target, input);
        GuardedPages.CheckFronts();
        return outcome;
    }

    private static void CheckTime(object state)
    {
        TimeSpan used = Environment.CpuUsage.TotalTime;
        if (timeFile is not null)
        {
            // Shared and never emptied, since two calls can overlap and the process is killed without notice.
            using var file = new FileStream(timeFile, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite);
            file.Write(Encoding.ASCII.GetBytes($"{used.TotalSeconds:F0}"));
        }

        if (used.Ticks - Volatile.Read(ref startTicks) > MostTime.Ticks)
        {
            Console.WriteLine($"It took more than {MostTime.TotalSeconds} seconds.");
            Environment.Exit(1);
        }
    }
}
