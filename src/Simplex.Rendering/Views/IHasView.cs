using Simplex.Rendering.Documents;

namespace Simplex.Rendering.Views;

/// <summary>
/// A value of a later project, which <see cref="ViewCatalog"/> cannot know, and so brings its own view.
/// </summary>
internal interface IHasView : IDisplayable
{
    Block ToBlock(SolveOptions options);
}
