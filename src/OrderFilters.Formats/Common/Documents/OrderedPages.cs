using System.Runtime.ExceptionServices;
using OrderFilters.Formats.Common.Basics;
using OrderFilters.Formats.Common.Writing;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Images;

namespace OrderFilters.Formats.Common.Documents;

/// <summary>Makes and encodes pages side by side, and writes them in order, with a bounded number in flight.</summary>
internal static class OrderedPages
{
    // Room for a colour A4 page at 300 DPI.
    private const long BytesPerThread = 80L << 20;

    /// <summary>Does all pages. If some fail, the fault of the first of those is thrown.</summary>
    /// <param name="job">The job.</param>
    /// <param name="encode">Codes a page, on any thread. The frame is disposed afterwards.</param>
    /// <param name="write">Takes the coded pages in order, and never two at once.</param>
    public static void Run<T>(WriteJob job, Func<int, Frame, Effort, T> encode, Action<int, T> write)
    {
        int atOnce = PagesAtOnce(job);
        var effort = new Effort(CodecThreads.Count / atOnce, job.Cancellation);

        // If there is room, one page may wait for its turn while its thread goes on, so that a slow page idles no one.
        var line = new Line<T>(job.FrameCount, PagesThatFit(job) > atOnce ? atOnce + 1 : atOnce, write);
        Workers.Run(job.FrameCount, atOnce, _ => DoPage, null, CancellationToken.None);
        line.ThrowIfFailed();

        void DoPage(int index)
        {
            try
            {
                if (line.AwaitRoom(index))
                {
                    line.HandIn(index, Encode(index));
                }
            }
            catch (Exception exception)
            {
                line.Fail(index, exception);
            }
        }

        T Encode(int index)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            using CodecThreads.Scope threads = CodecThreads.Limit(effort.Threads);
            using Frame frame = job.TakeFrame(index, effort.Threads);
            return encode(index, frame, effort);
        }
    }

    /// <summary>Gets how many pages are made at once. Large pages are fewer, and each is shared among threads instead.</summary>
    public static int PagesAtOnce(WriteJob job) => Math.Min(PagesThatFit(job), CodecThreads.Count);

    private static int PagesThatFit(WriteJob job)
    {
        if (job.FrameCount == 1)
        {
            return 1;
        }

        double largest = 0;
        for (int index = 0; index < job.FrameCount; index++)
        {
            largest = Math.Max(largest, (double)job.SizeOf(index).Width * job.SizeOf(index).Height);
        }

        // A page is held as it was read, as it was filtered and as it is coded, which for 1 bit is next to nothing.
        using Frame first = job.TakeFrame(0);
        int copies = job.Channels == 1 && first.Metadata.PrefersOneBit ? 2 : 3;
        double fitting = (double)BytesPerThread * CodecThreads.Count / (copies * largest * job.Channels * job.SampleType.Bytes());
        return (int)Math.Clamp(fitting, 1, job.FrameCount);
    }

    /// <summary>The pages that are coded and wait to be written.</summary>
    private sealed class Line<T>(int count, int mostInFlight, Action<int, T> write)
    {
        private readonly object gate = new();
        private readonly Dictionary<int, T> waiting = [];
        private int next;
        private int firstFailed = count;
        private ExceptionDispatchInfo? failure;

        /// <summary>Waits until a page may start, and tells whether it is still wanted.</summary>
        public bool AwaitRoom(int index)
        {
            lock (gate)
            {
                while (index >= next + mostInFlight && failure is null)
                {
                    Monitor.Wait(gate);
                }

                return index < firstFailed;
            }
        }

        /// <summary>Takes a page, and writes all whose turn has come.</summary>
        public void HandIn(int index, T page)
        {
            lock (gate)
            {
                waiting.Add(index, page);
                while (failure is null && waiting.Remove(next, out T? due))
                {
                    write(next, due);
                    next++;
                }

                Monitor.PulseAll(gate);
            }
        }

        public void Fail(int index, Exception exception)
        {
            lock (gate)
            {
                if (index < firstFailed)
                {
                    firstFailed = index;
                    failure = ExceptionDispatchInfo.Capture(exception);
                }

                Monitor.PulseAll(gate);
            }
        }

        public void ThrowIfFailed() => failure?.Throw();
    }
}
