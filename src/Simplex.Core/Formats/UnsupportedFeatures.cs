namespace Simplex.Formats;

/// <summary>What messages call the things that a file can say but a linear program cannot hold.</summary>
internal static class UnsupportedFeatures
{
    public const string ConicConstraints = "Conic constraints";
    public const string GeneralConstraints = "General constraints";
    public const string IndicatorConstraints = "Indicator constraints";
    public const string PiecewiseLinearTerms = "Piecewise-linear terms";
    public const string QuadraticTerms = "Quadratic terms";
    public const string SemiContinuousVariables = "Semi-continuous variables";
    public const string SeveralObjectives = "Several objectives";
    public const string SpecialOrderedSets = "Special ordered sets (SOS)";
}
