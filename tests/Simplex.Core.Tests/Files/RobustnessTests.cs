using System.Text;
using Simplex.Basics;
using Simplex.Formats;
using Simplex.Formats.Writing;
using static Simplex.Core.Tests.Files.Samples;

namespace Simplex.Core.Tests.Files;

/// <summary>Files that are damaged at random, and files that pass the limits.</summary>
public class RobustnessTests
{
    private static readonly string[] Pieces =
    [
        "\n",
        " ",
        "\t",
        "-",
        "+",
        "<=",
        ">=",
        "=",
        ":",
        ";",
        ",",
        "*",
        "^",
        "[",
        "]",
        "(",
        "/*",
        "*/",
        "//",
        "\\",
        "$",
        "'",
        "\"",
        ".",
        "e",
        "0",
        "1e30",
        "-1e999",
        "1e99999",
        "inf",
        "-inf",
        "1/0",
        "\nEnd\n",
        "\nBounds\n",
        "\nbin\n",
        " free ",
        "int ",
        "max:",
        "\nRHS\n",
        "\nROWS\n",
        "\nRANGES\n",
        "\nCOLUMNS\n",
        "\nENDATA\n",
        "\nOBJNAME ",
        " 'MARKER' ",
        "\uD83D",
        "\u2028",
        "\u00A0",
        "\0",
    ];

    public static TheoryData<string> Seeds =>
        [
            .. All,
            Mps.Replace("cap ", "c p ").Replace("cap\n", "c p\n"),
            Cplex
                .Replace("\\ A comment\n", "")
                .Replace("Bounds\n", "")
                .Replace("General\n café\n", "")
                .Replace(" w free\n", ""),
            LpSolve.Replace("/* A comment */", "") + "mix2: x + w >= 1;\nmix2: <= 3;\n",
            LinearProgram
                .Parse("max \"a b\"/3; r: 1 <= \"a b\"/7 <= 2; \"a b\" in [0, 25/3]")
                .Export(ModelFormat.CplexLp),
        ];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mutated_file_gives_a_model_or_an_error_with_a_place_in_it(string seed)
    {
        var random = new Random(seed.Length);
        var outcomes = new HashSet<bool>();
        for (var round = 0; round < 1500; round++)
        {
            var text = Mutate(seed, random);
            var fault = Record.Exception(() => ModelReader.ReadCell(text, "."));
            outcomes.Add(fault is null);
            Assert.True(fault is null or SimplexException, $"{text}\n{fault}");
            if (fault is SimplexException { Diagnostic: { } place })
            {
                var lineCount = text.Count(c => c is '\n' or '\u2028') + 1;
                var isInText = place is { Line: > 0, Column: > 0, Length: >= 0 } && place.Line <= lineCount;
                Assert.True(isInText, $"{text}\n{place}");
            }
        }

        // Some of the texts must have been read, and some refused.
        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void Mutated_bytes_give_a_model_or_a_clear_error()
    {
        var random = new Random(8);
        byte[][] seeds =
        [
            Encoding.Unicode.GetBytes(Cplex),
            Encoding.UTF32.GetBytes(LpSolve),
            Encoding.UTF8.GetBytes("\uFEFF" + Mps),
            ModelWriter.Encode(Mps, "a.gz"),
        ];
        for (var round = 0; round < 2000; round++)
        {
            var seed = seeds[round % seeds.Length];
            var isCutShort = random.Next(4) == 0;
            var length = isCutShort ? random.Next(1, seed.Length) : seed.Length;
            var bytes = seed[..length];

            // Half of the changes fall in the first four bytes, which say how the file is encoded.
            var reach = random.Next(2) == 0 ? Math.Min(4, length) : length;
            var position = random.Next(reach);
            bytes[position] = (byte)random.Next(256);

            var fault = Record.Exception(() => ModelReader.Read(new MemoryStream(bytes), "a"));
            Assert.True(fault is null or SimplexException, $"{Convert.ToHexString(bytes)}\n{fault}");
        }
    }

    [Theory]
    [InlineData(Mps)]
    [InlineData(Cplex)]
    [InlineData(LpSolve)]
    public void A_number_past_the_limits_is_refused(string text)
    {
        Assert.Contains("exponent beyond the limit", Refusal(text.Replace("4.5", "1e999999999")));
        Assert.Contains(
            $"limit of {Limits.Digits} digits",
            Refusal(text.Replace("4.5", new string('7', Limits.Digits + 1)))
        );
    }

    [Fact]
    public void More_rows_than_the_limit_are_refused()
    {
        var rows = Repeat("x<1\n", FileModelBuilder.MaxNames + 1);
        Assert.Contains("limit of 1,000,000 constraints", Refusal($"\\ Many\nmax x\nst\n{rows}end"));
    }

    [Fact]
    public void A_short_file_cannot_stand_for_a_vast_number_of_digits()
    {
        var rows = Repeat("1e200 x < 1\n", 20_001);
        Assert.Contains("limit of 20,000 numbers", Refusal($"\\ Many\nmax x\nst\n{rows}end"));
    }

    [Fact]
    public void A_name_past_the_limit_is_refused() =>
        Assert.All(All, text =>
            Assert.Contains("name is longer", Refusal(text.Replace("café", new string('n', 1001))))
        );

    [Fact]
    public void A_slip_repeated_many_times_is_remarked_on_a_few_times()
    {
        var entries = Repeat(" x z 1\n", 1000);
        var model = LinearProgram.Parse($"ROWS\n N z\nCOLUMNS\n{entries}ENDATA");
        Assert.Equal(4, model.Notes.Count);
    }

    private static string Repeat(string line, int count) => string.Concat(Enumerable.Repeat(line, count));

    private static string Mutate(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
        {
            var at = random.Next(text.Length);
            var maxLength = random.Next(2) == 0 ? 3 : 40;
            var length = random.Next(Math.Min(maxLength, text.Length - at) + 1);
            text = random.Next(5) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(random.Next(text.Length), text.Substring(at, length)),
                2 => text.Remove(at, length).Insert(at, Pieces[random.Next(Pieces.Length)]),
                3 => text.Insert(at, Pieces[random.Next(Pieces.Length)]),
                _ => DropSomeLines(text, random),
            };
        }

        return text;
    }

    private static string DropSomeLines(string text, Random random)
    {
        var keptLines = text.Split('\n').Where(_ => random.Next(12) > 0);
        return string.Join('\n', keptLines);
    }
}
