using OrderFilters.Ground.Execution;

namespace OrderFilters.Tests;

public class WorkersTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(16)]
    public void ThreadsThatFindNoRoomLeaveTheWorkToOthers(int threads)
    {
        int[] done = new int[200];
        int starts = 0;
        Workers.Run(
            done.Length,
            threads,
            _ => Interlocked.Increment(ref starts) == 1 ? throw new InsufficientMemoryException() : item => Interlocked.Increment(ref done[item]),
            null,
            default);
        Assert.All(done, times => Assert.Equal(1, times));
    }

    [Fact]
    public void NoRoomForOneThreadIsAnError() =>
        Assert.Throws<InsufficientMemoryException>(() => Workers.Run(50, 4, _ => throw new InsufficientMemoryException(), null, default));

    [Fact]
    public void LargeScratchMeansFewThreads()
    {
        int starts = 0;
        Action<int> Start(Ground.Memory.Scratch scratch)
        {
            Interlocked.Increment(ref starts);
            unsafe
            {
                scratch.Take<byte>(60 << 20);
            }

            return _ => Thread.Sleep(1);
        }

        Workers.Run(100, 64, Start, null, default);
        Assert.InRange(starts, 1, 3);
    }
}
