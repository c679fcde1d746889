using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Simplex.Architecture.Tests;

/// <summary>
/// The checkout's C#, as the compiler reads it. The compiled assemblies would not do: the public types of all of
/// Core's folders share one namespace, so only the source says which folder a member is in.
/// </summary>
internal static class Source
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    /// <summary>Simplex.Core, with paths that start at its folders.</summary>
    public static CSharpCompilation Core { get; } = Compile(Files("src/Simplex.Core"));

    /// <summary>Each file under a folder of the checkout, with its path from that folder.</summary>
    public static List<SyntaxTree> Files(string folder)
    {
        var root = Path.Combine(Places.Root, folder);
        var trees = new List<SyntaxTree>();
        foreach (var file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories).Order())
        {
            var path = Path.GetRelativePath(root, file).Replace('\\', '/');
            var isBuildOutput = path.Split('/').Any(part => part is "bin" or "obj");
            if (!isBuildOutput)
                trees.Add(Parse(path, File.ReadAllText(file)));
        }

        return trees;
    }

    public static SyntaxTree Parse(string path, string text) => CSharpSyntaxTree.ParseText(text, path: path);

    /// <summary>Each place in a file that uses a type or a member of ours. Operators and indexers count.</summary>
    public static IEnumerable<(SyntaxNode Place, ISymbol Symbol)> Uses(CSharpCompilation compilation, SyntaxTree file)
    {
        var model = compilation.GetSemanticModel(file);
        foreach (var node in file.GetRoot().DescendantNodes())
        {
            var symbol = model.GetSymbolInfo(node).Symbol;
            if (symbol is not (null or INamespaceSymbol) && symbol.Locations.Any(location => location.IsInSource))
                yield return (node, symbol);
        }
    }

    /// <summary>The paths of the files that declare a symbol. Only a partial type has several.</summary>
    public static IEnumerable<string> FilesOf(ISymbol symbol) =>
        symbol.Locations.Select(location => location.SourceTree.FilePath);

    public static string Describe(SyntaxNode place) =>
        $"{place.SyntaxTree.FilePath}:{place.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    private static CSharpCompilation Compile(List<SyntaxTree> files)
    {
        var runtime = Path.GetDirectoryName(typeof(object).Assembly.Location);
        var assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        var references = assemblies
            .Where(path => Path.GetDirectoryName(path) == runtime)
            .Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        return CSharpCompilation.Create("Core", [.. files, Parse("", ImplicitUsings)], references, options);
    }
}
