using Simplex.Integers;

namespace Simplex.Rendering.Analysis;

/// <summary>
/// Places the first nodes of a tree, with each parent midway between its children and each pair of subtrees as close
/// as their outlines allow. The unit is the least distance between the middles of two boxes.
/// </summary>
internal sealed class TreeLayout
{
    private readonly int nodeCount;
    private readonly double[] offsets;

    /// <param name="root">The node at the top, whose middle is at 0.</param>
    /// <param name="nodeCount">How many nodes are placed, in the order solved.</param>
    public TreeLayout(Node root, int nodeCount)
    {
        this.nodeCount = nodeCount;
        offsets = new double[nodeCount];

        var outline = Arrange(root);
        LevelCount = outline.Count;
        Left = outline.Min(level => level.Left);
        Right = outline.Max(level => level.Right);
    }

    public int LevelCount { get; }

    /// <summary>The middle of the leftmost box.</summary>
    public double Left { get; }

    /// <summary>The middle of the rightmost box.</summary>
    public double Right { get; }

    /// <summary>How far a node's middle lies to the right of its parent's.</summary>
    public double OffsetOf(Node node) => offsets[node.Number];

    /// <summary>
    /// Places the nodes under this one. Gives their outline: the leftmost and rightmost box on each level, measured
    /// from this node.
    /// </summary>
    private List<(double Left, double Right)> Arrange(Node node)
    {
        List<(double Left, double Right)> outline = [(0, 0)];
        if (node.Children is not { } children || children.Above.Number >= nodeCount)
            return outline;

        // The subtrees move apart until they are one unit clear on the level where they overlap most.
        var leftTree = Arrange(children.Below);
        var rightTree = Arrange(children.Above);
        var distance = leftTree.Zip(rightTree, (left, right) => left.Right - right.Left + 1).Max();
        var shift = distance / 2;
        offsets[children.Below.Number] = -shift;
        offsets[children.Above.Number] = shift;

        // Below the end of the shallower subtree, both sides of the outline come from the deeper one.
        for (var level = 0; level < Math.Max(leftTree.Count, rightTree.Count); level++)
        {
            var leftmost = level < leftTree.Count ? leftTree[level].Left - shift : rightTree[level].Left + shift;
            var rightmost = level < rightTree.Count ? rightTree[level].Right + shift : leftTree[level].Right - shift;
            outline.Add((leftmost, rightmost));
        }

        return outline;
    }
}
