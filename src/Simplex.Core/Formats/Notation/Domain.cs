namespace Simplex.Formats.Notation;

/// <summary>What the text says of one variable's values. Several statements hold together.</summary>
internal sealed record Domain
{
    public Fraction? Lower { get; init; }

    public Fraction? Upper { get; init; }

    /// <summary>Whether the default x ≥ 0 is lifted.</summary>
    public bool IsOpenBelow { get; init; }

    /// <summary>Whether the word "free" was used, which a stated sign contradicts.</summary>
    public bool IsCalledFree { get; init; }

    public bool IsInteger { get; init; }

    public bool KeepsDefault => Lower is null && !IsOpenBelow;

    public Domain And(Domain other) =>
        new()
        {
            Lower = Lower is null || other.Lower > Lower ? other.Lower : Lower,
            Upper = Upper is null || other.Upper < Upper ? other.Upper : Upper,
            IsOpenBelow = IsOpenBelow || other.IsOpenBelow,
            IsCalledFree = IsCalledFree || other.IsCalledFree,
            IsInteger = IsInteger || other.IsInteger,
        };

    public Variable ToVariable(string name) => new(name, KeepsDefault ? Fraction.Zero : Lower, Upper, IsInteger);
}
