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

    private const double LineHeight = 16,
        Padding = 7,
        Gap = 22,
        Drop = 40,
        Margin = 12,
        TextSize = 12.5;

    private readonly TreeWorking tree;
    private readonly NumberFormat numbers;
    private readonly List<Node> shown;
    private readonly List<Phrase[]> texts;
    private readonly Node? best;

    /// <summary>How many nodes below each one are not drawn.</summary>
    private readonly int[] hidden;

    /// <summary>How far each node's middle lies to the right of its parent's, in boxes.</summary>
    private readonly double[] offsets;

    public TreeFigure(TreeWorking tree, SolveOptions options)
    {
        (this.tree, numbers, shown) = (tree, options.Numbers, [.. tree.Nodes.Take(MaxNodes)]);
        (hidden, offsets) = (new int[tree.Nodes.Count], new double[shown.Count]);
        foreach (var node in tree.Nodes.Skip(shown.Count).Reverse())
            hidden[node.Parent!.Number] += 1 + hidden[node.Number];
        best = tree.Nodes.LastOrDefault(node => node.Fate == NodeStatus.Incumbent);
        texts = shown.ConvertAll(Lines);
    }

    public Figure Draw()
    {
        var width = Math.Max(
            72,
            2 * Padding + texts.SelectMany(lines => lines).Max(line => new SvgText(line, numbers, TextSize).Width)
        );
        var height = 2 * Padding + LineHeight * texts.Max(lines => lines.Length);
        var outline = Arrange(shown[0]);
        var (left, right) = (outline.Min(level => level.Left), outline.Max(level => level.Right));
        var pitch = Math.Max(
            width + Gap,
            12
                + 2
                    * shown
                        .Skip(1)
                        .Select(node =>
                            new SvgText(TreeViews.Condition(tree.Problem, node.Branch!), numbers, TextSize).Width
                        )
                        .DefaultIfEmpty()
                        .Max()
        );
        var drawing = new Drawing(
            Math.Ceiling(Math.Max(380, 2 * Margin + width + (right - left) * pitch)),
            2 * Margin + outline.Count * (height + Drop) - Drop,
            numbers
        );

        var centres = new Pixel[shown.Count];
        foreach (var node in shown)
        {
            var centre = centres[node.Number] = node.Parent is null
                ? new(drawing.Width / 2 - (left + right) / 2 * pitch, Margin + height / 2)
                : centres[node.Parent.Number] + new Pixel(offsets[node.Number] * pitch, height + Drop);
            if (node is { Parent: { } parent, Branch: { } branch })
            {
                var (from, to) = (
                    centres[parent.Number] + new Pixel(branch.IsUp ? 8 : -8, height / 2),
                    centre - new Pixel(0, height / 2)
                );
                drawing.Line(from, to, new Pen(Ink.Grey, 1.2));
                drawing.Text(from.Towards(to, 0.5), TreeViews.Condition(tree.Problem, branch), size: TextSize);
            }

            DrawBox(drawing, node, Patch.Upright(centre, width, height), node == best);
        }

        return drawing.ToFigure(
            Phrase.Sentences(
                shown.Count == tree.Nodes.Count
                    ? $"The tree of {Count(shown.Count, "node")}, numbered in the order solved."
                    : (Phrase)$"The first {shown.Count} of {tree.Nodes.Count} nodes, numbered in the order solved.",
                best is null
                    ? Phrase.Empty
                    : $"Node {best.Number + 1}{(best.Number < shown.Count ? ", in the heavy box," : "")} has {(tree.SeeksAnyPoint ? "an" : "the best")} integer point."
            )
        );
    }

    private void DrawBox(Drawing drawing, Node node, Patch box, bool isBest)
    {
        var ink = node.Fate switch
        {
            NodeStatus.Incumbent => Ink.Green,
            NodeStatus.Infeasible => Ink.Red,
            NodeStatus.Bounded => Ink.Grey,
            NodeStatus.Open => Ink.Purple,
            _ => Ink.Blue,
        };
        var (corner, size) = (
            box.Centre - new Pixel(box.HalfWidth, box.HalfHeight),
            new Pixel(2 * box.HalfWidth, 2 * box.HalfHeight)
        );
        var pen = new Pen(
            ink,
            isBest ? 2.6 : 1.2,
            node.Fate is NodeStatus.Infeasible or NodeStatus.Bounded ? "4 3" : null
        );
        drawing.Area(
            [corner, corner + size with { Y = 0 }, corner + size, corner + size with { X = 0 }],
            ink,
            isBest ? 0.16 : 0.06
        );
        drawing.Mark(
            $"<rect{pen.Attributes} x=\"{Pixel.Text(corner.X)}\" y=\"{Pixel.Text(corner.Y)}\" width=\"{Pixel.Text(size.X)}\" height=\"{Pixel.Text(size.Y)}\" rx=\"3\"/>",
            box
        );
        drawing.Badge(corner + new Pixel(1, 0), Naming.Numbered("", node.Number + 1), ink, isFilled: true);

        var lines = texts[node.Number];
        foreach (var (k, line) in lines.Index())
            drawing.Text(
                box.Centre + new Pixel(0, LineHeight * (k - (lines.Length - 1) / 2.0)),
                line,
                k == lines.Length - 1 && node.Fate != NodeStatus.Branched ? ink : Ink.Text,
                size: TextSize
            );
    }

    private Phrase[] Lines(Node node)
    {
        var problem = tree.Problem;
        Phrase value =
            tree.SeeksAnyPoint || node.Fate == NodeStatus.Infeasible || (node.Value is null && tree.IsTextbook)
                ? Phrase.Empty
            : node.Value is { } exact && tree.IsTextbook && !TreeViews.IsAwkward(exact)
                ? $"{Objective(problem)} = {exact}"
            : (Phrase)$"{Objective(problem)} ≈ {Rounded(problem.Direction * node.Promise, tree.IsTextbook ? 6 : 7)}";
        var point =
            node.Point is not { } at ? Phrase.Empty
            : at.Count <= 4 && new SvgText(Tuple(at), numbers, TextSize).Width <= 130 ? Tuple(at)
            : node.Children is ({ Branch: { } branch }, _) ? $"{Short(at.Names[branch.Column])} = {at[branch.Column]}"
            : Phrase.Empty;
        Phrase fate = node.Fate switch
        {
            NodeStatus.Incumbent => node == best
                ? Bold($"{(tree.SeeksAnyPoint ? "integer" : "incumbent")}")
                : $"old incumbent",
            NodeStatus.Infeasible => $"infeasible",
            NodeStatus.Bounded when node.ClosedBy is { } incumbent && !tree.SeeksAnyPoint => $"cannot beat {incumbent}",
            NodeStatus.Branched => hidden[node.Number] > 0 ? $"{hidden[node.Number]} more below" : Phrase.Empty,
            _ => $"left open",
        };
        return new[] { value, point, fate }.Where(line => !line.IsEmpty).ToArray() is [_, ..] lines
            ? lines
            : [$"split"];
    }

    /// <summary>Sets two subtrees as close as their outlines allow. Gives the outline of the whole: its leftmost and rightmost box on each level.</summary>
    private List<(double Left, double Right)> Arrange(Node node)
    {
        if (node.Children is not var (below, above) || above.Number >= shown.Count)
            return [(0, 0)];

        var (first, second) = (Arrange(below), Arrange(above));
        var half = first.Zip(second, (a, b) => a.Right - b.Left + 1).Max() / 2;
        (offsets[below.Number], offsets[above.Number]) = (-half, half);
        var levels = Enumerable.Range(0, Math.Max(first.Count, second.Count));
        return
        [
            (0, 0),
            .. levels.Select(k =>
                (
                    k < first.Count ? first[k].Left - half : second[k].Left + half,
                    k < second.Count ? second[k].Right + half : first[k].Right - half
                )
            ),
        ];
    }
}
