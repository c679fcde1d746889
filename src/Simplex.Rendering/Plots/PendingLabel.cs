using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>A label that waits until all the lines and marks are drawn, so that it can keep clear of them.</summary>
/// <param name="At">The point that it names.</param>
/// <param name="Text">What it says.</param>
/// <param name="Ink">Its colour.</param>
/// <param name="Prefer">The direction from the point in which it is best placed, if there is one.</param>
internal sealed record PendingLabel(Pixel At, Phrase Text, Ink Ink, Pixel Prefer = default);
