using Microsoft.CodeAnalysis.CSharp;
using Simplex.Cells.Magics;

namespace Simplex.Interactive.Tests;

/// <summary>Our rule for <c>--name</c> is judged by the C# compiler's own.</summary>
public class CSharpIdentifierTests
{
    [Fact]
    public void Every_character_is_judged_as_by_the_compiler_at_the_start_and_after_it()
    {
        for (int code = char.MinValue; code <= char.MaxValue; code++)
        {
            AssertAgrees($"{(char)code}");
            AssertAgrees($"a{(char)code}");
        }
    }

    [Fact]
    public void Every_keyword_is_judged_as_by_the_compiler()
    {
        foreach (var keyword in Keywords())
        {
            AssertAgrees(keyword);
            AssertAgrees(keyword.ToUpperInvariant());
            AssertAgrees("@" + keyword);
        }
    }

    [Fact]
    public void Random_names_are_judged_as_by_the_compiler()
    {
        // Among the pieces are an accent, a zero-width joiner and a letter that takes two UTF-16 code units.
        string[] oddPieces = ["_", "x", "1", "é", "\u0301", "\u200d", "𝑥", "Ⅳ", "₁", "′", "@", " ", "-", @"\u0041"];
        var keywords = Keywords();
        var random = new Random(1);

        for (var trial = 0; trial < 20_000; trial++)
        {
            var name = "";
            for (var pieces = random.Next(5); pieces > 0; pieces--)
            {
                var source = random.Next(3) == 0 ? keywords : oddPieces;
                name += source[random.Next(source.Length)];
            }

            AssertAgrees(name);
        }
    }

    // The compiler's list has the reserved words, and those such as var that may still name a variable.
    private static string[] Keywords() => [.. SyntaxFacts.GetKeywordKinds().Select(SyntaxFacts.GetText)];

    private static void AssertAgrees(string name)
    {
        var isLegal = SyntaxFacts.IsValidIdentifier(name) && SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None;

        Assert.True(isLegal == CSharpIdentifier.IsLegal(name), $"For '{name}' the compiler says {isLegal}.");
    }
}
