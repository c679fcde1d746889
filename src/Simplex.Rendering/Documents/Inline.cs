using Simplex.Basics;

namespace Simplex.Rendering.Documents;

/// <summary>
/// A piece of a line. Each writer escapes it for its own format, so a user's text can only ever be text.
/// </summary>
internal abstract record Inline;

/// <summary>Words and symbols, as they stand.</summary>
internal sealed record Plain(string Text) : Inline;

/// <summary>The name of a variable: italic, with its closing digits lowered.</summary>
internal sealed record Name(string Text) : Inline
{
    private const int MaxSubscriptLetters = 4;

    /// <summary>x12⁺ is x, 12 and ⁺; x_ab is x, ab and nothing.</summary>
    public NameParts Parts
    {
        get
        {
            var unmarked = Text.TrimEnd('′', '⁺', '⁻');
            var marks = Text[unmarked.Length..];
            if (HasLetterSubscript(unmarked))
                return new NameParts(unmarked[..1], unmarked[2..], marks);

            var (stem, digits) = Naming.Split(unmarked);
            if (stem.Length > 0 && stem.All(char.IsLetter))
                return new NameParts(stem, digits, marks);

            return new NameParts(Text, "", "");
        }
    }

    /// <summary>Whether a name is one letter, an underscore and a few more letters, as x_ab is.</summary>
    private static bool HasLetterSubscript(string name)
    {
        var subscriptLength = name.Length - 2;
        return subscriptLength is >= 1 and <= MaxSubscriptLetters
            && char.IsLetter(name[0])
            && name[1] == '_'
            && name.Skip(2).All(char.IsAsciiLetter);
    }
}

/// <summary>A variable's name, taken apart for typesetting.</summary>
/// <param name="Stem">What stands on the line.</param>
/// <param name="Subscript">What is lowered.</param>
/// <param name="Marks">The closing ′, ⁺ and ⁻.</param>
internal readonly record struct NameParts(string Stem, string Subscript, string Marks);

/// <summary>An exact number, written in the document's number format.</summary>
/// <param name="Value">The number.</param>
/// <param name="Digits">A decimal with no sign, to be written in its place whatever the format.</param>
internal sealed record Number(Fraction Value, string? Digits = null) : Inline;

/// <summary>An aside that depends on the document's number format. A picture leaves it out.</summary>
internal sealed record ByFormat(Func<NumberFormat, Phrase> In) : Inline;

/// <summary>A phrase in bold.</summary>
internal sealed record Strong(Phrase Content) : Inline;

/// <summary>A phrase in a span of its own in HTML. The other formats have the phrase alone.</summary>
/// <param name="Content">The phrase.</param>
/// <param name="Attributes">The span's attributes, escaped, each with a space before it.</param>
internal sealed record Tagged(Phrase Content, string Attributes) : Inline;

/// <summary>Mathematics that is not broken across lines.</summary>
internal sealed record Formula(Phrase Content) : Inline;
