using System.Text;
using OrderFilters.Commands.Files;
using OrderFilters.Commands.Reporting;
using OrderFilters.Formats.Common.Disk;

namespace OrderFilters.Commands.Checks.Report;

/// <summary>The file that a report goes to.</summary>
internal static class ReportFile
{
    public static string Resolve(SessionState session, string path, string parameter)
    {
        string file = Paths.OfParameter(session, path, parameter);
        return !Directory.Exists(file) && Path.GetExtension(file).ToLowerInvariant() is ".html" or ".htm"
            ? file
            : throw new ArgumentException($"{parameter} is '{path}', but must name a file that ends in .html.");
    }

    /// <summary>Tells an earlier report from somebody's page.</summary>
    public static bool IsOne(string file)
    {
        byte[] opening = Encoding.UTF8.GetBytes(ReportPage.Opening);
        try
        {
            // Pipes and devices have no length, and opening one could wait for ever.
            if (new FileInfo(RealFiles.Resolve(file)).Length < opening.Length)
            {
                return false;
            }

            using FileStream stream = File.OpenRead(file);
            byte[] start = new byte[opening.Length];
            stream.ReadExactly(start);
            return start.AsSpan().SequenceEqual(opening);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>Writes the page whole or not at all, making its folder if need be.</summary>
    public static void Write(string file, ReportPage page, Action<string> warn)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(file)!);
            using var pending = new PendingFile(file, overwrite: true, message => warn($"{file}: {message}"));
            using (var writer = new StreamWriter(pending.Open(), leaveOpen: true))
            {
                page.WriteTo(writer);
            }

            pending.Commit();
        }
        catch (Exception exception) when ((Codecs.ExplainLate(exception, file) ?? Errors.OfFileSystem(exception, file, writing: true)) is { } refusal)
        {
            throw refusal;
        }
    }
}
