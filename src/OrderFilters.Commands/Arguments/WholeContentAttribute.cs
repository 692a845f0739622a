namespace OrderFilters.Commands.Arguments;

/// <summary>Marks an object[] parameter for which a byte[] is one item. PowerShell would make an item of each byte, and drop the notes of Get-Content.</summary>
internal sealed class WholeContentAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        Numbers.Unwrap(inputData) is byte[] or byte ? new[] { inputData } : inputData;
}
