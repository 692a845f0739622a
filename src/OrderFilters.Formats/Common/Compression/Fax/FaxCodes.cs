using System.Numerics;

namespace OrderFilters.Formats.Common.Compression.Fax;

/// <summary>The codes of ITU-T T.4 and T.6. Each is written with a 1 before it, which shows where its leading zeros start.</summary>
internal static class FaxCodes
{
    public const int Pass = 0b1_0001;
    public const int Horizontal = 0b1_001;
    public const int EndOfLine = 0b1_000000000001;

    /// <summary>How far a change may lie from the one above it, and still have a vertical code.</summary>
    public const int Reach = 3;

    /// <summary>A run is any number of codes for multiples of this length, and then one for a shorter length.</summary>
    public const int RunStep = 64;

    public const int LongestRun = 2560;
    public const int RunCodeCount = RunStep + LongestRun / RunStep;
    public const int WidestRunCode = 13;
    public const int WidestModeCode = 7;

    /// <summary>Gets the codes for a change from 3 left of the one above it to 3 right of it.</summary>
    public static ReadOnlySpan<ushort> Vertical => [0b1_0000010, 0b1_000010, 0b1_010, 0b1_1, 0b1_011, 0b1_000011, 0b1_0000011];

    /// <summary>Gets the codes of all white runs and then of all black ones, each in the order of <see cref="RunAt"/>.</summary>
    public static ushort[] Runs { get; } = [.. White, .. EitherColor, .. Black, .. EitherColor];

    private static ReadOnlySpan<ushort> White =>
    [
        0b1_00110101, 0b1_000111, 0b1_0111, 0b1_1000, 0b1_1011, 0b1_1100, 0b1_1110, 0b1_1111,
        0b1_10011, 0b1_10100, 0b1_00111, 0b1_01000, 0b1_001000, 0b1_000011, 0b1_110100, 0b1_110101,
        0b1_101010, 0b1_101011, 0b1_0100111, 0b1_0001100, 0b1_0001000, 0b1_0010111, 0b1_0000011, 0b1_0000100,
        0b1_0101000, 0b1_0101011, 0b1_0010011, 0b1_0100100, 0b1_0011000, 0b1_00000010, 0b1_00000011, 0b1_00011010,
        0b1_00011011, 0b1_00010010, 0b1_00010011, 0b1_00010100, 0b1_00010101, 0b1_00010110, 0b1_00010111, 0b1_00101000,
        0b1_00101001, 0b1_00101010, 0b1_00101011, 0b1_00101100, 0b1_00101101, 0b1_00000100, 0b1_00000101, 0b1_00001010,
        0b1_00001011, 0b1_01010010, 0b1_01010011, 0b1_01010100, 0b1_01010101, 0b1_00100100, 0b1_00100101, 0b1_01011000,
        0b1_01011001, 0b1_01011010, 0b1_01011011, 0b1_01001010, 0b1_01001011, 0b1_00110010, 0b1_00110011, 0b1_00110100,
        0b1_11011, 0b1_10010, 0b1_010111, 0b1_0110111, 0b1_00110110, 0b1_00110111, 0b1_01100100, 0b1_01100101,
        0b1_01101000, 0b1_01100111, 0b1_011001100, 0b1_011001101, 0b1_011010010, 0b1_011010011, 0b1_011010100, 0b1_011010101,
        0b1_011010110, 0b1_011010111, 0b1_011011000, 0b1_011011001, 0b1_011011010, 0b1_011011011, 0b1_010011000, 0b1_010011001,
        0b1_010011010, 0b1_011000, 0b1_010011011,
    ];

    private static ReadOnlySpan<ushort> Black =>
    [
        0b1_0000110111, 0b1_010, 0b1_11, 0b1_10, 0b1_011, 0b1_0011, 0b1_0010, 0b1_00011,
        0b1_000101, 0b1_000100, 0b1_0000100, 0b1_0000101, 0b1_0000111, 0b1_00000100, 0b1_00000111, 0b1_000011000,
        0b1_0000010111, 0b1_0000011000, 0b1_0000001000, 0b1_00001100111, 0b1_00001101000, 0b1_00001101100, 0b1_00000110111, 0b1_00000101000,
        0b1_00000010111, 0b1_00000011000, 0b1_000011001010, 0b1_000011001011, 0b1_000011001100, 0b1_000011001101, 0b1_000001101000, 0b1_000001101001,
        0b1_000001101010, 0b1_000001101011, 0b1_000011010010, 0b1_000011010011, 0b1_000011010100, 0b1_000011010101, 0b1_000011010110, 0b1_000011010111,
        0b1_000001101100, 0b1_000001101101, 0b1_000011011010, 0b1_000011011011, 0b1_000001010100, 0b1_000001010101, 0b1_000001010110, 0b1_000001010111,
        0b1_000001100100, 0b1_000001100101, 0b1_000001010010, 0b1_000001010011, 0b1_000000100100, 0b1_000000110111, 0b1_000000111000, 0b1_000000100111,
        0b1_000000101000, 0b1_000001011000, 0b1_000001011001, 0b1_000000101011, 0b1_000000101100, 0b1_000001011010, 0b1_000001100110, 0b1_000001100111,
        0b1_0000001111, 0b1_000011001000, 0b1_000011001001, 0b1_000001011011, 0b1_000000110011, 0b1_000000110100, 0b1_000000110101, 0b1_0000001101100,
        0b1_0000001101101, 0b1_0000001001010, 0b1_0000001001011, 0b1_0000001001100, 0b1_0000001001101, 0b1_0000001110010, 0b1_0000001110011, 0b1_0000001110100,
        0b1_0000001110101, 0b1_0000001110110, 0b1_0000001110111, 0b1_0000001010010, 0b1_0000001010011, 0b1_0000001010100, 0b1_0000001010101, 0b1_0000001011010,
        0b1_0000001011011, 0b1_0000001100100, 0b1_0000001100101,
    ];

    private static ReadOnlySpan<ushort> EitherColor =>
    [
        0b1_00000001000, 0b1_00000001100, 0b1_00000001101, 0b1_000000010010, 0b1_000000010011, 0b1_000000010100, 0b1_000000010101, 0b1_000000010110,
        0b1_000000010111, 0b1_000000011100, 0b1_000000011101, 0b1_000000011110, 0b1_000000011111,
    ];

    [MethodImpl(Inline)]
    public static int Length(int code) => BitOperations.Log2((uint)code);

    /// <summary>Gets the run that a place among one colour's codes stands for: 0 to 63, and then 64, 128 and so on.</summary>
    public static int RunAt(int place) => place < RunStep ? place : (place - RunStep + 1) * RunStep;

    /// <summary>Gets the place of the code for a multiple of <see cref="RunStep"/>.</summary>
    [MethodImpl(Inline)]
    public static int PlaceOfSteps(int steps) => RunStep - 1 + steps;
}
