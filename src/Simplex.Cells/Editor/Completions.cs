using Simplex.Cells.Magics;
using Simplex.Formats.Notation;
using Simplex.Models;

namespace Simplex.Cells.Editor;

/// <summary>
/// What may be typed next: magics, options and their values on a magic's line, and the problem's variables and the
/// keywords below it.
/// </summary>
internal static class Completions
{
    public static CompletionList At(Caret caret)
    {
        // Jupyter shows the list as it comes, so it is narrowed here.
        var items = Candidates(caret)
            .Where(item => item.Text.StartsWith(caret.TypedSoFar, StringComparison.OrdinalIgnoreCase))
            .DistinctBy(item => item.Text)
            .ToList();
        return new CompletionList(items, caret.WordSpan);
    }

    private static IEnumerable<Completion> Candidates(Caret caret)
    {
        if (caret.IsInComment)
            return [];
        if (!caret.IsOnMagicLine)
            return Variables(caret).Concat(Keywords());
        if (caret.BeforeWord.Length == 0)
            return Magics();
        if (caret.IsOnSolveOptions && caret.Option is { } option && ExpectsValue(option, caret))
            return Values(option, caret);
        return OptionsNotGiven(caret);
    }

    // A value comes straight after its option, or after the comma or slash that parts the items of a list.
    private static bool ExpectsValue(OptionSpec option, Caret caret)
    {
        if (option.IsFlag || caret.Word.StartsWith('-'))
            return false;

        var before = caret.BeforeWord.TrimEnd();
        return before.EndsWith(option.Name, StringComparison.Ordinal) || before[^1] is ',' or '/';
    }

    private static IEnumerable<Completion> Magics() =>
        MagicTable.All.Select(magic => new Completion(magic.Name, CompletionKind.Magic, magic.Description));

    private static IEnumerable<Completion> OptionsNotGiven(Caret caret)
    {
        var given = caret.Line.Split(' ').Where(word => word != caret.Word).ToHashSet();
        return caret
            .OptionsOfMagic.Where(option => !given.Contains(option.Name))
            .Select(option => new Completion(option.Name, CompletionKind.Option, option.Help));
    }

    private static IEnumerable<Completion> Values(OptionSpec option, Caret caret)
    {
        if (option.Name is "--basis" or "--pivot" or PointText.Option)
            return Variables(caret);
        return option.Values.Select(value => new Completion(value, CompletionKind.OptionValue, option.Help));
    }

    private static IEnumerable<Completion> Variables(Caret caret)
    {
        if (caret.Body.Length > ParsedBody.MaxLength)
            return [];

        var names = NotationReader.NamesIn(caret.BodyWithoutWord);
        return names.Select(name => new Completion(name, CompletionKind.Variable));
    }

    private static IEnumerable<Completion> Keywords() =>
        NotationReader.Keywords.Select(keyword => new Completion(keyword.Word, CompletionKind.Keyword, keyword.Help));
}
