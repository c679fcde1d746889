using System.Xml.Linq;

namespace Simplex.Cli.Export.Formulas;

/// <summary>Unicode's mathematical alphabets, which stand in MathML Core for <c>\mathbb</c> and its like.</summary>
internal static class MathAlphabets
{
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    private const string Digits = "0123456789";

    private static readonly Dictionary<string, Alphabet> ByVariant = new()
    {
        ["bold"] = new(0x1D400, FirstGreek: 0x1D6A8, FirstDigit: 0x1D7CE),
        ["italic"] = new(0x1D434, FirstGreek: 0x1D6E2, Exceptions: "hℎ"),
        ["bold-italic"] = new(0x1D468, FirstGreek: 0x1D71C, FirstDigit: 0x1D7CE),
        ["script"] = new(0x1D49C, Exceptions: "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ"),
        ["fraktur"] = new(0x1D504, Exceptions: "CℭHℌIℑRℜZℨ"),
        ["double-struck"] = new(0x1D538, FirstDigit: 0x1D7D8, Exceptions: "CℂHℍNℕPℙQℚRℝZℤ"),
        ["sans-serif"] = new(0x1D5A0, FirstDigit: 0x1D7E2),
        ["monospace"] = new(0x1D670, FirstDigit: 0x1D7F6),
    };

    /// <summary>Writes a token in the alphabet that its <c>mathvariant</c> names, if it names one.</summary>
    public static void Apply(XElement token)
    {
        var variant = (string?)token.Attribute("mathvariant") ?? "";
        if (token.HasElements || !ByVariant.TryGetValue(variant, out var alphabet))
            return;

        token.SetAttributeValue("mathvariant", null);

        // Words keep their letters, so that they can be searched for and read aloud.
        if (token.Name == "mtext")
            token.SetAttributeValue("class", "tex-" + variant);
        else
            token.Value = string.Concat(token.Value.Select(alphabet.Write));
    }

    /// <summary>
    /// Where each run of characters starts, or 0 where there is none. The exceptions are pairs of a letter and the form
    /// that Unicode already had elsewhere.
    /// </summary>
    private sealed record Alphabet(int FirstLatin, int FirstGreek = 0, int FirstDigit = 0, string Exceptions = "")
    {
        public string Write(char character)
        {
            if (char.IsAsciiLetter(character) && Exceptions.Contains(character))
                return Exceptions[Exceptions.IndexOf(character) + 1].ToString();

            return InRun(character, Latin, FirstLatin)
                ?? InRun(character, Greek, FirstGreek)
                ?? InRun(character, Digits, FirstDigit)
                ?? character.ToString();
        }

        private static string? InRun(char character, string run, int first)
        {
            var position = run.IndexOf(character);
            return position < 0 || first == 0 ? null : char.ConvertFromUtf32(first + position);
        }
    }
}
