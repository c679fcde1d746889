namespace Simplex.Tests.Support;

/// <summary>Damaged copies of a text, for the readers' property tests.</summary>
internal static class Mutations
{
    private static readonly string[] Pieces =
    [
        "\n",
        "\n\n",
        " ",
        "\t",
        "=",
        ":",
        ",",
        ";",
        ".",
        "..",
        "-",
        "/",
        "/0",
        "0",
        "9",
        "1e999",
        "99999999999999999999",
        "½",
        "∞",
        "inf",
        "≈",
        "(",
        ")",
        "[",
        "]",
        "|",
        "{{",
        "}}",
        "#",
        "//",
        "\"",
        "'",
        "\\",
        "\\frac{",
        "x1",
        "z",
        "max",
        "free",
        "int",
        "let ",
        "> ",
        " step ",
        " and ",
        "unbounded",
        "--",
        "\0",
        "\uFEFF",
        "\uFFFE",
        "\uD83D",
        "٣",
        "é",
        "<b>",
        "$",
    ];

    /// <summary>A text with a few seeded changes: characters and pieces put in, dropped, repeated or swapped.</summary>
    public static string Of(string text, Random random)
    {
        var changeCount = random.Next(1, 4);
        for (var k = 0; k < changeCount; k++)
            text = ChangeOnce(text, random);
        return text;
    }

    private static string ChangeOnce(string text, Random random)
    {
        var start = random.Next(text.Length + 1);
        var length = Math.Min(random.Next(1, 12), text.Length - start);
        switch (random.Next(5))
        {
            case 0:
                return text.Remove(start, length);
            case 1:
                var copied = text.Substring(start, length);
                return text.Insert(random.Next(text.Length + 1), copied);
            case 2:
                var withoutCharacter = text.Remove(start, Math.Min(1, length));
                return withoutCharacter.Insert(start, RandomPiece(random));
            case 3:
                var cutsShort = random.Next(4) == 0;
                return cutsShort ? text[..start] : text.Insert(start, RandomPiece(random));
            default:
                return text.Insert(start, RandomPiece(random));
        }
    }

    private static string RandomPiece(Random random) => Pieces[random.Next(Pieces.Length)];
}
