namespace Simplex.Rendering;

/// <summary>A value with the options to show it by.</summary>
internal sealed record Restyled(IDisplayable Value, SolveOptions Options) : IDisplayable;
