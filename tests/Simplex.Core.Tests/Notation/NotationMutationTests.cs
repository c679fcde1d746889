using Simplex.Formats.Notation;

namespace Simplex.Core.Tests;

public class NotationMutationTests
{
    private static readonly string[] Samples =
    [
        "Minimize cost: 2 corn + 3/2 soy + 10\nsubject to\n protein: 2*corn + 3(soy + 1) >= 9  # grams\n 1 <= corn - soy <= 4; soy free",
        "z = x₁ + 0,5x₂ → max\n1) 2x₁ + x₂ ≤ 4 (labour),\n2. x₁ +\n 2x₂ ≤ 3½\nxj ≥ 0, j = 1,...,2.\nx1, ..., x3 in [0, inf]",
        @"\max & z = \frac{1}{2}x_{1} + \alpha \\ \text{s.t.} & \left\{ x_1 - \alpha \le 1e2 \quad x_1 \ge 0 \right.",
        "max x + y; variables y, x; \"a b\": x + y <= 22 2/3; x, y >= 0 and integer; all variables free; x ∈ {0,1}\nend",
        "tableau\n x y u v p | b\nu [ 2 1 1 0 0 | 3 ]\nv [ 3 ½ 0 1 0 | 4,5 ]\n-17, -5, 0, 0, 1, 0",
    ];

    private static readonly string[] Pieces =
    [
        .. "+-*/()[]{},.:;=<>\\\"_^#&$'\n 0e½…∞∀\0\uD835".Select(c => c.ToString()),
        " max ",
        " min ",
        " and ",
        " st ",
        " in ",
        " free ",
        " int ",
        " all ",
        " for ",
        " end\n",
        " inf ",
        "<=",
        "->",
        "...",
        @"\frac",
        "subject to",
        " variables ",
        " j = ",
    ];

    [Fact]
    public void A_mutated_text_gives_a_solvable_model_or_an_error_with_a_place()
    {
        var (read, refused) = (0, 0);
        for (var seed = 0; seed < 15_000; seed++)
        {
            var random = new Random(seed);
            var text = Samples[seed % Samples.Length];
            for (var edits = random.Next(1, 5); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text = text.Remove(at, Math.Min(random.Next(3) * random.Next(8), text.Length - at))
                    .Insert(at, random.Next(3) == 0 ? "" : Pieces[random.Next(Pieces.Length)]);
            }

            var fault = Record.Exception(() => NotationReader.Read(text, null).Solve(new() { Relax = true }));
            Assert.True(
                fault is null or SimplexException { Diagnostic: { Line: > 0, Column: > 0 } },
                $"{text}\n{fault}"
            );
            Assert.DoesNotContain("", NotationReader.NamesIn(text));
            _ = fault is null ? read++ : refused++;
        }

        Assert.True(read > 500 && refused > 500, $"{read} read, {refused} refused");
    }
}
