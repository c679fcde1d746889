using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simplex.Cells.Editor;

namespace Simplex.Scripting;

/// <summary>Compiles and runs C# cells, each of which sees what those before it declared.</summary>
/// <remarks>Roslyn's own scripting needs assemblies that are files on a disk, and a browser's are not.</remarks>
internal sealed class SubmissionChain(AssemblyShelf shelf)
{
    private static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.Latest, kind: SourceCodeKind.Script);

    private static readonly string[] Usings =
    [
        "System",
        "System.Collections",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Text",
        "System.Threading",
        "System.Threading.Tasks",
        "Simplex",
        "Simplex.Interactive",
        "Simplex.Rendering",
        "Simplex.Scripting.CellFunctions",
    ];

    private readonly ReferenceSet references = new(shelf);
    private readonly string id = Guid.NewGuid().ToString("N");
    private CSharpCompilation? previous;
    private int count;

    // Each submission is an object whose fields are its variables. It puts itself here, and finds the earlier ones.
    private object?[] submissions = [];

    /// <summary>Runs a cell, and gives the value of its last expression if it ends in one.</summary>
    /// <exception cref="SimplexException">It does not compile. The message has each error, with its place.</exception>
    public async Task<(bool HasValue, object? Value)> Run(string code)
    {
        var (compilation, type) = Compile(code);
        if (type is null)
            return (false, null);

        var value = await Start(type);
        return (value is not null || EndsInValue(compilation), value);
    }

    /// <summary>Makes variables of named results.</summary>
    public async Task Declare(IReadOnlyDictionary<string, Solution> results)
    {
        if (results.Count == 0)
            return;

        var type = Compile(Declarations(results.Keys)).Submission!;
        await Start(type);
        var submission = submissions.First(type.IsInstanceOfType);
        foreach (var field in type.GetFields().Where(field => results.ContainsKey(field.Name)))
            field.SetValue(submission, results[field.Name]);
    }

    /// <summary>The members of what stands before a dot, or else all that is in scope.</summary>
    public List<Completion> NamesAt(string code, int offset, IEnumerable<string> undeclaredResults)
    {
        var declarations = Declarations(undeclaredResults);
        var compilation = CompilationOf(declarations + code[..offset] + "_");
        return CSharpNames.At(compilation, declarations.Length + offset);
    }

    private static string Declarations(IEnumerable<string> names) =>
        string.Concat(names.Select(name => $"global::Simplex.Solution @{name};\n"));

    private static bool EndsInValue(CSharpCompilation compilation)
    {
        var tree = compilation.SyntaxTrees[0];
        var last = tree.GetCompilationUnitRoot().Members.LastOrDefault() as GlobalStatementSyntax;
        if (last?.Statement is not ExpressionStatementSyntax { SemicolonToken.IsMissing: true } statement)
            return false;

        var type = compilation.GetSemanticModel(tree).GetTypeInfo(statement.Expression).Type;
        return type?.SpecialType != SpecialType.System_Void;
    }

    private Task<object?> Start(Type submission)
    {
        Array.Resize(ref submissions, count + 1);
        var factory = submission.GetMethod("<Factory>", BindingFlags.Public | BindingFlags.Static)!;
        return factory.CreateDelegate<Func<object?[], Task<object?>>>()(submissions);
    }

    // A cell with only using directives is accepted, but has no code and so no submission.
    private (CSharpCompilation Compilation, Type? Submission) Compile(string code)
    {
        references.AddNamedIn(code);
        while (true)
        {
            var compilation = CompilationOf(code);
            using var image = new MemoryStream();
            var result = compilation.Emit(image);
            var errors = result.Diagnostics.Where(remark => remark.Severity == DiagnosticSeverity.Error).ToList();
            if (errors.Count == 0)
            {
                previous = compilation;
                count++;
                return (compilation, result.Success ? Load(compilation, image) : null);
            }

            if (references.AddMissedBy(errors))
                continue;

            var inOrder = errors.OrderBy(error => error.Location.SourceSpan.Start);
            var lines = inOrder.Select(error =>
                CSharpDiagnosticFormatter.Instance.Format(error, CultureInfo.InvariantCulture)
            );
            throw new SimplexException(string.Join('\n', lines));
        }
    }

    // Only in the default context does a later submission find an earlier one by its name.
    private static Type Load(CSharpCompilation compilation, MemoryStream image)
    {
        image.Position = 0;
        var assembly = AssemblyLoadContext.Default.LoadFromStream(image);
        return assembly.GetType(compilation.Options.ScriptClassName!, throwOnError: true)!;
    }

    // A browser has no threads to build on.
    private CSharpCompilation CompilationOf(string code)
    {
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            scriptClassName: $"Submission#{count}",
            usings: Usings,
            allowUnsafe: true,
            concurrentBuild: false,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
        );
        var tree = CSharpSyntaxTree.ParseText(code, ParseOptions);
        return CSharpCompilation.CreateScriptCompilation($"Cell-{id}-{count}", tree, references.All, options, previous);
    }
}
