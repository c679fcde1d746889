namespace Simplex.Rendering.Documents;

/// <summary>A piece of a page. Views turn Core's values into blocks, and each writer turns blocks into one format.</summary>
internal abstract record Block;

/// <summary>Blocks one under another. A role becomes the class <c>sx-role</c> in HTML, and an index its <c>data-index</c>.</summary>
internal sealed record Stack(IReadOnlyList<Block> Blocks, string? Role = null, int? Index = null) : Block
{
    /// <summary>The blocks that are there.</summary>
    public static Stack Of(params IEnumerable<Block?> blocks) => new([.. blocks.OfType<Block>()]);

    public static Stack Section(string title, params IEnumerable<Block?> blocks) =>
        new([new Heading(Phrase.Of(title)), .. blocks.OfType<Block>()], "section");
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

/// <summary>A picture. <paramref name="Svg"/> is a whole SVG document, and <paramref name="Description"/> says in words what it shows.</summary>
internal sealed record Figure(string Svg, Phrase Description) : Block;

/// <summary>HTML that its maker has escaped, wrapped around a block if there is one, and what the other formats show instead.</summary>
internal sealed record Markup(string Before, Block? Inside, string After, Block? Otherwise) : Block;

/// <summary>A block whose numbers are written in a format of their own.</summary>
internal sealed record WithNumbers(NumberFormat Numbers, Block Content) : Block;
