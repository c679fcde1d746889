using Simplex.Basics;
using Simplex.Tableaux.Forms;
using Simplex.Tableaux.Methods;

namespace Simplex.Tableaux.Vertices;

/// <summary>
/// The feasible points of a tableau at which only some columns may be non-zero: the whole region, or its optimal face.
/// </summary>
/// <remarks>
/// The two halves of a free variable would make corners that the user's region does not have. So each free
/// variable is made basic where it can be, its row then limits nothing, and its other half is ignored.
/// </remarks>
internal sealed class Face
{
    private readonly Tableau start;
    private readonly Deadline deadline;
    private readonly List<ExactVector> lines = [];

    // The columns that may be non-zero on the face, from the left, without the halves of free variables.
    private readonly List<int> faceColumns;

    /// <param name="tableau">
    /// A feasible tableau, in which no artificial variable can become positive along the columns given.
    /// </param>
    /// <param name="columns">The non-basic columns that may rise.</param>
    /// <param name="deadline">The time allowed.</param>
    public Face(Tableau tableau, IEnumerable<int> columns, Deadline deadline)
    {
        this.deadline = deadline;

        var form = tableau.Form;
        var allowed = columns.Concat(tableau.BasicColumns).Where(column => !form.IsArtificial(column)).Order().ToList();
        faceColumns = allowed.FindAll(column => !form.IsSplit(column));

        start = tableau;
        var positiveHalves = allowed.Where(column => form.IsSplit(column) && form.Columns[column].Sign > 0);
        foreach (var positiveHalf in positiveHalves)
        {
            if (WithFreeVariableBasic(start, positiveHalf) is { } pivoted)
                start = pivoted;
            else
                lines.Add(form.ToDirection(start.EdgeDirection(positiveHalf)));
        }
    }

    /// <summary>Directions along which the face runs both ways for ever. With any, it has no vertex.</summary>
    public IReadOnlyList<ExactVector> Lines => lines;

    /// <summary>The same direction in whole numbers with no common factor.</summary>
    public static ExactVector Primitive(ExactVector direction)
    {
        var divisor = RationalGcd.Of(direction);
        return new ExactVector(direction.Names, direction.Select(value => value / divisor));
    }

    /// <summary>Whether the face is one point.</summary>
    /// <remarks>
    /// It is when the sum of the columns that are non-basic at the start cannot rise above 0. This maximises that sum
    /// with Bland's rule, and stops at the first pivot that would move the point.
    /// </remarks>
    public bool IsPoint()
    {
        if (lines.Count > 0)
            return false;

        var nonBasicAtStart = faceColumns.Except(start.BasicColumns).ToHashSet();
        var tableau = start;
        while (true)
        {
            deadline.Check();
            var sumRow = tableau.PricedOut(column => nonBasicAtStart.Contains(column) ? 1 : 0);
            var improving = faceColumns.FindAll(column => sumRow.Sign(column) < 0);
            if (improving.Count == 0)
                return true;

            var entering = improving[0];
            var tiedRows = LimitingRows(tableau, entering);
            var movesThePoint = tiedRows.Count == 0 || tableau.Rows[tiedRows[0]].RightHandSign > 0;
            if (movesThePoint)
                return false;

            var leaving = PivotRules.Leaving(tableau, tiedRows, entering, PivotRule.Bland, firstBasis: []);
            tableau = tableau.Pivot(leaving, entering);
        }
    }

    /// <summary>
    /// Searches the feasible bases breadth first, one pivot at a time. Gives a tableau for each corner, and the
    /// direction of each edge that never ends.
    /// </summary>
    /// <exception cref="LimitException">There are too many bases.</exception>
    public (List<Tableau> Corners, List<ExactVector> Rays) EnumerateVertices()
    {
        var maxBases = TableauSize.MaxBases(start.Form.Problem);
        var corners = new OrderedDictionary<ExactVector, Tableau>();
        var rays = new List<ExactVector>();
        var seenBases = new HashSet<string> { BasisKey.Of(start.BasicColumns) };
        var queue = new Queue<Tableau>([start]);
        while (queue.TryDequeue(out var tableau))
        {
            deadline.Check();

            // A degenerate corner has several bases. The first stands for it, but each may lead to other corners.
            corners.TryAdd(tableau.Point, tableau);
            foreach (var entering in faceColumns.Except(tableau.BasicColumns))
            {
                var tiedRows = LimitingRows(tableau, entering);
                if (tiedRows.Count == 0)
                    rays.Add(Primitive(tableau.Form.ToDirection(tableau.EdgeDirection(entering))));

                foreach (var leaving in tiedRows)
                    EnqueueIfNew(tableau, leaving, entering);
            }
        }

        return ([.. corners.Values], [.. rays.Distinct()]);

        void EnqueueIfNew(Tableau tableau, int leaving, int entering)
        {
            int[] nextBasis = [.. tableau.BasicColumns];
            nextBasis[leaving] = entering;
            var isNew = seenBases.Add(BasisKey.Of(nextBasis));
            if (!isNew)
                return;

            if (seenBases.Count > maxBases)
            {
                throw new LimitException(
                    $"There are too many vertices to list: the limit for a problem of this size is {maxBases} bases."
                );
            }

            queue.Enqueue(tableau.Pivot(leaving, entering));
        }
    }

    /// <summary>
    /// A feasible tableau in which one half of a free variable is basic; null where no row limits either half, so that
    /// the variable can run both ways for ever.
    /// </summary>
    private static Tableau? WithFreeVariableBasic(Tableau tableau, int positiveHalf)
    {
        // The column of x⁻ comes straight after that of x⁺.
        int[] halves = [positiveHalf, positiveHalf + 1];
        if (halves.Any(tableau.BasicColumns.Contains))
            return tableau;

        foreach (var half in halves)
        {
            var tiedRows = LimitingRows(tableau, half);
            if (tiedRows.Count > 0)
                return tableau.Pivot(tiedRows[0], half);
        }

        return null;
    }

    /// <summary>The rows with the least ratio, leaving out those of free variables, which may go negative.</summary>
    private static List<int> LimitingRows(Tableau tableau, int column)
    {
        var ratios = RatioTest.Primal(tableau, column);
        ratios.RemoveAll(ratio => tableau.Form.IsSplit(tableau.BasicColumns[ratio.Index]));
        return ratios.Least();
    }
}
