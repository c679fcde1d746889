namespace Simplex;

/// <summary>The stated limits that several subjects share. docs/limits.md lists them all.</summary>
internal static class Limits
{
    /// <summary>Digits in one written number.</summary>
    public const int Digits = 5000;

    /// <summary>The size of a written power of ten.</summary>
    public const int Exponent = 1000;

    /// <summary>Brackets inside brackets.</summary>
    public const int Nesting = 100;

    /// <summary>Bytes in a model file, after decompression.</summary>
    public const int InputBytes = 128 * 1024 * 1024;

    /// <summary>Entries in one tableau.</summary>
    public const int TableauEntries = 50_000;

    /// <summary>Pivots that a tableau method records.</summary>
    public const int Pivots = 5000;

    /// <summary>Sets of columns or constraints tried when listing bases or vertices.</summary>
    public const int Enumeration = 20_000;
}
