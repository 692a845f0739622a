using OrderFilters.Commands.Arguments;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;

namespace OrderFilters.Commands.Checks;

/// <summary>Decides which files a check may write: never one that it compares, and without -Force only what an earlier check wrote.</summary>
internal sealed class OutputGuard(string? referenceFolder, bool force)
{
    private readonly FileRegister compared = new();
    private readonly FileRegister written = new();

    public void Protect(string? file)
    {
        if (file is not null)
        {
            compared.Add(file, null);
        }
    }

    /// <summary>Protects the files that the command line names, before their turn comes.</summary>
    public void ProtectNamed(SessionState session, object[] inputs)
    {
        foreach (object? input in inputs.Select(Numbers.Unwrap))
        {
            try
            {
                object[] sources = input is string or FileInfo or FilterImage ? ImageSource.Resolve(session, input) : [];
                Array.ForEach(sources, source => Protect(source as string ?? (source as FilterImage)?.Path));
            }
            catch (CommandException)
            {
                // A bad input gets its error when its turn comes.
            }
        }
    }

    public bool IsTaken(string file) => written.Find(file) is not null;

    /// <summary>Refuses a file that must not be written.</summary>
    /// <param name="file">The file.</param>
    /// <param name="writer">Who would write it, to start a sentence.</param>
    /// <param name="isFromEarlierCheck">Tells by its content whether an existing file is an earlier one of the same kind.</param>
    public void Check(string file, string writer, Func<string, bool> isFromEarlierCheck)
    {
        CommandException Refusal(string victim) => new(ErrorId.DuplicateTarget, $"{writer} cannot replace {victim}.", file);
        if (compared.Find(file) is not null)
        {
            throw Refusal("one of the images compared");
        }

        if (IsTaken(file))
        {
            throw Refusal("the picture of an earlier image of this call. For several images, give it a folder");
        }

        bool isAmongReferences = referenceFolder is not null && Codecs.CanWrite(file) && RealFiles.IsInside(RealFiles.Resolve(file), referenceFolder);
        if (!File.Exists(file) || (force && !isAmongReferences) || isFromEarlierCheck(file))
        {
            return;
        }

        throw isAmongReferences
            ? Refusal("a file of the reference folder")
            : new CommandException(ErrorId.FileExists, "The file already exists. Use -Force to replace it.", file);
    }

    /// <summary>Does the same, and keeps the file from being written again by this call.</summary>
    public void Take(string file, string writer, Func<string, bool> isFromEarlierCheck)
    {
        Check(file, writer, isFromEarlierCheck);
        written.Add(file, null);
    }
}
