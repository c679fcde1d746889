using Simplex.Basics;
using Simplex.Integers;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The branch-and-bound tree: a box for each node, with its bound, its point and why it closed.</summary>
internal sealed class TreeFigure
{
    /// <summary>Nodes come in pairs after the root, so the count is odd.</summary>
    private const int MaxNodes = 21;

    private const int MaxCoordinates = 4;

    /// <summary>The significant digits of a bound that a search in floating point found.</summary>
    private const int FloatingBoundDigits = 7;

    // Lengths, in pixels.
    private const double TextSize = 12.5;
    private const double LineHeight = 16;
    private const double Padding = 7;
    private const double Margin = 12;
    private const double MinBoxWidth = 72;
    private const double MinFigureWidth = 380;
    private const double MaxPointWidth = 130;
    private const double GapBetweenBoxes = 22;
    private const double GapBetweenLevels = 40;
    private const double GapBetweenConditions = 12;
    private const double EdgeStartOffset = 8;

    private readonly TreeWorking tree;
    private readonly NumberFormat numbers;
    private readonly List<Node> shown;

    /// <summary>The node with the best integer point, if there is one.</summary>
    private readonly Node? best;

    /// <summary>By a node's number, how many nodes below it are not drawn.</summary>
    private readonly int[] hiddenBelow;

    /// <summary>By a node's number, the lines of text in its box.</summary>
    private readonly List<List<Phrase>> texts;

    private readonly double boxWidth;
    private readonly double boxHeight;

    public TreeFigure(TreeWorking tree, SolveOptions options)
    {
        this.tree = tree;
        numbers = options.Numbers;
        shown = [.. tree.Nodes.Take(MaxNodes)];
        best = tree.Nodes.LastOrDefault(node => node.Status == NodeStatus.PrunedByIntegrality);

        // A child comes after its parent, so going backwards finishes each count before it is passed up.
        hiddenBelow = new int[tree.Nodes.Count];
        foreach (var node in tree.Nodes.Skip(shown.Count).Reverse())
            hiddenBelow[node.Parent!.Number] += 1 + hiddenBelow[node.Number];

        texts = shown.ConvertAll(TextOf);
        var widestLine = texts.SelectMany(lines => lines).Max(WidthOf);
        boxWidth = Math.Max(MinBoxWidth, 2 * Padding + widestLine);
        boxHeight = 2 * Padding + LineHeight * texts.Max(lines => lines.Count);
    }

    private double LevelHeight => boxHeight + GapBetweenLevels;

    public Figure Draw()
    {
        var layout = new TreeLayout(shown[0], shown.Count);
        var spacing = BoxSpacing();
        var treeWidth = 2 * Margin + boxWidth + (layout.Right - layout.Left) * spacing;
        var width = Math.Ceiling(Math.Max(MinFigureWidth, treeWidth));
        var height = 2 * Margin + layout.LevelCount * LevelHeight - GapBetweenLevels;
        var drawing = new Drawing(width, height, numbers);

        // The root goes where the tree as a whole is centred, and each other node is placed from its parent.
        var centres = new Pixel[shown.Count];
        var rootX = width / 2 - (layout.Left + layout.Right) / 2 * spacing;
        centres[0] = new Pixel(rootX, Margin + boxHeight / 2);
        foreach (var node in shown)
        {
            if (node.Parent is { } parent && node.Branch is { } branch)
            {
                var fromParent = new Pixel(layout.OffsetOf(node) * spacing, LevelHeight);
                centres[node.Number] = centres[parent.Number] + fromParent;
                DrawEdge(drawing, centres[parent.Number], centres[node.Number], branch);
            }

            DrawBox(drawing, node, centres[node.Number]);
            DrawText(drawing, node, centres[node.Number]);
        }

        return drawing.ToFigure(Phrase.Sentences(WhatIsShown(), WhereTheBestIs()));
    }

    private static Ink InkOf(Node node) =>
        node.Status switch
        {
            NodeStatus.PrunedByIntegrality => Ink.Green,
            NodeStatus.PrunedByInfeasibility => Ink.Red,
            NodeStatus.PrunedByBound => Ink.Grey,
            NodeStatus.Open => Ink.Purple,
            _ => Ink.Blue,
        };

    private static string RoundedRectangle(Pixel topLeft, Pixel size, Pen pen)
    {
        var place = $"x=\"{Pixel.Text(topLeft.X)}\" y=\"{Pixel.Text(topLeft.Y)}\"";
        var extent = $"width=\"{Pixel.Text(size.X)}\" height=\"{Pixel.Text(size.Y)}\"";
        return $"<rect{pen.Attributes} {place} {extent} rx=\"3\"/>";
    }

    private double WidthOf(Phrase text) => new SvgText(text, numbers, TextSize).Width;

    /// <summary>The least distance between the middles of two boxes.</summary>
    private double BoxSpacing()
    {
        // The conditions on two sister edges are written halfway down, where the edges are half as far apart.
        var conditions = shown.Skip(1).Select(node => NodeSentences.Condition(tree.Problem, node.Branch!));
        var widestCondition = conditions.Select(WidthOf).DefaultIfEmpty().Max();
        return Math.Max(boxWidth + GapBetweenBoxes, GapBetweenConditions + 2 * widestCondition);
    }

    private void DrawEdge(Drawing drawing, Pixel parentCentre, Pixel childCentre, Branch branch)
    {
        var sideways = branch.IsUp ? EdgeStartOffset : -EdgeStartOffset;
        var from = parentCentre + new Pixel(sideways, boxHeight / 2);
        var to = childCentre - new Pixel(0, boxHeight / 2);
        drawing.Line(from, to, new Pen(Ink.Grey, 1.2));
        drawing.Text(from.Towards(to, 0.5), NodeSentences.Condition(tree.Problem, branch), size: TextSize);
    }

    /// <summary>The best node's box is heavier, and that of a node closed without an integer point is dashed.</summary>
    private void DrawBox(Drawing drawing, Node node, Pixel centre)
    {
        var ink = InkOf(node);
        var lineWidth = node == best ? 2.6 : 1.2;
        var opacity = node == best ? 0.16 : 0.06;
        var dash = node.Status is NodeStatus.PrunedByInfeasibility or NodeStatus.PrunedByBound ? "4 3" : null;

        var size = new Pixel(boxWidth, boxHeight);
        var topLeft = centre - new Pixel(boxWidth / 2, boxHeight / 2);
        var topRight = topLeft + new Pixel(boxWidth, 0);
        var bottomLeft = topLeft + new Pixel(0, boxHeight);
        drawing.Area([topLeft, topRight, topLeft + size, bottomLeft], ink, opacity);

        var border = RoundedRectangle(topLeft, size, new Pen(ink, lineWidth, dash));
        drawing.Mark(border, OrientedBox.Upright(centre, boxWidth, boxHeight));
        drawing.Badge(topLeft + new Pixel(1, 0), Naming.Numbered("", node.Number + 1), ink, isFilled: true);
    }

    private void DrawText(Drawing drawing, Node node, Pixel centre)
    {
        var lines = texts[node.Number];
        var middle = (lines.Count - 1) / 2.0;
        foreach (var (k, line) in lines.Index())
        {
            // The last line of a node that was not split says what became of it, in the colour of its box.
            var isStatus = k == lines.Count - 1 && node.Status != NodeStatus.Branched;
            var ink = isStatus ? InkOf(node) : Ink.Text;
            drawing.Text(centre + new Pixel(0, LineHeight * (k - middle)), line, ink, size: TextSize);
        }
    }

    private List<Phrase> TextOf(Node node)
    {
        List<Phrase> lines = [BoundLine(node), PointLine(node), StatusLine(node)];
        lines.RemoveAll(line => line.IsEmpty);
        if (lines.Count == 0)
            lines.Add($"split");
        return lines;
    }

    private Phrase BoundLine(Node node)
    {
        if (tree.SeeksAnyPoint || node.Status == NodeStatus.PrunedByInfeasibility)
            return Phrase.Empty;

        var objective = ObjectiveName(tree.Problem);
        var approximate = tree.Problem.Direction * node.EstimatedBound;
        if (!tree.IsTextbook)
            return $"{objective} ≈ {SignificantDigits(approximate, FloatingBoundDigits)}";
        if (node.ExactBound is not { } exact)
            return Phrase.Empty;
        if (NodeSentences.IsHardToCompare(exact))
            return $"{objective} ≈ {SignificantDigits(approximate, NodeSentences.BoundDigits)}";

        return $"{objective} = {exact}";
    }

    /// <summary>The whole point where it fits, and otherwise only the coordinate that the node was split on.</summary>
    private Phrase PointLine(Node node)
    {
        if (node.Point is not { } point)
            return Phrase.Empty;
        if (point.Count <= MaxCoordinates && WidthOf(Tuple(point)) <= MaxPointWidth)
            return Tuple(point);

        return NodeSentences.SplitValue(node) ?? Phrase.Empty;
    }

    private Phrase StatusLine(Node node) =>
        node.Status switch
        {
            NodeStatus.PrunedByIntegrality when node != best => $"old incumbent",
            NodeStatus.PrunedByIntegrality when tree.SeeksAnyPoint => Bold($"integer"),
            NodeStatus.PrunedByIntegrality => Bold($"incumbent"),
            NodeStatus.PrunedByInfeasibility => $"infeasible",
            NodeStatus.PrunedByBound when node.IncumbentWhenPruned is { } incumbent && !tree.SeeksAnyPoint =>
                $"cannot beat {incumbent}",
            NodeStatus.Branched when hiddenBelow[node.Number] > 0 => $"{hiddenBelow[node.Number]} more below",
            NodeStatus.Branched => Phrase.Empty,
            _ => $"left open",
        };

    private Phrase WhatIsShown()
    {
        if (shown.Count == tree.Nodes.Count)
            return $"The tree of {Count(shown.Count, "node")}, numbered in the order solved.";

        return $"The first {shown.Count} of {tree.Nodes.Count} nodes, numbered in the order solved.";
    }

    private Phrase WhereTheBestIs()
    {
        if (best is null)
            return Phrase.Empty;

        var point = tree.SeeksAnyPoint ? "an integer point" : "the best integer point";
        if (best.Number < shown.Count)
            return $"Node {best.Number + 1}, in the heavy box, has {point}.";

        return $"Node {best.Number + 1} has {point}.";
    }
}
