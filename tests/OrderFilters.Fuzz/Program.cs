using OrderFilters.Formats.Tests.Fuzzing;
using OrderFilters.Fuzz;

Executions.CountBranchesAnywhere();

// src/Build/Fuzz.ps1 runs these steps.
switch (args)
{
    case ["list"]:
        Array.ForEach(FuzzTargets.Names, Console.WriteLine);
        return 0;
    case ["instrument", string folder]:
        Instrumentation.Apply(folder);
        return 0;
    case ["seed", string folder, .. string[] samples]:
        Seeds.Write(folder, samples);
        return 0;
    case ["fuzz", string target, string folderForTimes]:
        Executions.Serve(target, folderForTimes);
        return 0;
    case ["replay", string target, .. string[] files]:
        return Executions.Replay(target, files) ? 0 : 1;
    default:
        Console.Error.WriteLine("Give one of: list, instrument FOLDER, seed FOLDER SAMPLES..., fuzz TARGET FOLDER, replay TARGET FILES...");
        return 2;
}
