using System.Text.RegularExpressions;
using Simplex.Basics;
using Simplex.Cells;
using Simplex.Cells.Hosting;
using Simplex.Cells.Magics;
using Simplex.Formats;
using Simplex.Rendering.Notebooks;

namespace Simplex.Browser.Notebooks;

/// <summary>A cell's parts, and what the page must fetch before they can run. Making it runs nothing.</summary>
internal sealed partial class CellPlan
{
    public const string CSharp = "#!csharp";
    public const string Html = "#!html";
    public const string Markdown = "#!markdown";

    private const string Elsewhere = "Download the notebook, and run it in Jupyter or VS Code.";

    private readonly List<MagicPart> parts = [];

    public CellPlan(string typedText)
    {
        Intent = CellIntent.Of(typedText);
        if (Intent.IsOurs)
        {
            parts = CellSplitter.Split(Intent.Text);
            return;
        }

        AddCSharp(MagicPart.TextAboveFirstMagic(Intent.Text));
        foreach (var part in MagicPart.AllIn(Intent.Text))
        {
            if (!IsCSharpMagic(part.Magic))
                parts.Add(part);

            // The guide reads no text, so what is under it is in the notebook's own language.
            if (IsCSharpMagic(part.Magic) || part.Magic == HelpGuide.Name)
                AddCSharp(part.Body);
        }
    }

    public CellIntent Intent { get; }

    /// <summary>From top to bottom. C# that does nothing, such as our own <c>#r</c> line, is left out.</summary>
    public IReadOnlyList<MagicPart> Parts => parts;

    public bool HasCSharp => PartsOf(CSharp).Any();

    public bool HasHomework => parts.Exists(part => MagicTable.IsHomework(part.Magic));

    public bool HasChart => PartsOf(SolveMagic.Name).Any(AsksForChart);

    /// <summary>Whether the C# has a word by which files are read.</summary>
    public bool MayReadFiles => PartsOf(CSharp).Any(part => FileWord().IsMatch(part.Body));

    /// <summary>The path of each <c>load</c> line, and each string in the C#, since any may be a path.</summary>
    public IEnumerable<string> Paths => PartsOf(SolveMagic.Name).SelectMany(LoadedPath).Concat(StringsInCSharp());

    public IEnumerable<MagicPart> PartsOf(string magic) => parts.Where(part => part.Magic == magic);

    /// <summary>Why none of the cell can be run, or null if it can.</summary>
    public CellFailure? Refusal()
    {
        foreach (var part in parts)
        {
            if (WhyRefused(part) is { } reason)
                return new CellFailure(reason);
        }

        return CellRunner.CheckSolveParts(Intent.Text);
    }

    private static bool IsCSharpMagic(string magic) => magic is CSharp or "#!c#" or "#!C#";

    private void AddCSharp(string text)
    {
        var code = PackageLines.WithoutSatisfied(text);
        if (!string.IsNullOrWhiteSpace(Comment().Replace(code, "")))
            parts.Add(new MagicPart(CSharp, Arguments: "", code));
    }

    private static string? WhyRefused(MagicPart part)
    {
        if (part.Magic == CSharp)
            return WhyDirectiveIsRefused(part.Body);
        if (part.Magic is Html or Markdown || MagicTable.Find(part.Magic) is not null)
            return null;
        if (LanguageOf(part.Magic) is { } language)
            return $"Line {part.Place?.Line}: {language} does not run in the browser. {Elsewhere}";
        if (part.Magic is "#!time" or "#!set" or "#!share" or "#!value" or "#!who" or "#!whos" or "#!import")
            return $"Line {part.Place?.Line}: {part.Magic} does not work in the browser. {Elsewhere}";

        var ours = string.Join(", ", MagicTable.All.Select(magic => magic.Name));
        return $"Line {part.Place?.Line}: There is no magic '{Excerpt.Of(part.Magic)}' in the browser. "
            + $"The magics here are {ours}, {CSharp}, {Html} and {Markdown}.";
    }

    private static string? WhyDirectiveIsRefused(string code)
    {
        var directive = Directive().Match(code);
        if (!directive.Success)
            return null;

        var line = code.AsSpan(0, directive.Index).Count('\n') + 1;
        return $"Line {line}: {Excerpt.Of(directive.Value.Trim())} cannot be loaded in the browser, "
            + $"which has only Simplex, Plotly.NET and .NET's own libraries. {Elsewhere}";
    }

    private static string? LanguageOf(string magic) =>
        magic switch
        {
            "#!fsharp" or "#!f#" or "#!F#" => "F#",
            "#!pwsh" or "#!powershell" => "PowerShell",
            "#!javascript" or "#!js" => "A cell of JavaScript",
            "#!python" => "Python",
            "#!sql" => "SQL",
            _ => null,
        };

    // A part that cannot be read needs nothing. Its fault is reported when it runs.
    private static bool AsksForChart(MagicPart part)
    {
        var sections = default(Sections);
        CellFailure.Catch(() => sections = MagicOptions.Read(part).Solve.Show);
        return sections.HasFlag(Sections.Chart);
    }

    private static string[] LoadedPath(MagicPart part)
    {
        string? path = null;
        CellFailure.Catch(() => path = ModelReader.LoadedPath(part.Body));
        return path is null ? [] : [path];
    }

    private IEnumerable<string> StringsInCSharp() =>
        PartsOf(CSharp).SelectMany(part => ShortString().Matches(part.Body)).Select(text => text.Groups[1].Value);

    [GeneratedRegex(@"//.*|/\*[\s\S]*?\*/")]
    private static partial Regex Comment();

    [GeneratedRegex("""^[ \t]*#(r|i|load)[ \t]+".*""", RegexOptions.Multiline)]
    private static partial Regex Directive();

    [GeneratedRegex(@"\b(File|FileInfo|FileStream|Directory|DirectoryInfo|StreamReader|StreamWriter|Load)\b")]
    private static partial Regex FileWord();

    [GeneratedRegex("\"([^\"\\n]{0,260})\"")]
    private static partial Regex ShortString();
}
