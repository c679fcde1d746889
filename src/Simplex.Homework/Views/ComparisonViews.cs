using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Simplex.Homework.Comparing;
using Simplex.Homework.Kinds;
using Simplex.Models;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Json;
using Simplex.Rendering.Writers;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Homework.Views;

/// <summary>
/// The verdict of <c>simplex compare</c>, in words and as JSON. Each method is told what to call the two models.
/// </summary>
internal static class ComparisonViews
{
    /// <summary>The verdict and its evidence.</summary>
    public static Block Of(Comparison comparison, string first, string second)
    {
        var verdict = new Paragraph(Verdict(comparison, first, second), Tone.Verdict);
        var evidence = Evidence(comparison, first, second).Select(sentence => new Paragraph(sentence, Tone.Plain));
        return Stack.Of(evidence.Prepend(verdict));
    }

    /// <summary>One line of JSON. <c>equivalent</c> is null where a limit left it open.</summary>
    public static string Json(Comparison comparison, string first, string second)
    {
        var message = Phrase.Sentences([Verdict(comparison, first, second), .. Evidence(comparison, first, second)]);
        var options = new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using var stream = new MemoryStream();
        using var json = new Utf8JsonWriter(stream, options);

        json.WriteStartObject();
        if (comparison.Verdict == Equivalence.Undecided)
            json.WriteNull("equivalent");
        else
            json.WriteBoolean("equivalent", comparison.Verdict == Equivalence.Same);
        json.WriteString("verdict", OptionCatalog.Word(comparison.Verdict));
        WriteEvidence(json, comparison);
        json.WriteString("message", PlainWriter.Line(message));
        json.WriteEndObject();

        json.Flush();
        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }

    private static void WriteEvidence(Utf8JsonWriter json, Comparison comparison)
    {
        if (comparison.Counterexample is { } example)
        {
            SolutionJson.WriteVector(json, "counterexample", example.Point);
            json.WriteString("feasibleIn", example.IsInFirst ? "A" : "B");
        }

        if (comparison.RankedDifferently is { } points)
        {
            json.WriteStartArray("rankedDifferently");
            SolutionJson.WriteVector(json, key: null, points.One);
            SolutionJson.WriteVector(json, key: null, points.Other);
            json.WriteEndArray();
        }

        if (comparison.Matching.Count > 0)
        {
            json.WriteStartObject("matching");
            foreach (var (j, k) in comparison.Matching.Index())
                json.WriteString(comparison.First.VariableNames[j], comparison.Second.VariableNames[k]);
            json.WriteEndObject();
        }
    }

    private static Phrase Verdict(Comparison comparison, string first, string second)
    {
        var firstCount = Count(comparison.First.Variables.Count, "variable");
        var secondCount = comparison.Second.Variables.Count;
        return comparison.Verdict switch
        {
            Equivalence.Same when comparison.AreBothInfeasible =>
                $"They are the same problem, but only in that neither has a feasible point.",
            Equivalence.Same =>
                $"They are the same problem: the feasible sets are equal, and the objectives rank the points alike.",
            Equivalence.DifferentSets => $"They are not the same problem: the feasible sets differ.",
            Equivalence.DifferentObjectives =>
                $"They are not the same problem: the feasible sets are equal, but the objectives are not equivalent.",
            Equivalence.Incomparable => $"They cannot be compared: "
                + $"{first} has {firstCount} and {second} has {secondCount}, "
                + $"so no point of one is a point of the other.",
            _ => $"They could not be compared. {comparison.Limit ?? ""}",
        };
    }

    private static IEnumerable<Phrase> Evidence(Comparison comparison, string first, string second)
    {
        if (comparison.Renamed.Any())
            yield return $"The variables of {second} are read with {CounterexampleText.Renamings(comparison)}.";

        if (comparison.Counterexample is { } example)
        {
            var allowing = example.IsInFirst ? first : second;
            var forbidding = example.IsInFirst ? second : first;
            var violation = CounterexampleText.Violation(comparison, example);
            yield return $"The point {Named(example.Point)} is feasible in {allowing}. In {forbidding} it {violation}.";
        }

        if (comparison.RankedDifferently is { } points)
        {
            var (one, other) = points;
            var firstRanking = CounterexampleText.Ranking(comparison.First, one, other);
            var secondRanking = CounterexampleText.Ranking(comparison.AlignedSecond, one, other);
            yield return $"Compare {Named(one)} with {Tuple(other)}: "
                + $"in {first} {firstRanking}, but in {second} {secondRanking}.";
        }
    }
}
