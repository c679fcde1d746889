using Simplex.Rendering.Documents;
using Simplex.Rendering.Views.Styles;
using Simplex.Tableaux;

namespace Simplex.Rendering.Views;

/// <summary>Lays a tableau out in a style. Every style shows the same numbers with the same marks.</summary>
/// <remarks>
/// A style is a member of <see cref="TableauStyle"/>, a <see cref="StyleLayout"/>, and a line of
/// <see cref="LayoutOf"/>. Its signs and words are the classic style's unless <see cref="SignConvention"/> says
/// otherwise, and so are its row operations unless <see cref="RowOperationViews"/> does.
/// </remarks>
internal static class TableauGrid
{
    public static Grid Of(Step step, SolveOptions options) => LayoutOf(step, options).ToGrid();

    /// <summary>A tableau with no pivot marked.</summary>
    public static Grid Of(Tableau tableau, SolveOptions options) =>
        Of(new Step(tableau, Phase.Main, StepKind.Reached), options);

    private static StyleLayout LayoutOf(Step step, SolveOptions options) =>
        options.Style switch
        {
            TableauStyle.Classic => new ClassicLayout(step, options),
            TableauStyle.CostRow => new CostRowLayout(step, options),
            TableauStyle.Matrix => new MatrixLayout(step, options),
            TableauStyle.Dictionary => new DictionaryLayout(step, options),
            TableauStyle.CjZj => new CjZjLayout(step, options),
            TableauStyle.RowZero => new RowZeroLayout(step, options),
        };
}
