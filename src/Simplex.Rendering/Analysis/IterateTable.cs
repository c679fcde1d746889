using Simplex.Interior;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Plots.Svg;
using static Simplex.Rendering.Analysis.ReportPhrases;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Analysis;

/// <summary>The iterates of the interior-point method, one to a row.</summary>
internal sealed class IterateTable
{
    /// <summary>A point with more coordinates is not written out.</summary>
    public const int MaxCoordinates = 4;

    // A long table leaves out the rows between these.
    private const int RowsAtStart = 10;
    private const int RowsAtEnd = 20;

    // The significant digits of each kind of number.
    private const int MuDigits = 3;
    private const int CoordinateDigits = 6;
    private const int ObjectiveDigits = 7;
    private const int ErrorDigits = 2;

    /// <summary>An error this small is only rounding, and is written as 0.</summary>
    private const double RoundingError = 1e-9;

    private readonly LinearProgram problem;
    private readonly IReadOnlyList<Iterate> iterates;
    private readonly bool showsPoint;
    private readonly bool showsErrors;
    private readonly Func<double, Phrase> writeCoordinate;
    private readonly Func<double, Phrase> writeObjective;

    public IterateTable(LinearProgram problem, InteriorWorking working)
    {
        this.problem = problem;
        iterates = working.Iterates;
        showsPoint = problem.Variables.Count <= MaxCoordinates;

        // A start that was brought onto the path meets the constraints, so it has no errors to show.
        showsErrors = working.CentringSteps is null;

        var coordinates = iterates.SelectMany(iterate => iterate.Point);
        var objectives = iterates.SelectMany(iterate => new[] { iterate.Objective, iterate.DualObjective });
        writeCoordinate = ColumnFormat(coordinates, CoordinateDigits);
        writeObjective = ColumnFormat(objectives, ObjectiveDigits);
    }

    public Block ToBlock()
    {
        var firstAtEnd = iterates.Count - RowsAtEnd;
        var shown = Enumerable.Range(0, iterates.Count).Where(k => k < RowsAtStart || k >= firstAtEnd).ToList();
        var table = Grid.Table("Iterates", Headings(), shown.Select(Row));
        if (shown.Count == iterates.Count)
            return table;

        var note = new Paragraph($"Iterations {RowsAtStart} to {firstAtEnd - 1} are left out.", Tone.Quiet);
        return Stack.Of(table, note);
    }

    /// <summary>
    /// The same decimal places down a column where its numbers are of moderate size, so that digits line up and a
    /// value near 0 reads as 0.
    /// </summary>
    private static Func<double, Phrase> ColumnFormat(IEnumerable<double> values, int digits)
    {
        var largest = values.Select(Math.Abs).Append(0).Max();
        var isModerate = largest is > 1e-3 and < 1e5;
        if (!isModerate)
            return value => SignificantDigits(value, digits);

        var places = digits - 1 - SvgText.Exponent(largest);
        return value => DecimalPlaces(value, places);
    }

    private static Phrase Error(double size) => size < RoundingError ? $"0" : SignificantDigits(size, ErrorDigits);

    private List<Phrase> Headings()
    {
        List<Phrase> headings = [$"Iteration", Var("μ")];
        if (showsPoint)
            headings.AddRange(problem.VariableNames.Select(ShortName));
        headings.AddRange([ObjectiveName(problem), $"Dual objective"]);
        if (showsErrors)
            headings.AddRange([$"Primal error", $"Dual error"]);
        return headings;
    }

    private List<Phrase> Row(int number)
    {
        var iterate = iterates[number];
        List<Phrase> row = [$"{number}", SignificantDigits(iterate.Mu, MuDigits)];
        if (showsPoint)
            row.AddRange(iterate.Point.Select(writeCoordinate));
        row.AddRange([writeObjective(iterate.Objective), writeObjective(iterate.DualObjective)]);
        if (showsErrors)
            row.AddRange([Error(iterate.PrimalError), Error(iterate.DualError)]);
        return row;
    }
}
