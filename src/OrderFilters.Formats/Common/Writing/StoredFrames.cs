using OrderFilters.Formats.Common.Pixels;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Writing;

/// <summary>All the frames as the numbers of one storage, for a format whose frames share it. Below 8 bits, only the low bits of a sample count.</summary>
internal sealed class StoredFrames(PageStorage storage, Plane[][] planes) : IDisposable
{
    public PageStorage Storage => storage;

    /// <summary>Gets each frame's planes.</summary>
    public Plane[][] Planes => planes;

    /// <summary>Takes 1 bit where that is preferred, or the source's storage where that holds the result, or else the frames as they are.</summary>
    /// <param name="job">The export, with its frames fitted to the format.</param>
    /// <param name="formatHolds">Tells whether the format has a storage. It must have 1 bit.</param>
    public static StoredFrames Choose(WriteJob job, Func<PageStorage, bool> formatHolds)
    {
        PageStorage? source = job.Frames[0].Metadata.Storage;
        if (source?.RawMeaning is null && job.IsBilevel())
        {
            return Shared(job, new PageStorage(1, 1));
        }

        bool suits = source is not null and not { IsRaw: true, MinIsWhite: true } && formatHolds(source);
        return (suits ? TryRestore(job, source!) : null) ?? Shared(job, new PageStorage(8 * job.SampleType.Bytes(), job.Channels));
    }

    public void Dispose() => Array.ForEach(planes, StoredSamples.Release);

    private static StoredFrames Shared(WriteJob job, PageStorage storage) => new(storage, Array.ConvertAll(job.Frames, frame => frame.Share().Planes));

    private static StoredFrames? TryRestore(WriteJob job, PageStorage storage)
    {
        var restored = new List<Plane[]>();
        foreach (Frame frame in job.Frames)
        {
            if (StoredSamples.TryRestore(frame, storage, job.Cancellation) is not { } stored)
            {
                restored.ForEach(StoredSamples.Release);
                return null;
            }

            restored.Add(stored);
        }

        foreach (Frame frame in job.Frames)
        {
            if (frame.Metadata.Storage is { IsRaw: true } own && MeansTheSame(own, storage))
            {
                job.Keep(own);
            }
        }

        return new StoredFrames(storage, [.. restored]);
    }

    private static bool MeansTheSame(PageStorage first, PageStorage second) =>
        first with { Palette = null } == second with { Palette = null }
        && (first.Palette ?? []).SelectMany(table => table).SequenceEqual((second.Palette ?? []).SelectMany(table => table));
}
