using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>The feasible region of a problem in two variables. Lengths are in pixels.</summary>
internal sealed class PlanePlot
{
    private const double ArrowLabelClearance = 3;

    private readonly PlotGeometry geometry;
    private readonly PlaneLayout layout;
    private readonly ConstraintLines constraints;
    private readonly BranchSplits splits;
    private readonly LevelLines levels;
    private readonly PlotAnnotations annotations;

    public PlanePlot(PlotGeometry geometry)
    {
        this.geometry = geometry;
        layout = new PlaneLayout(geometry);
        constraints = new ConstraintLines(geometry, layout);
        splits = new BranchSplits(geometry, layout);
        levels = new LevelLines(geometry, layout);
        annotations = new PlotAnnotations(Drawing, geometry, layout.Viewport, layout.Middle);
    }

    public Drawing Drawing => layout.Drawing;

    public Figure Draw()
    {
        // 1. The lines and marks, which labels must keep clear of.
        var names = geometry.Problem.VariableNames;
        layout.Axes.Draw(Algebra.Var(names[0]), Algebra.Var(names[1]), hasGrid: !geometry.Problem.HasIntegers);
        constraints.Draw();
        var hasLattice = Lattice.Draw(Drawing, geometry, layout.Viewport);
        if (hasLattice)
            splits.Draw();
        new RegionShape(geometry, layout, constraints.InView).Draw(splits.Pieces);
        levels.Draw();
        if (hasLattice)
            geometry.Rounding?.Draw(Drawing, layout.Viewport);
        annotations.Draw();
        var arrowLabels = geometry.Scene.HasNormals ? DrawNormals() : [];

        // 2. The labels, the most important first, since each takes room from those after it.
        var frame = layout.Axes.Frame;
        var constraintLabels = new ConstraintLabels(geometry, layout, constraints);
        annotations.LabelEmptyRegion(below: frame.Centre - frame.HalfHeight * Pixel.Downwards);
        constraintLabels.LabelEdges();
        annotations.LabelMainPoints();
        foreach (var (tip, text, ink, direction) in arrowLabels)
            Drawing.Label(tip, text, ink, direction, ArrowLabelClearance, size: SvgText.LineLabelSize);
        constraintLabels.LabelRest();
        splits.Label();
        levels.LabelFirst();
        if (!geometry.Scene.HasNormals)
        {
            constraints.DrawSideArrows();
            levels.DrawImprovementArrow();
        }

        annotations.LabelVertices();
        levels.LabelOthers();

        // 3. What the scripts and the reader are told about the picture.
        Cursor.Describe(Drawing, geometry, layout.Viewport);
        Cursor.DescribeLevel(Drawing, frame, levels.Direction);
        var figure = Drawing.ToFigure(Caption(hasLattice));
        return figure with { RowKeys = constraints.RowKeys() };
    }

    /// <summary>Draws the normals and the gradient, and gives their labels.</summary>
    private List<PendingLabel> DrawNormals()
    {
        var labels = constraints.DrawNormals();
        if (levels.DrawGradient() is { } gradient)
            labels.Add(gradient);

        return labels;
    }

    private Phrase Caption(bool hasLattice)
    {
        List<Phrase> sentences = [Captions.Of(geometry, annotations, layout.Window), levels.Caption()];
        if (geometry.Problem.HasIntegers && !geometry.Region.IsEmpty)
            sentences.Add(Lattice.Caption(geometry, hasLattice));
        sentences.Add(splits.Caption());
        if (hasLattice && geometry.Rounding is { } rounding)
            sentences.Add(rounding.Caption());
        if (geometry.Scene.HasNormals)
            sentences.Add($"Each short arrow is a constraint's inward normal.");
        if (constraints.OutOfView.Count > 0)
            sentences.Add($"Out of view: {Algebra.Labels(constraints.OutOfView)}.");
        if (geometry.OmitsLines)
        {
            var count = geometry.Problem.Constraints.Count;
            sentences.Add($"Of {count} constraints, only those that settle the answer have a line.");
        }

        return Phrase.Sentences([.. sentences]);
    }
}
