using OrderFilters.Formats.Common.Basics;
using OrderFilters.Ground.Execution;
using OrderFilters.Ground.Memory;

namespace OrderFilters.Formats.Common.Writing;

/// <summary>Encodes one band at a time, into memory of its own that the next call may reuse.</summary>
internal interface IBandEncoder
{
    ReadOnlySpan<byte> Encode(int band);

    /// <summary>Writes what <see cref="Encode"/> just returned. Bands come here in order, and never two at once.</summary>
    void Write(int band, ReadOnlySpan<byte> encoded);
}

/// <summary>Encodes the bands of a frame on all cores and writes them in order, holding one band per thread.</summary>
internal sealed class OrderedBands
{
    private readonly object gate = new();
    private int next;
    private bool failed;

    public static void Run(int count, Func<Scratch, IBandEncoder> newEncoder, CancellationToken cancellation)
    {
        var bands = new OrderedBands();

        // Whatever can throw does so inside the try, or a later band would wait for ever for this one.
        Workers.Run(count, CodecThreads.Count, Start, null, CancellationToken.None);

        Action<int> Start(Scratch scratch)
        {
            IBandEncoder? encoder = null;
            return band =>
            {
                bool written = false;
                try
                {
                    cancellation.ThrowIfCancellationRequested();
                    ReadOnlySpan<byte> encoded = (encoder ??= newEncoder(scratch)).Encode(band);
                    if (bands.AwaitTurn(band))
                    {
                        encoder.Write(band, encoded);
                        written = true;
                    }
                }
                finally
                {
                    bands.EndTurn(written);
                }
            };
        }
    }

    private bool AwaitTurn(int band)
    {
        lock (gate)
        {
            while (next != band && !failed)
            {
                Monitor.Wait(gate);
            }

            return !failed;
        }
    }

    private void EndTurn(bool written)
    {
        lock (gate)
        {
            failed |= !written;
            next++;
            Monitor.PulseAll(gate);
        }
    }
}
