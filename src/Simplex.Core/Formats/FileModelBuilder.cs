using System.Globalization;
using Simplex.Basics;
using Simplex.Models;

namespace Simplex.Formats;

/// <summary>A model as far as a file has given it. Files give bounds and limits long after they name the variable or the row.</summary>
internal sealed class FileModelBuilder(FileText file)
{
    /// <summary>The most variables in a file, and the most constraints.</summary>
    public const int MaxNames = 1_000_000;

    /// <summary>The most coefficients in a file.</summary>
    public const int MaxCoefficients = 4_000_000;

    private const int LongestName = 1000;

    private readonly Dictionary<string, FileColumn> columnsByName = [];
    private readonly Dictionary<string, FileRow> rowsByName = [];
    private readonly CoefficientLog coefficients = new();

    public Sense Sense { get; set; } = Sense.Minimize;

    public FileRow Objective { get; set; } = new("", default);

    public Fraction Constant { get; set; }

    public List<FileColumn> Columns { get; } = [];

    public List<FileRow> Rows { get; } = [];

    public FileColumn? FindColumn(Place name) =>
        columnsByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(file[name], out var column) ? column : null;

    public FileRow? FindRow(Place name) =>
        rowsByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(file[name], out var row) ? row : null;

    /// <summary>The variable with this name, made at its first mention.</summary>
    public FileColumn Column(Place name)
    {
        if (FindColumn(name) is { } known)
            return known;
        if (Columns.Count == MaxNames)
            throw TooMany(name, MaxNames, "variables");
        if (file[name].IsWhiteSpace())
            throw file.Error(name, "A variable needs a name.");

        var column = new FileColumn(Spell(name), Columns.Count, name);
        columnsByName.Add(column.Name, column);
        Columns.Add(column);
        return column;
    }

    /// <summary>A new row with no limits yet. It is unnamed where <paramref name="name"/> is empty.</summary>
    public FileRow AddRow(Place name)
    {
        var row = new FileRow(Spell(name), name);
        if (Rows.Count == MaxNames)
            throw TooMany(name, MaxNames, "constraints");
        if (name.Length > 0 && !rowsByName.TryAdd(row.Name, row))
            throw file.Error(
                name,
                $"The row on line {file.LineOf(rowsByName[row.Name].Place.Start)} is also named {file.Quote(name)}.",
                "Give each its own name."
            );

        Rows.Add(row);
        return row;
    }

    public void Add(FileRow row, FileColumn column, Fraction coefficient, Place place)
    {
        if (coefficients.Count == MaxCoefficients)
            throw TooManyCoefficients(place);
        coefficients.Add(row, column.Index, coefficient);
    }

    public Entry[] EntriesOf(FileRow row) => coefficients.EntriesOf(row);

    public SimplexException TooManyCoefficients(Place place) => TooMany(place, MaxCoefficients, "coefficients");

    /// <summary>The finished model. Rows with no limit on either side constrain nothing, and are left out.</summary>
    public LinearProgram Build()
    {
        var variables = new Variable[Columns.Count];
        if (variables.Length == 0)
            throw file.Error(file.End, "The model has no variables.");

        foreach (var column in Columns)
        {
            variables[column.Index] = new Variable(column.Name, column.Lower, column.Upper, column.IsInteger);
            if (column.Lower > column.Upper)
                file.Note(
                    "empty domain",
                    Severity.Warning,
                    column.Place,
                    $"No value of '{Excerpt.Of(column.Name)}' is both at least {column.Lower} and at most {column.Upper}.",
                    column.StatesLower ? null : "The lower bound is 0 unless the file gives another."
                );
        }

        var seats = new int[variables.Length];
        var constraints = new List<Constraint>(Rows.Count);
        foreach (var row in Rows)
        {
            if (row.Lower > row.Upper)
                throw file.Error(
                    row.Place,
                    $"The range from {row.Lower} to {row.Upper} is empty.",
                    "Put the smaller number first."
                );
            if (row.Lower is not null || row.Upper is not null)
                constraints.Add(new Constraint(row.Name, Collect(row, variables, seats), row.Lower, row.Upper));
            else if (row != Objective)
                file.Note(
                    "free row",
                    Severity.Note,
                    row.Place,
                    $"{(row.Name.Length > 0 ? $"The row {file.Quote(row.Place)}" : "This row")} has no limit on either side, so it is left out."
                );
        }

        var objective = new LinearExpression(Collect(Objective, variables, seats), Constant);
        return new(Sense, objective, constraints, variables, Objective.Name.Length > 0 ? Objective.Name : null)
        {
            Notes = file.Notes,
        };
    }

    // Adds like terms and drops zeros. seats[j] is where variable j went, and is believed only if it is still found there.
    private RowTerms Collect(FileRow row, Variable[] variables, int[] seats)
    {
        var entries = coefficients.EntriesOf(row);
        var count = 0;
        foreach (var entry in entries)
        {
            var seat = seats[entry.Column];
            if (seat < count && entries[seat].Column == entry.Column)
                entries[seat] = entry with { Value = entries[seat].Value + entry.Value };
            else
                entries[seats[entry.Column] = count++] = entry;
        }

        var kept = 0;
        for (var k = 0; k < count; k++)
        {
            if (!entries[k].Value.IsZero)
                entries[kept++] = entries[k];
        }

        Array.Resize(ref entries, kept);
        return new(entries, variables);
    }

    private string Spell(Place name) =>
        name.Length <= LongestName
            ? file[name].ToString()
            : throw file.Error(name, $"This name is longer than the limit of {LongestName} characters.", "Shorten it.");

    private SimplexException TooMany(Place place, int limit, string things) =>
        file.Error(
            place,
            string.Create(CultureInfo.InvariantCulture, $"The model has more than the limit of {limit:N0} {things}.")
        );
}

/// <summary>A variable of a <see cref="FileModelBuilder"/>, with the place that first names it.</summary>
internal sealed class FileColumn(string name, int index, Place place)
{
    public string Name => name;

    public int Index => index;

    public Place Place => place;

    public Fraction? Lower { get; private set; } = Fraction.Zero;

    public Fraction? Upper { get; private set; }

    /// <summary>Whether the file states the lower bound, which is otherwise 0.</summary>
    public bool StatesLower { get; private set; }

    public bool StatesUpper { get; private set; }

    public bool IsInteger { get; set; }

    public void SetLower(Fraction? bound) => (Lower, StatesLower) = (bound, true);

    public void SetUpper(Fraction? bound) => (Upper, StatesUpper) = (bound, true);

    public void SetBounds(Fraction? lower, Fraction? upper)
    {
        SetLower(lower);
        SetUpper(upper);
    }

    /// <summary>Keeps what the bounds allow of 0 and 1, so that a binary variable that is fixed stays fixed.</summary>
    public void MakeBinary() => SetBounds(Fraction.Max(Lower ?? 0, 0), Fraction.Min(Upper ?? 1, 1));

    /// <summary>Sets the bound or bounds that the relation speaks of.</summary>
    public void Limit(Relation relation, ExtendedNumber value, FileText file, Place at)
    {
        if (relation != Relation.AtMost)
            SetLower(value.AsLower(file, at));
        if (relation != Relation.AtLeast)
            SetUpper(value.AsUpper(file, at));
    }
}

/// <summary>A constraint or the objective of a <see cref="FileModelBuilder"/>. A variable may be in several entries.</summary>
internal sealed class FileRow(string name, Place place)
{
    public string Name => name;

    public Place Place => place;

    /// <summary>How many entries it has in the <see cref="CoefficientLog"/>.</summary>
    public int Length { get; set; }

    /// <summary>Where the latest of them is.</summary>
    public int Latest { get; set; }

    /// <summary>The column of the latest, or −1.</summary>
    public int LatestColumn { get; set; } = -1;

    /// <summary>The relation as written, or null for a row that has none.</summary>
    public Relation? Relation { get; set; }

    public Fraction? Lower { get; set; }

    public Fraction? Upper { get; set; }

    /// <summary>Limits the side or sides that the relation speaks of.</summary>
    public void Limit(Relation relation, ExtendedNumber value, FileText file, Place at)
    {
        if (relation != Simplex.Relation.AtMost)
            Lower = value.AsLower(file, at);
        if (relation != Simplex.Relation.AtLeast)
            Upper = value.AsUpper(file, at);
    }
}
