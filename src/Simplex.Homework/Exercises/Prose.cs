using System.Runtime.CompilerServices;
using Simplex.Basics;
using Simplex.Homework.Setting;

namespace Simplex.Homework.Exercises;

/// <summary>
/// A sentence whose numbers, points, expressions and constraints stay values, so that a renderer can typeset them.
/// In <c>$"{name:v} is {value}."</c>, the v marks a variable's name.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Prose(int literalLength, int formattedCount)
{
    private readonly List<object> parts = new(Math.Min(literalLength, 1) + 2 * formattedCount);

    /// <summary>The name of a variable.</summary>
    public sealed record Symbol(string Name);

    public static Prose None => new(0, 0);

    public IReadOnlyList<object> Parts => parts;

    /// <summary>Gives an interpolated string this type where C# would take it for a string, as in a conditional.</summary>
    public static Prose Say(Prose prose) => prose;

    /// <summary>"a", "a and b", "a, b and c", or past so many items "a, b and 7 more".</summary>
    public static Prose List(IEnumerable<Prose> items, int most = Exercise.MaxSize)
    {
        var all = items.ToList();
        all = all.Count > most ? [.. all[..most], $"{all.Count - most} more"] : all;
        return all is [var first, ..]
            ? all.Skip(1)
                .Index()
                .Aggregate(first, (list, next) => $"{list}{(next.Index == all.Count - 2 ? " and " : ", ")}{next.Item}")
            : None;
    }

    public static Prose Symbols(IEnumerable<string> names) => List(names.Select(name => Say($"{Excerpt.Of(name):v}")));

    public static Prose Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public void AppendLiteral(string text) => parts.Add(text);

    public void AppendFormatted(string text, string? format = null) =>
        parts.Add(format == "v" ? new Symbol(text) : text);

    public void AppendFormatted(int count) => parts.Add((Fraction)count);

    public void AppendFormatted(Fraction value) => parts.Add(value);

    public void AppendFormatted(ExactVector point) => parts.Add(point);

    public void AppendFormatted(LinearExpression expression) => parts.Add(expression);

    public void AppendFormatted(Constraint constraint) => parts.Add(constraint);

    public void AppendFormatted(Prose prose) => parts.AddRange(prose.parts);
}
