using OrderFilters.Commands.Arguments;

namespace OrderFilters.Commands.Files;

/// <summary>Puts a file's content together again after the pipeline has taken it apart, into single bytes or into Get-Content's pieces.</summary>
internal sealed class ByteGatherer(Action<string> warn)
{
    private readonly List<byte> bytes = [];
    private string? file;
    private long readCount;

    /// <summary>Tells whether an input is a part of some content, and not the whole of it.</summary>
    public static bool IsPiece(object? input) => Numbers.Unwrap(input) switch
    {
        byte => true,
        byte[] => Note(input, "ReadCount") is not null,
        _ => false,
    };

    /// <summary>Adds a piece. If that begins another file, it returns the content before it.</summary>
    public ImageContent? Add(object piece)
    {
        string? from = Note(piece, "PSPath") as string;
        long count = Note(piece, "ReadCount") as long? ?? 0;
        ImageContent? before = from != file || (count > 0 && count <= readCount) ? Take() : null;
        file = from;
        readCount = count;
        switch (Numbers.Unwrap(piece))
        {
            case byte one:
                bytes.Add(one);
                break;
            case byte[] many:
                bytes.AddRange(many);
                break;
        }

        return before;
    }

    /// <summary>Hands over what has been gathered, if anything.</summary>
    public ImageContent? Take()
    {
        if (bytes.Count == 0)
        {
            return null;
        }

        byte[] content = [.. bytes];
        bytes.Clear();
        if (file is null && JoinedFiles.AreIn(content))
        {
            warn("The piped bytes seem to hold several files, and only the first is read. Pipe each array whole, with a comma before it: , $bytes");
        }

        return ImageContent.Of(content, Path.IsPathFullyQualified(file ?? "") ? file : null);
    }

    private static object? Note(object? input, string name) => input is PSObject item ? Numbers.Unwrap(item.Properties[name]?.Value) : null;
}
