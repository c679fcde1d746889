namespace Simplex.Homework.Answers;

/// <summary>A number in an answer.</summary>
/// <param name="Value">Its exact value.</param>
/// <param name="Places">The digits after its decimal mark; null for a fraction, which is taken as exact.</param>
internal readonly record struct TypedNumber(Fraction Value, int? Places)
{
    /// <summary>The number with this value that was typed as this text.</summary>
    public static TypedNumber Of(Fraction value, string text)
    {
        var digits = text.Trim().TrimStart('+', '-', '−', '–');
        var isDecimal = digits.All(c => char.IsAsciiDigit(c) || c is '.' or ',');
        if (!isDecimal)
            return new TypedNumber(value, Places: null);

        var decimalMark = digits.IndexOfAny(['.', ',']);
        var places = decimalMark < 0 ? 0 : digits.Length - decimalMark - 1;
        return new TypedNumber(value, places);
    }

    /// <summary>The numbers, if all of them were given, and otherwise null.</summary>
    public static TypedNumber[]? AllOrNull(IReadOnlyList<TypedNumber?> numbers)
    {
        var given = numbers.OfType<TypedNumber>().ToArray();
        return given.Length == numbers.Count ? given : null;
    }
}
