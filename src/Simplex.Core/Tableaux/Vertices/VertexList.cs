using System.Collections;
using Simplex.Basics;
using Simplex.Tableaux.Methods;
using Simplex.Tableaux.Vertices;

namespace Simplex;

/// <summary>A corner of the feasible region.</summary>
public sealed class Vertex
{
    internal Vertex(Tableau tableau)
    {
        var problem = tableau.Form.Problem;
        (Point, Objective, Tableau) = (tableau.Point, tableau.Objective, tableau);
        Binding =
        [
            .. problem.Constraints.Where(
                (row, i) => problem.Activity(i, Point) is var left && (left == row.Lower || left == row.Upper)
            ),
        ];
        AtBounds =
        [
            .. problem.Variables.Where((variable, j) => Point[j] == variable.Lower || Point[j] == variable.Upper),
        ];
    }

    /// <summary>The value of each variable.</summary>
    public ExactVector Point { get; }

    /// <summary>The objective there.</summary>
    public Fraction Objective { get; }

    /// <summary>The constraints that hold with equality there.</summary>
    public IReadOnlyList<Constraint> Binding { get; }

    /// <summary>Whether more constraints and bounds meet there than there are variables.</summary>
    public bool IsDegenerate => Binding.Count + AtBounds.Count > Point.Count;

    internal IReadOnlyList<Variable> AtBounds { get; }

    internal Tableau Tableau { get; }
}

/// <summary>The corners of the feasible region. With two variables they run anticlockwise from the lowest of the leftmost.</summary>
public sealed class VertexList : IReadOnlyList<Vertex>, IDisplayable
{
    private readonly List<Vertex> vertices = [];

    internal VertexList(LinearProgram problem, SolveOptions options, Deadline deadline)
    {
        (Problem, Options) = (problem.Relaxed(), options);
        var last = TableauEngine.LastTableau(Problem, options, deadline);
        IsRegionEmpty = !last.IsFeasible;
        if (IsRegionEmpty)
            return;

        var face = new Face(last, last.NonBasicColumns, deadline);
        (var corners, Rays) = face.Lines.Count == 0 ? face.Walk() : ([], []);
        vertices = [.. corners.Select(corner => new Vertex(corner))];
        vertices.Sort((a, b) => a.Point.Zip(b.Point, (x, y) => x.CompareTo(y)).FirstOrDefault(order => order != 0));
        if (problem.Variables.Count == 2 && vertices is [var first, ..])
            vertices.Sort(
                1,
                vertices.Count - 1,
                Comparer<Vertex>.Create((a, b) => Turn(first.Point, b.Point, a.Point).Sign)
            );
    }

    /// <inheritdoc/>
    public int Count => vertices.Count;

    internal LinearProgram Problem { get; }

    internal SolveOptions Options { get; }

    /// <summary>A region with no vertex is empty, or else holds a whole line.</summary>
    internal bool IsRegionEmpty { get; }

    /// <summary>The directions of the edges that never end.</summary>
    internal IReadOnlyList<ExactVector> Rays { get; } = [];

    /// <inheritdoc/>
    public Vertex this[int index] => vertices[index];

    /// <inheritdoc/>
    public IEnumerator<Vertex> GetEnumerator() => vertices.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static Fraction Turn(ExactVector origin, ExactVector a, ExactVector b) =>
        (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
}
