namespace Simplex.Rendering.Documents;

/// <summary>
/// A piece of a page. Views turn Core's values into blocks, and each writer turns blocks into one format.
/// </summary>
internal abstract record Block;

/// <summary>
/// Blocks one under another. A role becomes the class <c>sx-role</c> in HTML, and an index its <c>data-index</c>.
/// </summary>
internal sealed record Stack(IReadOnlyList<Block> Blocks, string? Role = null, int? Index = null) : Block
{
    /// <summary>A stack of the blocks that are not null.</summary>
    public static Stack Of(params IEnumerable<Block?> blocks) => new([.. blocks.OfType<Block>()]);

    public static Stack Section(string title, params IEnumerable<Block?> blocks) =>
        new([new Heading(Phrase.Of(title)), .. blocks.OfType<Block>()], Role: "section");
}

/// <summary>Blocks side by side where there is room, and otherwise one under another.</summary>
internal sealed record Beside(IReadOnlyList<Block> Blocks, string? Role = null) : Block;

internal sealed record Heading(Phrase Text, bool IsMinor = false) : Block;

internal enum Tone
{
    Plain,

    /// <summary>An aside, in smaller type.</summary>
    Quiet,

    /// <summary>Something wrong, or probably wrong.</summary>
    Warning,

    /// <summary>The answer, or praise.</summary>
    Verdict,
}

internal sealed record Paragraph(Phrase Text, Tone Tone = Tone.Plain) : Block;

internal sealed record Bullets(IReadOnlyList<Phrase> Items) : Block;

/// <summary>Blocks that start folded away under a summary, where the format can fold.</summary>
internal sealed record Fold(Phrase Summary, Block Content) : Block;

/// <summary>A picture.</summary>
/// <param name="Svg">A whole SVG document.</param>
/// <param name="Description">What it shows, in words.</param>
internal sealed record Figure(string Svg, Phrase Description) : Block
{
    /// <summary>By a constraint's name, the attributes that give that name the colour of its line.</summary>
    public IReadOnlyDictionary<string, string>? RowKeys { get; init; }
}

/// <summary>HTML that is written as it stands, so its maker must have escaped it.</summary>
/// <param name="Before">The HTML that comes first.</param>
/// <param name="Inside">The block that the HTML is wrapped around, if there is one.</param>
/// <param name="After">The HTML that comes last.</param>
/// <param name="Otherwise">What the other formats show instead.</param>
internal sealed record Markup(string Before, Block? Inside, string After, Block? Otherwise) : Block;

/// <summary>A block whose numbers are written in a format of their own.</summary>
internal sealed record WithNumbers(NumberFormat Numbers, Block Content) : Block;
