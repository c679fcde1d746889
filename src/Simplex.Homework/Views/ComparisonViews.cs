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

/// <summary>The verdict of <c>simplex compare</c>, in words and as JSON.</summary>
internal static class ComparisonViews
{
    /// <summary>The verdict and its evidence, with the models called <paramref name="first"/> and <paramref name="second"/>.</summary>
    public static Block Of(Comparison comparison, string first, string second) =>
        Stack.Of(
            Sentences(comparison, first, second)
                .Select((sentence, k) => new Paragraph(sentence, k == 0 ? Tone.Verdict : Tone.Plain))
        );

    /// <summary>One line of JSON. <c>equivalent</c> is null where a limit left it open.</summary>
    public static string Json(Comparison comparison, string first, string second)
    {
        using var line = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                line,
                new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }
            )
        )
        {
            json.WriteStartObject();
            if (comparison.Likeness == Equivalence.Undecided)
                json.WriteNull("equivalent");
            else
                json.WriteBoolean("equivalent", comparison.Likeness == Equivalence.Same);
            json.WriteString("verdict", OptionCatalog.Word(comparison.Likeness));
            if (comparison.Counterexample is { } example)
            {
                SolutionJson.WriteVector(json, "counterexample", example.Point);
                json.WriteString("feasibleIn", example.IsInFirst ? "A" : "B");
            }

            if (comparison.Disputed is var (one, other))
            {
                json.WriteStartArray("rankedDifferently");
                SolutionJson.WriteVector(json, null, one);
                SolutionJson.WriteVector(json, null, other);
                json.WriteEndArray();
            }

            if (comparison.Matching.Count > 0)
            {
                json.WriteStartObject("matching");
                foreach (var (j, k) in comparison.Matching.Index())
                    json.WriteString(comparison.First.VariableNames[j], comparison.Second.VariableNames[k]);
                json.WriteEndObject();
            }

            json.WriteString("message", PlainWriter.Line(Phrase.Join(" ", Sentences(comparison, first, second))));
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(line.ToArray()) + "\n";
    }

    private static IEnumerable<Phrase> Sentences(Comparison comparison, string first, string second)
    {
        yield return comparison.Likeness switch
        {
            Equivalence.Same when comparison.AreEmpty =>
                $"They are the same problem, but only in that neither has a feasible point.",
            Equivalence.Same =>
                $"They are the same problem: the feasible sets are equal, and the objectives rank the points alike.",
            Equivalence.DifferentSets => $"They are not the same problem: the feasible sets differ.",
            Equivalence.DifferentObjectives =>
                $"They are not the same problem: the feasible sets are equal, but the objectives are not equivalent.",
            Equivalence.Incomparable =>
                $"They cannot be compared: {first} has {Count(comparison.First.Variables.Count, "variable")} and {second} has {comparison.Second.Variables.Count}, so no point of one is a point of the other.",
            _ => $"They could not be compared. {comparison.Limit ?? ""}",
        };

        if (comparison.Renamed.Any())
            yield return $"The variables of {second} are read with {CounterexampleText.Renamings(comparison)}.";
        if (comparison.Counterexample is { } example)
            yield return $"The point {Named(example.Point)} is feasible in {(example.IsInFirst ? first : second)}. In {(example.IsInFirst ? second : first)} it {CounterexampleText.Breach(comparison, example)}.";
        if (comparison.Disputed is var (one, other))
            yield return $"Compare {Named(one)} with {Tuple(other)}: in {first} {CounterexampleText.Ranking(comparison.First, one, other)}, but in {second} {CounterexampleText.Ranking(comparison.Aligned, one, other)}.";
    }
}
