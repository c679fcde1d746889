using System.Text;
using Simplex.Formats.Notation;
using Simplex.Rendering.Views;
using Simplex.Tableaux;

namespace Simplex.Homework.Pivoting;

/// <summary>Writes a tableau as it is typed in a style: a heading line and aligned columns, or a dictionary.</summary>
internal sealed class TypedTableauWriter
{
    private const int MinColumnWidth = 4;
    private const int ColumnGap = 2;

    private readonly Tableau tableau;
    private readonly SignConvention convention;

    private TypedTableauWriter(Tableau tableau, TableauStyle style)
    {
        this.tableau = tableau;
        convention = new SignConvention(tableau, style);
    }

    private IEnumerable<int> Columns => Enumerable.Range(0, tableau.Width);

    private IEnumerable<int> Rows => Enumerable.Range(0, tableau.Rows.Count);

    /// <summary>The objective's value in its own sense, as a dictionary, row 0 and the row zⱼ have it.</summary>
    private string OwnValue => Write(ObjectiveEntry(tableau.Width, convention.Direction));

    public static string Write(Tableau tableau, TableauStyle style)
    {
        var writer = new TypedTableauWriter(tableau, style);
        return style switch
        {
            TableauStyle.Dictionary => writer.AsDictionary(),
            TableauStyle.CjZj => writer.WithCosts(),
            TableauStyle.RowZero => writer.WithRowZero(),
            _ => writer.AsMatrix(),
        };
    }

    private string AsMatrix()
    {
        var objective = Columns.Append(tableau.Width).Select(j => Write(ObjectiveEntry(j, sign: 1)));
        return Aligned([
            [.. tableau.Columns, "b"],
            .. Rows.Select(Entries),
            [.. objective],
        ]);
    }

    private string WithRowZero()
    {
        // A name that needs quotation marks could be misread as a label, and the rows are clear without labels.
        var hasPlainNames = tableau.Columns.All(name => NotationReader.IsPlainName(name.TrimEnd('⁺', '⁻', '′')));
        var objectiveLabel = convention.ObjectiveName.All(char.IsLetter) ? convention.ObjectiveName : "R0";
        var objective = Columns.Select(j => Write(ObjectiveEntry(j, convention.Sign)));
        List<string[]> lines =
        [
            ["basis", .. tableau.Columns, "RHS"],
            [objectiveLabel, .. objective, OwnValue],
        ];
        foreach (var i in Rows)
            lines.Add([hasPlainNames ? tableau.Basis[i] : "", .. Entries(i)]);

        return Aligned(lines);
    }

    private string WithCosts()
    {
        var costs = Columns.Select(convention.Coefficient).ToList();
        var gains = Columns.Select(j => ObjectiveEntry(j, convention.Sign)).ToList();
        var zj = costs.Zip(gains, (cost, gain) => Write((cost.Plain - gain.Plain, cost.OfM - gain.OfM)));

        List<string[]> lines =
        [
            ["", "cj", .. costs.Select(Write), ""],
            ["cB", "basis", .. tableau.Columns, "b"],
        ];
        foreach (var i in Rows)
            lines.Add([Write(costs[tableau.BasicColumns[i]]), tableau.Basis[i], .. Entries(i)]);
        lines.Add(["", "zj", .. zj, OwnValue]);
        lines.Add(["", "cj-zj", .. gains.Select(Write), ""]);
        return Aligned(lines);
    }

    private string AsDictionary()
    {
        List<string> lines = [Equation(convention.ObjectiveName, OwnValue, j => ObjectiveEntry(j, convention.Sign))];
        foreach (var i in Rows)
            lines.Add(
                Equation(tableau.Basis[i], tableau.Rows[i].RightHandSide.ToString(), j => (-tableau.Rows[i][j], 0))
            );
        return string.Join('\n', lines);
    }

    private string Equation(string name, string constant, Func<int, (Fraction Plain, Fraction OfM)> coefficientOf)
    {
        var line = new StringBuilder($"{name} = {constant}");
        foreach (var j in tableau.NonBasicColumns)
        {
            var (plain, ofM) = coefficientOf(j);
            var sign = plain.IsNegative ? "-" : "+";
            var size = plain.Abs() == 1 ? "" : $"{plain.Abs()} ";
            var term = ofM.IsZero ? $" {sign} {size}" : $" + ({Write((plain, ofM))}) ";
            if (!plain.IsZero || !ofM.IsZero)
                line.Append(term).Append(tableau.Columns[j]);
        }

        return line.ToString();
    }

    private string[] Entries(int i) => [.. Columns.Append(tableau.Width).Select(j => tableau.EntryAt(i, j).ToString())];

    private (Fraction Plain, Fraction OfM) ObjectiveEntry(int j, int sign)
    {
        var cost = sign * tableau.EntryAt(tableau.Rows.Count, j);
        if (tableau.Penalty is null)
            return (cost, 0);

        var penalty = sign * tableau.EntryAt(tableau.Rows.Count + 1, j);
        return tableau.ObjectiveKind == ObjectiveKind.BigM ? (cost, penalty) : (penalty, 0);
    }

    /// <summary>Such as 3, -M or 2-(1/2)M, with no space in it.</summary>
    private static string Write((Fraction Plain, Fraction OfM) entry)
    {
        var (plain, ofM) = entry;
        if (ofM.IsZero)
            return plain.ToString();

        var size = ofM.IsInteger ? ofM.Abs().ToString() : $"({ofM.Abs()})";
        var multiple = ofM.Abs() == 1 ? "M" : size + "M";
        var sign = ofM.IsNegative ? "-" : "+";
        return plain.IsZero ? sign.TrimStart('+') + multiple : $"{plain}{sign}{multiple}";
    }

    private static string Aligned(List<string[]> lines)
    {
        var widths = new int[lines[0].Length];
        for (var j = 0; j < widths.Length; j++)
        {
            var longest = lines.Max(cells => cells[j].Length);
            widths[j] = Math.Max(MinColumnWidth, ColumnGap + longest);
        }

        return string.Join('\n', lines.Select(cells => WriteLine(cells, widths)));
    }

    private static string WriteLine(string[] cells, int[] widths)
    {
        var line = new StringBuilder();
        for (var j = 0; j < cells.Length; j++)
        {
            var isRightHandSide = j == cells.Length - 1;
            if (isRightHandSide)
                line.Append(" |");
            line.Append(cells[j].PadLeft(widths[j]));
        }

        return line.ToString().TrimEnd();
    }
}
