using Simplex.Analysis.Geometry;
using Simplex.Integers;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;

namespace Simplex.Rendering.Plots;

/// <summary>
/// Draws the first splits of branch and bound. Each is two lines a unit apart, across the part of the plane that its
/// node holds.
/// </summary>
internal sealed class BranchSplits(PlotGeometry geometry, PlaneLayout layout)
{
    private const int MaxSplits = 5;

    /// <summary>On the other side of its line, a label would stand where its bound is false.</summary>
    private const double CostInStrip = double.PositiveInfinity;

    private const double MaxLabelCost = 12;

    /// <summary>How much further than other labels one may leave the frame, for a split that lies on an axis.</summary>
    private const double ExtraOverhang = 14;

    private const double LeaderLength = 16;

    private static readonly Pen LeaderPen = new(Ink.Text, Width: 0.7);

    private readonly List<(Branch Branch, LineSite Site)> lines = [];

    /// <summary>The nodes whose split shows. It has no length in a node that holds only a piece of an axis.</summary>
    private readonly HashSet<Node?> drawnSplits = [];

    /// <summary>The corners of what the drawn splits leave of the region. Empty if none is drawn.</summary>
    public List<List<ExactPoint>> Pieces { get; } = [];

    private IReadOnlyList<Node> Nodes => geometry.Scene.Tree?.Nodes ?? [];

    /// <summary>The nodes come in pairs after the root, in the order of the splits.</summary>
    private int SplitCount => Nodes.Count / 2;

    public void Draw()
    {
        var shown = Nodes.Skip(1).Take(2 * MaxSplits).ToList();
        foreach (var node in shown)
        {
            DrawLine(node);
            if (!shown.Exists(other => other.Parent == node))
                Pieces.Add(geometry.Region.Corners(layout.Window, HalfPlanesOf(node)));
        }
    }

    public void Label()
    {
        var area = layout.LineLabelArea.Grown(ExtraOverhang, ExtraOverhang);
        foreach (var (branch, site) in lines)
        {
            var variable = Algebra.Var(geometry.Problem.VariableNames[branch.Column]);
            var relation = Algebra.Symbol(branch.IsUp ? Relation.AtLeast : Relation.AtMost);
            Phrase text = $"{variable} {relation} {branch.Limit}";
            LineSite[] sites = [site, site.InSmallType(), site with { Side = default }];
            if (!sites.Any(attempt => layout.Drawing.LabelAlong(attempt, text, Ink.Text, area, MaxLabelCost)))
                LabelFromAfar(site, text);
        }
    }

    public Phrase Caption()
    {
        if (lines.Count == 0)
            return Phrase.Empty;

        Phrase which = $"the {Algebra.Count(SplitCount, "split")}";
        if (SplitCount == 1)
            which = $"the split";
        else if (drawnSplits.Count < Math.Min(SplitCount, MaxSplits))
            which = $"{drawnSplits.Count} of the {SplitCount} splits";
        else if (SplitCount > MaxSplits)
            which = $"the first {MaxSplits} of the {SplitCount} splits";

        var hasArea = Pieces.Exists(piece => piece.Count > 2);
        var rest = hasArea ? ", and the darker shading is what is left of the region" : "";
        return $"The dash-dotted lines are {which} of branch and bound{rest}.";
    }

    private static HalfSpace HalfPlaneOf(Branch branch)
    {
        var below = new HalfSpace(ExactPoint.Unit(branch.Column), branch.Limit);
        return branch.IsUp ? below.Opposite : below;
    }

    /// <summary>The bounds that lead from the root to a node.</summary>
    private static IEnumerable<HalfSpace> HalfPlanesOf(Node node)
    {
        for (var above = node; above?.Branch is { } branch; above = above.Parent)
            yield return HalfPlaneOf(branch);
    }

    /// <summary>Where other lines crowd a split, its label stands further off and a thin line joins the two.</summary>
    private void LabelFromAfar(LineSite site, Phrase text)
    {
        var drawing = layout.Drawing;
        var middle = site.From.Towards(site.To, 0.5);
        if (drawing.Label(middle, text, prefer: site.Side, clearance: LeaderLength))
            drawing.Line(middle, drawing.TextBoxes[^1].NearestTo(middle), LeaderPen);
    }

    private void DrawLine(Node node)
    {
        var half = HalfPlaneOf(node.Branch!);
        var ends = Polygon.Clip(layout.Window, [.. HalfPlanesOf(node), half.Opposite]);
        if (ends.Count != 2)
            return;

        var from = layout.At(ends[0]);
        var to = layout.At(ends[1]);
        layout.Drawing.Line(from, to, ConstraintLines.CutPen);
        layout.Drawing.Claim(from, to, ConstraintLines.CutPen);

        // The far end is clear of the region, where the lines and dots are dense.
        var site = new LineSite(from, to, -layout.NormalDirection(half.Normal))
        {
            Target = (from - layout.Middle).Length > (to - layout.Middle).Length ? from : to,
            CostOfOtherSide = CostInStrip,
        };
        lines.Add((node.Branch!, site));
        drawnSplits.Add(node.Parent);
    }
}
