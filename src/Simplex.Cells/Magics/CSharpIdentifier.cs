using System.Globalization;

namespace Simplex.Cells.Magics;

/// <summary>The C# rule for the name of a variable, so that a host with no compiler takes the same names.</summary>
internal static class CSharpIdentifier
{
    // Words such as var and async are keywords only in some places, and may name a variable.
    private const string ReservedWords = """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do
        double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
        interface internal is lock long namespace new null object operator out override params private protected
        public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true
        try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
        __arglist __makeref __reftype __refvalue
        """;

    private static readonly HashSet<string> Keywords = [.. ReservedWords.Split()];

    /// <summary>Whether a text is an identifier and no keyword. An escape with @ or \u is not taken.</summary>
    public static bool IsLegal(string text) =>
        text.Length > 0 && CanStart(text[0]) && text.All(CanContinue) && !Keywords.Contains(text);

    // A letter number is a numeral such as the Roman Ⅳ.
    private static bool CanStart(char c) =>
        c == '_' || char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;

    // After the start may also come digits, joiners like the underscore, accents and invisible formatting characters.
    private static bool CanContinue(char c)
    {
        if (CanStart(c))
            return true;

        return char.GetUnicodeCategory(c)
            is UnicodeCategory.DecimalDigitNumber
                or UnicodeCategory.ConnectorPunctuation
                or UnicodeCategory.NonSpacingMark
                or UnicodeCategory.SpacingCombiningMark
                or UnicodeCategory.Format;
    }
}
