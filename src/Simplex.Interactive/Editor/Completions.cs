using Microsoft.DotNet.Interactive.Events;
using Simplex.Formats.Notation;
using Simplex.Interactive.Magic;

namespace Simplex.Interactive.Editor;

/// <summary>What may be typed next: options and their values on the magic's line, and keywords and the cell's variables below it.</summary>
internal static class Completions
{
    // Jupyter shows the list as it comes, so it is narrowed here.
    public static CompletionItem[] At(Caret caret) =>
        [
            .. Candidates(caret)
                .Where(item => item.InsertText.StartsWith(caret.Typed, StringComparison.OrdinalIgnoreCase))
                .DistinctBy(item => item.InsertText),
        ];

    private static IEnumerable<CompletionItem> Candidates(Caret caret)
    {
        if (!caret.IsOnOptions)
            return caret.IsInComment ? [] : Variables(caret).Concat(Keywords());

        var before = caret.Before.TrimEnd();
        if (
            caret.Option is { IsFlag: false } option
            && !caret.Word.StartsWith('-')
            && (before.EndsWith(option.Name, StringComparison.Ordinal) || before[^1] is ',' or '/')
        )
            return option.Name is "--basis" or "--pivot"
                ? Variables(caret)
                : option.Values.Select(value => new CompletionItem(value, "EnumMember", documentation: option.Help));

        var given = caret.Line.Split(' ').Where(word => word != caret.Word).ToHashSet();
        return MagicOptions
            .Specs.Where(spec => !given.Contains(spec.Name))
            .Select(spec => new CompletionItem(spec.Name, "Property", documentation: HelpGuide.Describe(spec)));
    }

    private static IEnumerable<CompletionItem> Variables(Caret caret) =>
        caret.Body.Length > ParsedBody.LongestText
            ? []
            : NotationReader
                .NamesIn(caret.BodyWithoutWord)
                .Select(name => new CompletionItem(name, "Local", sortText: "0" + name));

    private static IEnumerable<CompletionItem> Keywords() =>
        NotationReader.Keywords.Select(keyword => new CompletionItem(
            keyword.Word,
            "Keyword",
            sortText: "1" + keyword.Word,
            documentation: keyword.Help
        ));
}
