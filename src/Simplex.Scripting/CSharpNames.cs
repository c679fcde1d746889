using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Simplex.Cells.Editor;

namespace Simplex.Scripting;

/// <summary>Completions for C#, from the compiler alone. Roslyn's own service would double the download.</summary>
internal static class CSharpNames
{
    /// <summary>The names that could stand in place of the one that starts at an offset.</summary>
    public static List<Completion> At(CSharpCompilation compilation, int offset)
    {
        var tree = compilation.SyntaxTrees[0];
        var token = tree.GetRoot().FindToken(offset);
        if (!token.IsKind(SyntaxKind.IdentifierToken) || token.SpanStart != offset)
            return [];

        return
        [
            .. Symbols(compilation.GetSemanticModel(tree), token)
                .Where(symbol => symbol.CanBeReferencedByName)
                .DistinctBy(symbol => symbol.Name)
                .OrderBy(symbol => symbol.Name, StringComparer.OrdinalIgnoreCase)
                .Select(symbol => new Completion(symbol.Name, CompletionKind.Variable)),
        ];
    }

    private static IEnumerable<ISymbol> Symbols(SemanticModel model, SyntaxToken name)
    {
        var offset = name.SpanStart;
        var owner = name.Parent?.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == name.Parent => access.Expression,
            QualifiedNameSyntax qualified when qualified.Right == name.Parent => qualified.Left,
            _ => null,
        };
        if (owner is null)
            return model.LookupSymbols(offset);

        // Unfinished code may have been parsed as the name of a type, so it is bound again as an expression.
        const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;
        if (model.GetSpeculativeSymbolInfo(offset, owner, AsExpression).Symbol is INamespaceOrTypeSymbol container)
            return model.LookupStaticMembers(offset, container);
        if (model.GetSpeculativeTypeInfo(offset, owner, AsExpression).Type is not { } type)
            return [];

        return model.LookupSymbols(offset, type, includeReducedExtensionMethods: true).Where(one => !one.IsStatic);
    }
}
