using System.Text.RegularExpressions;
using Simplex.Basics;

namespace Simplex.Models;

/// <summary>The text of <c>--point</c>: <c>30, 40</c> or <c>x = 30, y = 40</c>, or several such in brackets.</summary>
internal static partial class PointText
{
    public const string Option = "--point";

    /// <summary>Each point takes a column of a table and a letter in a plot.</summary>
    public const int MaxPoints = 8;

    private const string Advice =
        "Give a number for each variable, as in (30, 4/3) or (x = 30, y = 4/3), and put each point in brackets.";

    /// <summary>The text of each point. What can be refused without knowing the problem is refused here.</summary>
    public static List<string> Split(string text)
    {
        List<string> points = [text];
        if (text.TrimStart().StartsWith('('))
        {
            var between = Bracketed().Replace(text, "");
            if (!between.All(c => c is ',' or ';' || char.IsWhiteSpace(c)))
                throw CannotRead(text);

            points = [.. Bracketed().Matches(text).Select(match => match.Value)];
        }

        foreach (var point in points)
            Coordinates(point);
        return points;
    }

    /// <summary>The value that a point's text gives to each of a problem's variables.</summary>
    public static ExactVector Read(string text, LinearProgram problem)
    {
        var coordinates = Coordinates(text);
        if (coordinates[0].Name is not null)
            return ByName(coordinates, text, problem);

        if (coordinates.Count != problem.Variables.Count)
        {
            var given = coordinates.Count == 1 ? "1 number" : $"{coordinates.Count} numbers";
            var names = Excerpt.Of(string.Join(", ", problem.VariableNames));
            throw new SimplexException($"{Quoted(text)} has {given}. Give one for each of {names}, in that order.");
        }

        return problem.ByVariable(coordinates.Select(coordinate => coordinate.Value));
    }

    private static ExactVector ByName(List<Coordinate> coordinates, string text, LinearProgram problem)
    {
        var values = new Fraction?[problem.Variables.Count];
        foreach (var (name, value) in coordinates)
        {
            var column = problem.ColumnOf(name ?? "");
            if (values[column] is not null)
                throw new SimplexException($"{Quoted(text)} gives {problem.VariableNames[column]} twice.");

            values[column] = value;
        }

        var missing = Array.IndexOf(values, null);
        if (missing >= 0)
            throw new SimplexException($"{Quoted(text)} gives no value for {problem.VariableNames[missing]}.");

        return problem.ByVariable(values.Select(value => value.GetValueOrDefault()));
    }

    /// <summary>At least one coordinate. Either all have names, or none has.</summary>
    private static List<Coordinate> Coordinates(string point)
    {
        var inside = point.Trim();
        if (inside is ['(', .., ')'])
            inside = inside[1..^1];

        var coordinates = inside.Split(',').Select(item => ReadCoordinate(item, point)).ToList();
        var namedCount = coordinates.Count(coordinate => coordinate.Name is not null);
        if (namedCount > 0 && namedCount < coordinates.Count)
            throw new SimplexException($"{Quoted(point)} names only some of its numbers. Name them all, or none.");

        return coordinates;
    }

    private static Coordinate ReadCoordinate(string item, string point)
    {
        var equals = item.IndexOf('=');
        var name = equals < 0 ? null : item[..equals].Trim();
        var number = item[(equals + 1)..];
        if (name is "" || string.IsNullOrWhiteSpace(number))
            throw CannotRead(point);
        if (NumberText.Read(number, out var value) is { } fault)
            throw new SimplexException($"In {Quoted(point)}, {fault} {Advice}");

        return new Coordinate(name, value);
    }

    private static string Quoted(string text) => $"{Option} {Excerpt.Of(text.Trim())}";

    private static SimplexException CannotRead(string text) =>
        new($"{Option} does not take '{Excerpt.Of(text)}'. {Advice}");

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex Bracketed();

    private sealed record Coordinate(string? Name, Fraction Value);
}
