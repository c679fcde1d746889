namespace Simplex.Tests.Support;

/// <summary>Damaged copies of a text, for the readers' property tests.</summary>
internal static class Mutations
{
    /// <summary>A text with a few seeded changes: characters and pieces put in, dropped, repeated or swapped.</summary>
    public static string Of(string text, Random random)
    {
        string[] pieces =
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
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var at = random.Next(text.Length + 1);
            var length = Math.Min(random.Next(1, 12), text.Length - at);
            text = random.Next(5) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(random.Next(text.Length + 1), text.Substring(at, length)),
                2 => text.Remove(at, Math.Min(1, length)).Insert(at, pieces[random.Next(pieces.Length)]),
                3 when random.Next(4) == 0 => text[..at],
                _ => text.Insert(at, pieces[random.Next(pieces.Length)]),
            };
        }

        return text;
    }
}
