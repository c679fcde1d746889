using Simplex.Basics;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Tableaux.Vertices;

/// <summary>The feasible points of a tableau at which only some columns may be non-zero: the whole region, or its optimal face.</summary>
/// <remarks>
/// The two halves of a free variable would make corners that the user's region does not have. So each free
/// variable is made basic where it can be, its row then limits nothing, and its other half is ignored.
/// </remarks>
internal sealed class Face
{
    private readonly Tableau start;
    private readonly List<int> open;
    private readonly Deadline deadline;

    /// <param name="tableau">A feasible tableau, in which no artificial variable can become positive along the columns given.</param>
    /// <param name="columns">The non-basic columns that may rise.</param>
    /// <param name="deadline">The time allowed.</param>
    public Face(Tableau tableau, IEnumerable<int> columns, Deadline deadline)
    {
        var form = tableau.Form;
        var allowed = columns.Concat(tableau.BasicColumns).Where(column => column < form.Width).Order().ToList();
        var lines = new List<ExactVector>();
        foreach (var column in allowed.Where(column => form.IsSplit(column) && form.Columns[column].Sign > 0))
        {
            if (tableau.BasicColumns.Contains(column) || tableau.BasicColumns.Contains(column + 1))
                continue;

            var half = Limiting(tableau, column).Count > 0 ? column : column + 1;
            if (Limiting(tableau, half) is [var row, ..])
                tableau = tableau.Pivot(row, half);
            else
                lines.Add(form.ToDirection(tableau.Direction(column)));
        }

        (start, open, Lines, this.deadline) = (
            tableau,
            allowed.FindAll(column => !form.IsSplit(column)),
            lines,
            deadline
        );
    }

    /// <summary>Directions along which the face runs both ways for ever. With any, it has no vertex.</summary>
    public IReadOnlyList<ExactVector> Lines { get; }

    /// <summary>Whether the face is one point. It is when the sum of the non-basic columns cannot leave zero, which Bland's rule decides.</summary>
    public bool IsPoint()
    {
        var rising = open.Except(start.BasicColumns).ToHashSet();
        for (var tableau = start; Lines.Count == 0; )
        {
            deadline.Check();
            var sum = tableau.PricedOut(column => rising.Contains(column) ? 1 : 0);
            if (open.FindIndex(column => sum.Sign(column) < 0) is not (>= 0 and var at))
                return true;
            if (Limiting(tableau, open[at]) is not [var first, ..] tied || tableau.Rows[first].RightHandSign > 0)
                break;
            tableau = tableau.Pivot(PivotRules.Leaving(tableau, tied, open[at], PivotRule.Bland, []), open[at]);
        }

        return false;
    }

    /// <summary>Walks from basis to neighbouring basis. Gives each corner with a tableau that stands on it, and each edge that never ends.</summary>
    /// <exception cref="LimitException">There are too many bases.</exception>
    public (List<Tableau> Corners, List<ExactVector> Rays) Walk()
    {
        var most = Math.Min(Limits.Bases, Limits.EnumeratedEntries / EqualityForm.Entries(start.Form.Problem));
        var corners = new OrderedDictionary<ExactVector, Tableau>();
        var rays = new List<ExactVector>();
        var seen = new HashSet<string> { Key(start.BasicColumns) };
        for (var queue = new Queue<Tableau>([start]); queue.TryDequeue(out var tableau); )
        {
            deadline.Check();
            corners.TryAdd(tableau.Point, tableau);
            foreach (var column in open.Except(tableau.BasicColumns))
            {
                var rows = Limiting(tableau, column);
                if (rows.Count == 0)
                    rays.Add(Primitive(tableau.Form.ToDirection(tableau.Direction(column))));
                foreach (
                    var row in rows.Where(row =>
                        seen.Add(Key(tableau.BasicColumns.Select((basic, i) => i == row ? column : basic)))
                    )
                )
                {
                    if (seen.Count > most)
                        throw new LimitException(
                            $"There are too many vertices to list: the limit for a problem of this size is {most} bases."
                        );
                    queue.Enqueue(tableau.Pivot(row, column));
                }
            }
        }

        return ([.. corners.Values], [.. rays.Distinct()]);
    }

    /// <summary>The same direction in whole numbers with no common factor.</summary>
    public static ExactVector Primitive(ExactVector direction)
    {
        var step = direction.Aggregate(Fraction.Zero, (divisor, value) =>
            new Fraction(
                System.Numerics.BigInteger.GreatestCommonDivisor(
                    divisor.Numerator * value.Denominator,
                    value.Numerator * divisor.Denominator
                ),
                divisor.Denominator * value.Denominator
            )
        );
        return new ExactVector(direction.Names, direction.Select(value => value / step));
    }

    private static List<int> Limiting(Tableau tableau, int column) =>
        RatioTest
            .Primal(tableau, column)
            .FindAll(ratio => !tableau.Form.IsSplit(tableau.BasicColumns[ratio.Index]))
            .Least();

    private static string Key(IEnumerable<int> basis) => string.Join(',', basis.Order());
}
