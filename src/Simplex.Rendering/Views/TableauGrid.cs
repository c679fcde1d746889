using Simplex.Basics;
using Simplex.Rendering.Documents;
using Simplex.Tableaux;
using static Simplex.Rendering.Documents.Algebra;

namespace Simplex.Rendering.Views;

/// <summary>Lays one step's tableau out in a style. All five show the same numbers with the same marks.</summary>
internal sealed class TableauGrid(Step step, SolveOptions options)
{
    private readonly Tableau tableau = step.Tableau;
    private readonly SignConvention voice = new(step.Tableau, options.Style);
    private readonly IReadOnlyList<Ratio> ratios = step.RatioTest;

    private IEnumerable<int> Columns => Enumerable.Range(0, tableau.Width);

    private IEnumerable<int> Rows => Enumerable.Range(0, tableau.Rows.Count);

    private bool HasRowRatios => step.Phase != Phase.Dual && step.Kind is StepKind.Pivot or StepKind.ByHand;

    private bool HasObjectiveColumn => !options.Layout.HasFlag(TableauLayout.NoObjectiveColumn);

    public static Grid Of(Step step, SolveOptions options) => new TableauGrid(step, options).Build();

    /// <summary>The constraint rows halfway through a pivot: the pivot row divided, and the others not yet cleared.</summary>
    public static Grid Halfway(Step step)
    {
        var (row, column) = (step.Row.GetValueOrDefault(), step.Column.GetValueOrDefault());
        var columns = Enumerable.Range(0, step.Tableau.Width).ToList();
        var rows = step.Tableau.Rows.Select((other, i) => i == row ? other.Normalised(column) : other);
        return new Grid(
            GridKind.Tableau,
            [
                [
                    Cell.Blank,
                    .. columns.Select(j => Heading(Var(step.Tableau.Form.Names[j]), Marks.Aside)),
                    Heading(Var("b"), Marks.Aside),
                ],
                .. rows.Select(
                    (entries, i) =>
                        (IReadOnlyList<Cell>)
                            [
                                Caption(RowName(i)),
                                .. Opened(
                                    columns.Select(j => new Cell(
                                        $"{entries[j]}",
                                        (i == row ? Marks.Leaving : 0) | (j == column ? Marks.Entering : 0)
                                    ))
                                ),
                                new(
                                    $"{entries.RightHandSide}",
                                    Marks.RuleLeft | Marks.Closes | (i == row ? Marks.Leaving : 0)
                                ),
                            ]
                ),
            ],
            "The rows after normalising"
        );
    }

    public static Grid Of(Tableau tableau, SolveOptions options) =>
        Of(new Step(tableau, Phase.Main, StepKind.Reached), options);

    /// <summary>A row's working in the ratio test, such as "120/4 = 30", with an arrow if the row leaves.</summary>
    public static Cell RatioCell(Step step, IReadOnlyList<Ratio> ratios, int i)
    {
        var row = step.Tableau.Rows[i];
        var working = ratios
            .Where(ratio => ratio.Index == i)
            .Select(ratio => Worked(row.RightHandSide, row[step.Column.GetValueOrDefault()], ratio.Value))
            .FirstOrDefault()
            ?? $"–";
        return i == step.Row
            ? new Cell(Bold($"{working} ←"), Marks.Left | Marks.Leaving)
            : new Cell(working, Marks.Left | Marks.Aside);
    }

    private static Phrase Worked(Fraction top, Fraction bottom, Fraction value) => $"{Quotient(top, bottom)} = {value}";

    private Grid Build()
    {
        var rows = options.Style switch
        {
            TableauStyle.CostRow => CostRow(),
            TableauStyle.Matrix => Matrix(),
            TableauStyle.Dictionary => Dictionary(),
            TableauStyle.CjZj => CjZj(),
            _ => Classic(),
        };
        var width = rows.Max(row => row.Count);
        return new Grid(
            options.Style == TableauStyle.Dictionary ? GridKind.Algebra : GridKind.Tableau,
            [.. rows.Select(row => (IReadOnlyList<Cell>)[.. row, .. Enumerable.Repeat(Cell.Blank, width - row.Count)])],
            $"Tableau with basis {Excerpt.Of(string.Join(", ", tableau.Basis), 80)}"
        );
    }

    private List<List<Cell>> Classic() =>
        [
            [
                .. Columns.Select(Name),
                .. ObjectiveColumn(Heading(Var(voice.RowObjective))),
                Heading(Var("b"), Marks.RuleLeft),
                Heading($"basis", Marks.RuleLeft | Marks.Aside),
                .. RatioHeading(),
            ],
            .. Rows.Select(i =>
                Ruled(
                    i == 0,
                    [
                        .. Entries(i),
                        .. ObjectiveColumn(new($"0", RowMarks(i))),
                        Value(i),
                        Basic(i).With(Marks.RuleLeft),
                        .. RatioOf(i),
                    ]
                )
            ),
            Ruled(
                true,
                [
                    .. Columns.Select(Price),
                    .. ObjectiveColumn(new($"1")),
                    new(voice.Value(ownSense: false), Marks.RuleLeft),
                    new(Var(voice.RowObjective), Marks.RuleLeft | Marks.Header),
                    .. RatioHeading().Select(_ => Cell.Blank),
                ]
            ),
            .. ColumnRatios([], [.. ObjectiveColumn(Cell.Blank), Cell.Blank, Caption($"ratio")]),
        ];

    private List<List<Cell>> Matrix() =>
        [
            [
                .. Columns.Select(Name),
                .. ObjectiveColumn(Heading(Var(voice.RowObjective))),
                Cell.Blank,
                Cell.Blank,
                .. RatioHeading(),
            ],
            .. Rows.Select(i =>
                (List<Cell>)
                    [
                        .. Opened(Entries(i)),
                        .. ObjectiveColumn(new($"0", RowMarks(i))),
                        Value(i).With(Marks.Closes),
                        Basic(i).With(Marks.Aside),
                        .. RatioOf(i),
                    ]
            ),
            Ruled(
                true,
                [
                    .. Opened(Columns.Select(Price)),
                    .. ObjectiveColumn(new($"1")),
                    new(voice.Value(ownSense: false), Marks.RuleLeft | Marks.Closes),
                ]
            ),
            .. ColumnRatios([], [.. ObjectiveColumn(Cell.Blank), Caption($"ratio")]),
        ];

    // The corner holds minus the cost, as eliminating the cost row leaves it.
    private List<List<Cell>> CostRow() =>
        [
            [Cell.Blank, .. Columns.Select(Name), Heading(Var("b")), .. RatioHeading()],
            Ruled(
                true,
                [
                    Caption($"cost"),
                    .. Boxed(
                        Columns.Select(j => new Cell(
                            WithM(voice.Coefficient(j, false).Plain, voice.Coefficient(j, false).OfM),
                            ColumnMarks(j)
                        ))
                    ),
                    new(Phrase.Empty, Marks.RuleLeft),
                ]
            ),
            .. Rows.Select(i =>
                (List<Cell>)[.. Ruled(i == 0, [Basic(i), .. Boxed(Entries(i)), Value(i)]), .. RatioOf(i)]
            ),
            Ruled(
                true,
                [
                    Caption($"reduced cost"),
                    .. Boxed(Columns.Select(Price)),
                    new(voice.Value(ownSense: false), Marks.RuleLeft),
                    new($"= −cost", Marks.Aside | Marks.Left),
                ],
                1
            ),
            .. ColumnRatios([Caption($"ratio")], []),
        ];

    private List<List<Cell>> CjZj()
    {
        var costs = Columns.Select(j => voice.Coefficient(j, ownSense: true)).ToList();
        var (cj, zj) = (Var("c_j"), Var("z_j"));
        return
        [
            [
                Cell.Blank,
                Heading(cj),
                .. Boxed(costs.Select((cost, j) => new Cell(WithM(cost.Plain, cost.OfM), ColumnMarks(j)))),
                new(Phrase.Empty, Marks.RuleLeft),
            ],
            [
                Heading(Var("c_B")),
                Heading($"basis", Marks.Aside),
                .. Boxed(Columns.Select(Name)),
                Heading(Var("b"), Marks.RuleLeft),
                .. RatioHeading(),
            ],
            .. Rows.Select(i =>
                (List<Cell>)
                    [
                        .. Ruled(
                            i == 0,
                            [
                                new(WithM(costs[tableau.BasicColumns[i]].Plain, costs[tableau.BasicColumns[i]].OfM)),
                                Basic(i),
                                .. Boxed(Entries(i)),
                                Value(i),
                            ]
                        ),
                        .. RatioOf(i),
                    ]
            ),
            Ruled(
                true,
                [
                    Cell.Blank,
                    Heading(zj),
                    .. Boxed(
                        Columns.Select(j => new Cell(
                            WithM(Priced(j, cost => cost.Plain), Priced(j, cost => cost.OfM)),
                            ColumnMarks(j)
                        ))
                    ),
                    new(voice.Value(ownSense: true), Marks.RuleLeft),
                ]
            ),
            [Cell.Blank, Heading($"{cj} − {zj}"), .. Boxed(Columns.Select(Price)), new(Phrase.Empty, Marks.RuleLeft)],
            .. ColumnRatios([Cell.Blank, Caption($"ratio")], []),
        ];

        Fraction Priced(int j, Func<(Fraction Plain, Fraction OfM), Fraction> part) =>
            Rows.Select(i => part(costs[tableau.BasicColumns[i]]) * tableau.Rows[i][j]).Total();
    }

    private List<List<Cell>> Dictionary()
    {
        var free = tableau.NonBasicColumns.ToList();
        var names = free.ConvertAll(j => tableau.Form.Names[j]);
        var objective =
            tableau.ObjectiveKind == ObjectiveKind.Penalised
                ? free.SelectMany(j =>
                    tableau.Penalty?.Sign(j) == 0
                        ? Terms([voice.Sign * tableau.CostRow[j]], j)
                        : [new($"+"), new($"({voice.Price(j)}){Var(tableau.Form.Names[j])}")]
                )
                : free.SelectMany(j => Terms([voice.Sign * tableau.ShownObjective[j]], j));
        List<Cell> pointer =
        [
            Cell.Blank,
            Cell.Blank,
            Cell.Blank,
            .. free.SelectMany(j => (Cell[])[Cell.Blank, j == step.Column ? new($"↓") : Cell.Blank]),
        ];
        return
        [
            .. step.Column is null ? [] : (List<List<Cell>>)[pointer],
            Marked([new(Var(voice.Objective)), new($"="), new(voice.Value(ownSense: true)), .. objective], null),
            .. Rows.Select(i =>
                (List<Cell>)
                    [
                        .. Ruled(
                            i == 0,
                            Marked(
                                [
                                    Basic(i) with
                                    {
                                        Marks = RowMarks(i),
                                    },
                                    new($"=", RowMarks(i)),
                                    Value(i) with
                                    {
                                        Marks = Value(i).Marks & ~Marks.RuleLeft,
                                    },
                                    .. ModelViews.Terms(
                                        [.. free.Select(j => -tableau.Rows[i][j])],
                                        names,
                                        startsSum: false
                                    ),
                                ],
                                i
                            )
                        ),
                        .. RatioOf(i).Select(cell => cell.With(Marks.Aside)),
                    ]
            ),
            .. step.Phase == Phase.Dual && ratios.Count > 0
                ?
                [
                    [
                        Caption($"ratio"),
                        Cell.Blank,
                        Cell.Blank,
                        .. free.SelectMany(j => (Cell[])[Cell.Blank, ColumnRatio(j)]),
                    ],
                ]
                : (List<List<Cell>>)[],
        ];

        IEnumerable<Cell> Terms(Fraction[] coefficient, int j) =>
            ModelViews.Terms(coefficient, [tableau.Form.Names[j]], startsSum: false);

        // After the three leading cells, each variable has a cell for its sign and one for its term.
        List<Cell> Marked(List<Cell> cells, int? i) =>
            [
                .. cells.Select(
                    (cell, k) =>
                        k < 3
                            ? cell
                            : cell.With(
                                (i is { } row ? EntryMarks(row, free[(k - 3) / 2]) : ColumnMarks(free[(k - 3) / 2]))
                                    & (k % 2 == 0 ? ~Marks.None : ~Marks.Pivot)
                            )
                ),
            ];
    }

    private static Cell Heading(Phrase text, Marks marks = Marks.None) => new(text, Marks.Header | marks);

    private static Cell Caption(Phrase text) => new(text, Marks.Header | Marks.Aside | Marks.Right);

    private static List<Cell> Ruled(bool ruled, List<Cell> cells, int except = 0) =>
        [.. cells.Select((cell, k) => ruled && k < cells.Count - except ? cell.With(Marks.RuleAbove) : cell)];

    private static IEnumerable<Cell> Opened(IEnumerable<Cell> cells) =>
        cells.Select((cell, j) => j == 0 ? cell.With(Marks.Opens) : cell);

    private static IEnumerable<Cell> Boxed(IEnumerable<Cell> cells) =>
        cells.Select((cell, j) => j == 0 ? cell.With(Marks.RuleLeft) : cell);

    private Marks ColumnMarks(int j) => j == step.Column ? Marks.Entering : Marks.None;

    private Marks RowMarks(int i) => i == step.Row ? Marks.Leaving : Marks.None;

    private Marks EntryMarks(int i, int j) =>
        RowMarks(i) | ColumnMarks(j) | (i == step.Row && j == step.Column ? Marks.Pivot : Marks.None);

    private Cell Name(int j) =>
        Heading(j == step.Column ? $"{Bold(Var(tableau.Form.Names[j]))}↓" : Var(tableau.Form.Names[j]), ColumnMarks(j));

    private Cell Basic(int i) =>
        Heading(
            i == step.Row && step.IsPivot && !HasRowRatios ? $"{Var(tableau.Basis[i])} ←" : Var(tableau.Basis[i]),
            RowMarks(i)
        );

    private IEnumerable<Cell> Entries(int i) =>
        Columns.Select(j => new Cell($"{tableau.Rows[i][j]}", EntryMarks(i, j)));

    private Cell Value(int i)
    {
        var isDamage = tableau.Rows[i].RightHandSign < 0 && step.Phase == Phase.Main;
        return new Cell($"{tableau.Rows[i].RightHandSide}", Marks.RuleLeft | (isDamage ? Marks.Damage : RowMarks(i)));
    }

    private Cell Price(int j) => new(j == step.Column ? Bold(voice.Price(j)) : voice.Price(j), ColumnMarks(j));

    private Cell[] ObjectiveColumn(Cell cell) => HasObjectiveColumn ? [cell] : [];

    private Cell[] RatioHeading() => HasRowRatios ? [Heading($"ratio", Marks.Aside | Marks.Left)] : [];

    private Cell[] RatioOf(int i) => HasRowRatios ? [RatioCell(step, ratios, i)] : [];

    private Cell ColumnRatio(int j) =>
        new(
            ratios
                .Where(ratio => ratio.Index == j)
                .Select(ratio => j == step.Column ? Bold($"{ratio.Value}") : $"{ratio.Value}")
                .FirstOrDefault()
                ?? Phrase.Empty,
            Marks.Aside | ColumnMarks(j)
        );

    /// <summary>The dual method's ratios, in a row under the columns.</summary>
    private List<List<Cell>> ColumnRatios(Cell[] before, Cell[] after) =>
        step.Phase == Phase.Dual && ratios.Count > 0
            ?
            [
                [.. before, .. Columns.Select(ColumnRatio), .. after],
            ]
            : [];
}
