namespace Simplex.Basics;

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

    /// <summary>Characters in a problem in the textbook notation.</summary>
    public const int NotationLength = 8_000_000;

    /// <summary>Names, numbers and signs in such a problem, once its dots and families are written out.</summary>
    public const int NotationSymbols = 1_000_000;

    /// <summary>Characters in a name in the textbook notation.</summary>
    public const int NameLength = 255;

    /// <summary>Entries in one tableau.</summary>
    public const int TableauEntries = 50_000;

    /// <summary>Digits in all the coefficients of a problem that is put into a tableau.</summary>
    public const int TableauDigits = 300_000;

    /// <summary>Pivots that a tableau method records.</summary>
    public const int Pivots = 5000;

    /// <summary>Memory held by the tableaux that one method records.</summary>
    public const long RecordedBytes = 256L * 1024 * 1024;

    /// <summary>Bases visited when listing bases or vertices.</summary>
    public const int Bases = 2000;

    /// <summary>Entries in all the tableaux of those bases.</summary>
    public const int EnumeratedEntries = 1_000_000;
}
