namespace OrderFilters.Commands.Arguments;

/// <summary>Marks an object[] parameter for which a byte[] is one item. PowerShell would make an item of each byte.</summary>
internal sealed class WholeContentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Numbers.Unwrap(inputData) is byte[] ? new[] { inputData } : inputData;
}
