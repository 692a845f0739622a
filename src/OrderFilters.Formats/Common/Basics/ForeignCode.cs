namespace OrderFilters.Formats.Common.Basics;

/// <summary>Calls into libraries that cannot be interrupted and that throw what they like.</summary>
internal static class ForeignCode
{
    /// <summary>
    /// Runs work on a thread of its own, and leaves it behind on cancellation.
    /// So the work may touch managed memory only: never a plane or a scratch buffer.
    /// </summary>
    public static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        if (!cancellation.CanBeCanceled)
        {
            return work();
        }

        Task<T> task = Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return task.WaitAsync(cancellation).GetAwaiter().GetResult();
    }

    /// <summary>Makes an array for a whole frame without clearing it, which for a large one would delay a stop by a second.</summary>
    public static T[] NewBuffer<T>(long length) => GC.AllocateUninitializedArray<T>(checked((int)length));

    /// <summary>Tells whether a decoder's exception is about the bytes that it was given.</summary>
    public static bool BlamesData(Exception exception) => exception is EndOfStreamException
        or not (ImageFileException or OperationCanceledException or OutOfMemoryException or IOException);
}
