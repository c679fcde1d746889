using System.Numerics;
using Simplex.Rendering.Documents;
using static Simplex.Homework.Exercises.ExercisePhrases;

namespace Simplex.Homework.Answers;

/// <summary>A number in an answer.</summary>
/// <param name="Value">Its exact value.</param>
/// <param name="Places">The digits after its decimal mark; null for a fraction, which is taken as exact.</param>
internal readonly record struct TypedNumber(Fraction Value, int? Places)
{
    public static TypedNumber Of(Fraction value, string text)
    {
        var digits = text.Trim().TrimStart('+', '-', '−', '–');
        var mark = digits.IndexOfAny(['.', ',']);
        return new(
            value,
            digits.All(c => char.IsAsciiDigit(c) || c is '.' or ',') ? (mark < 0 ? 0 : digits.Length - mark - 1) : null
        );
    }
}

/// <summary>How close a decimal must be: within half a unit of the last of so many places.</summary>
internal readonly record struct Rounding(int Places)
{
    public Fraction Tolerance => Unit(Places) / 2;

    /// <summary>The sentence that tells the student.</summary>
    public Phrase Rule => $"Write fractions, or decimals rounded to at least {CountOf(Places, "place")}.";

    public bool Accepts(TypedNumber typed, Fraction exact) =>
        typed.Value == exact || (typed.Places is not null && (typed.Value - exact).Abs() <= Tolerance);

    /// <summary>Whether a decimal is the right number cut short, or rounded too far.</summary>
    public static bool IsRough(TypedNumber typed, Fraction exact) =>
        typed.Places is > 0 and < 20 && (typed.Value - exact).Abs() < Unit(typed.Places.Value);

    public static Fraction Unit(int places) => new(1, BigInteger.Pow(10, places));
}
