using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Formats.Common.Disk;

namespace OrderFilters.Commands.Batches.Workers;

/// <summary>The files that a session sent back, already coded.</summary>
internal sealed class ReceivedFiles : IProcessed
{
    private readonly List<(long Length, List<byte[]> Pieces)> files = [];
    private readonly string[] warnings;
    private readonly FileLog log;

    /// <summary>Takes, for each file, its length and then its pieces; and what the export warned of.</summary>
    public ReceivedFiles(IEnumerable<PSObject> output, string[] warnings, FileLog log)
    {
        this.warnings = warnings;
        this.log = log;
        foreach (PSObject item in output)
        {
            if (item.BaseObject is long length)
            {
                files.Add((length, []));
            }
            else if (item.BaseObject is byte[] piece && files.Count > 0)
            {
                files[^1].Pieces.Add(piece);
            }
        }

        if (files.Count == 0 || files.Exists(file => file.Length != file.Pieces.Sum(piece => (long)piece.Length)))
        {
            throw new CommandException(ErrorId.ProcessFailed, "The session did not send the whole result.");
        }
    }

    public int FileCount => files.Count;

    /// <summary>Reads a file for sending.</summary>
    public static List<byte[]> ReadPieces(string path, CancellationToken cancellation)
    {
        var pieces = new List<byte[]>();
        try
        {
            // Pipes and devices have no length either, and opening one could wait for ever.
            if (new FileInfo(RealFiles.Resolve(path)).Length == 0)
            {
                return pieces;
            }

            using var reader = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete));
            while (reader.ReadBytes(RemoteScripts.PieceBytes) is { Length: > 0 } piece)
            {
                cancellation.ThrowIfCancellationRequested();
                pieces.Add(piece);
            }

            return pieces;
        }
        catch (Exception exception) when (Errors.OfFileSystem(exception, path, writing: false) is { } refusal)
        {
            throw refusal;
        }
    }

    public void Write(int index, string target, bool overwrite, Action<string> lose, CancellationToken cancellation)
    {
        foreach (string warning in warnings)
        {
            // A remark on a setting that does nothing starts with that setting, and is no loss.
            if (warning.StartsWith('-') && warning.Contains(" does nothing here", StringComparison.Ordinal))
            {
                log.Warn(warning);
            }
            else
            {
                lose($"{target}: {warning}");
            }
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target) ?? target);
            Save(files[index].Pieces, target, overwrite, message => lose($"{target}: {message}"), cancellation);
        }
        catch (Exception exception) when ((Codecs.ExplainLate(exception, target) ?? Errors.OfFileSystem(exception, target, writing: true)) is { } refusal)
        {
            throw refusal;
        }
    }

    public void Dispose() => files.Clear();

    private static void Save(List<byte[]> pieces, string target, bool overwrite, Action<string> warn, CancellationToken cancellation)
    {
        using var file = new PendingFile(target, overwrite, warn, cancellation);
        try
        {
            Stream output = file.Open();
            pieces.ForEach(piece => output.Write(piece));
            cancellation.ThrowIfCancellationRequested();
            file.Commit();
        }
        catch (Exception exception) when (file.Reword(exception) is { } reworded)
        {
            throw reworded;
        }
    }
}
