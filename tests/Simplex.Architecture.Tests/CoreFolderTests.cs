using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Simplex.Architecture.Tests;

public class CoreFolderTests
{
    private static readonly string[] Folders =
    [
        "Basics",
        "Models",
        "Formats",
        "Proofs",
        "Tableaux",
        "Sparse",
        "Interior",
        "Integers",
        "Solving",
        "Analysis",
        "Convenience",
    ];

    private static IEnumerable<SyntaxTree> Files => Source.Core.SyntaxTrees.Where(file => file.FilePath.Length > 0);

    [Fact]
    public void Every_file_is_in_a_folder_with_a_place_in_the_order()
    {
        var found = Files.Select(file => file.FilePath.Split('/')[0]).Distinct();

        Assert.Equal(Folders.Order(), found.Order());
    }

    // A name that did not bind would be a use that the next test cannot see.
    [Fact]
    public void Every_name_in_the_source_is_understood()
    {
        const string GeneratedRegexHasNoBody = "CS8795";

        var errors = Source.Core.GetDiagnostics().Where(remark => remark.Severity == DiagnosticSeverity.Error);

        Assert.DoesNotContain(errors, error => error.Id != GeneratedRegexHasNoBody);
    }

    [Fact]
    public void No_folder_uses_one_after_it()
    {
        Report.AssertNone(Files.SelectMany(file => UsesOfLaterFolders(Source.Core, file)));
    }

    [Theory]
    [InlineData("Basics", "LinearProgram problem = null;")]
    [InlineData("Tableaux", "var limit = Simplex.Solving.Subproblem.Solve(null, null);")]
    [InlineData("Analysis", "default(LinearProgram).Solve();")]
    [InlineData("Models", "_ = default(ExactVector)[new Variable(\"x\")];")]
    public void A_use_of_a_later_folder_is_found(string folder, string statement)
    {
        var file = Source.Parse($"{folder}/New.cs", $"namespace Simplex; class New {{ void Run() {{ {statement} }} }}");

        Assert.NotEmpty(UsesOfLaterFolders(Source.Core.AddSyntaxTrees(file), file));
    }

    [Fact]
    public void The_convenience_members_are_public_and_are_single_expressions()
    {
        var members = Files
            .Where(file => file.FilePath.StartsWith("Convenience/", StringComparison.Ordinal))
            .SelectMany(file => file.GetRoot().DescendantNodes().OfType<TypeDeclarationSyntax>())
            .SelectMany(type => type.Members);

        Report.AssertNone(members.Where(member => !IsPublicExpression(member)).Select(Source.Describe));
    }

    [Fact]
    public void The_checkers_use_none_of_the_solvers_arithmetic()
    {
        string[] checkers =
        [
            "Proofs/Checker.cs",
            "Proofs/IntegerChecker.cs",
            "Proofs/WeakDuality.cs",
            "Proofs/Rational.cs",
            "Proofs/RationalInterval.cs",
            "Proofs/CommonDenominatorVector.cs",
        ];

        // Checker.DualBound makes a fraction for other code to use, and no verdict rests on it.
        string[] allowed =
        [
            "LinearProgram.ColumnOf",
            "ParallelPair.Run",
            "Entry..ctor",
            "Entry.Deconstruct",
            "Fraction..ctor",
        ];

        var calls = checkers
            .SelectMany(path => Source.Uses(Source.Core, Files.Single(file => file.FilePath == path)))
            .Where(use => use.Symbol is IMethodSymbol && !Source.FilesOf(use.Symbol).All(checkers.Contains))
            .Where(use => !allowed.Contains($"{use.Symbol.ContainingType.Name}.{use.Symbol.Name}"));

        Report.AssertNone(calls.Select(call => $"{Source.Describe(call.Place)} calls {call.Symbol}"));
    }

    private static IEnumerable<string> UsesOfLaterFolders(CSharpCompilation core, SyntaxTree file)
    {
        foreach (var (place, symbol) in Source.Uses(core, file))
        {
            // A partial type belongs to the first folder that declares it, and each member to its own file's.
            var position = Source.FilesOf(symbol).Min(PositionOf);
            if (position > PositionOf(file.FilePath))
            {
                yield return $"{Source.Describe(place)} uses {symbol}, which is in the later folder "
                    + $"{Folders[position]}. docs/architecture.md gives the order.";
            }
        }
    }

    private static int PositionOf(string path) => Array.IndexOf(Folders, path.Split('/')[0]);

    private static bool IsPublicExpression(MemberDeclarationSyntax member) =>
        member.Modifiers.Any(SyntaxKind.PublicKeyword)
        && member.ChildNodes().Any(node => node is ArrowExpressionClauseSyntax);
}
