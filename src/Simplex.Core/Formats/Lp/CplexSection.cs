namespace Simplex.Formats.Lp;

/// <summary>The sections of a CPLEX LP file.</summary>
internal enum CplexSection
{
    Objective,
    Constraints,
    Bounds,
    Generals,
    Binaries,

    /// <summary>A section for something that a linear program cannot hold.</summary>
    Unsupported,
    End,
}

/// <summary>The words that open a section of a CPLEX LP file.</summary>
/// <param name="Section">The section that they open.</param>
/// <param name="LastToken">The last of the words, or the colon after them.</param>
/// <param name="UnsupportedFeature">What the section holds, where it is not supported.</param>
internal sealed record CplexHeading(CplexSection Section, LpToken LastToken, string UnsupportedFeature = "");
