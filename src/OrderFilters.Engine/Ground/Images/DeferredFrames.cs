namespace OrderFilters.Ground.Images;

/// <summary>
/// The frames of a document that is too long to hold. Each is made when it is asked for, by whoever asks.
/// </summary>
/// <param name="Sizes">The size of every frame, known without making any.</param>
/// <param name="Make">
/// Makes one frame, which the caller then owns. It may run on many threads at once, and more than once for a frame.
/// All frames agree in channels and sample type.
/// </param>
internal sealed record DeferredFrames(FrameSize[] Sizes, Func<int, Effort, Frame> Make);

internal readonly record struct FrameSize(int Width, int Height);

/// <summary>What the making of one frame may use.</summary>
/// <param name="Threads">The most threads; 0 means one for each core, and 1 suits frames made side by side.</param>
/// <param name="Cancellation">Stops the work.</param>
internal readonly record struct Effort(int Threads, CancellationToken Cancellation);
