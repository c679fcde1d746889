using System.Globalization;
using Simplex.Basics;
using Simplex.Homework.Assigning;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Notebooks;

namespace Simplex.Benchmarks;

/// <summary>Whole runs of <c>simplex grade</c> on classes of several sizes, with ten exercises of every kind and about a third of the answers wrong.</summary>
internal sealed class GradingBenchmark : IBenchmark
{
    private const int Runs = 3;
    private const double MaxSeconds = 30;

    private const string Master = """
        #!simplex-exercise solve
        generate --variables 2 --constraints 3
        #!simplex-exercise solve
        generate --variables 3 --constraints 3 --kind many-optima,two-phase,unbounded,infeasible
        #!simplex-exercise formulate
        let price = 6..9
        let cells = 90..115
        > Players sell at {{price}}, and there are {{cells}} cells.
        max {{price}} players + 5 clocks; cells: 2 players + clocks <= {{cells}}; 4 players + 3 clocks <= 240
        #!simplex-exercise formulate
        let need = 10..40
        > The mix needs {{need}} units of protein.
        min 2 oats + 3 beans + 5 peas; oats + 3 beans + 4 peas >= {{need}}; 2 oats + beans + peas >= 12; oats + beans + peas <= 50
        #!simplex-exercise pivot
        generate --variables 2 --constraints 3
        #!simplex-exercise pivot --rule dantzig
        generate --variables 3 --constraints 3
        #!simplex-exercise standard-form
        generate --variables 3 --constraints 3 --kind two-phase
        #!simplex-exercise basis
        generate --variables 3 --constraints 3
        #!simplex-exercise dual
        generate --variables 3 --constraints 3 --kind two-phase
        #!simplex-exercise sensitivity
        generate --variables 3 --constraints 3
        """;

    public string Name => "grading";

    public string Title => "Grading a class";

    public bool Run(string[] arguments)
    {
        using var scratch = new Scratch();
        File.WriteAllText(scratch.PathOf("master.dib"), Master);
        int[] sizes = [50, 125, 250, 500];
        var spotless = Array.ConvertAll(sizes, size => Prepare(scratch, size));

        // The sizes take turns, so that a busy spell on the machine does not bend the line.
        var runs = Enumerable
            .Range(0, Runs)
            .Select(_ => Array.ConvertAll(sizes, size => Grade(scratch, size)))
            .ToList();
        double[] seconds = [.. sizes.Select((_, k) => Bench.Median(runs.Select(run => run[k])))];
        Bench.Table(
            ["submissions", "seconds", "ms for each one more"],
            sizes.Select(
                (size, k) =>
                    (string[])
                        [
                            size.ToString(CultureInfo.InvariantCulture),
                            Figure(seconds[k]),
                            k == 0 ? "" : Figure(1000 * (seconds[k] - seconds[k - 1]) / (size - sizes[k - 1])),
                        ]
            )
        );
        return seconds[^1] < MaxSeconds
            && sizes.Zip(spotless).All(each => IsMarkedRightly(scratch, each.First, each.Second));
    }

    private static double Grade(Scratch scratch, int size)
    {
        Console.Error.WriteLine($"{size} submissions");
        string[] command =
        [
            "grade",
            scratch.PathOf("master.dib"),
            scratch.PathOf($"in-{size}"),
            "--out",
            scratch.PathOf($"out-{size}"),
            "--force",
        ];
        return ProcessRun.Of(Bench.Tool, command, TimeSpan.FromSeconds(4 * MaxSeconds)).Seconds;
    }

    private static bool IsMarkedRightly(Scratch scratch, int size, List<string> spotless)
    {
        var totals = File.ReadLines(scratch.PathOf($"out-{size}/gradebook.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToDictionary(cells => cells[0], cells => cells[2]);
        return totals.Count == size
            && spotless.TrueForAll(id => totals[id] == "10")
            && totals.Values.Count(total => total == "10") < size / 2;
    }

    private static string Figure(double value) => value.ToString("0.0", CultureInfo.InvariantCulture);

    /// <summary>Writes a class's submissions, and returns the ids of every tenth student, who has everything right.</summary>
    private static List<string> Prepare(Scratch scratch, int size)
    {
        var (master, random) = (Homework.Assigning.Master.Load(scratch.PathOf("master.dib")), new Random(1));
        var students = Enumerable.Range(0, size).Select(k => new Student(Naming.Numbered("s", 1000 + k))).ToList();
        foreach (var (k, student) in students.Index())
        {
            var questions = master.Draw(student);
            var notebook = Handout.For(master, student, questions, isPractice: false);
            foreach (
                var (at, question) in notebook
                    .Cells.Index()
                    .Where(cell => cell.Item.Id is not null)
                    .Select(cell => cell.Index)
                    .ToList()
                    .Zip(questions)
            )
                notebook.Cells[at] = notebook.Cells[at] with
                {
                    Source =
                        $"{notebook.Cells[at].Source.Split('\n')[0]}\n{Answer(question, k % 10 > 0 && random.Next(3) == 0 ? random : null)}",
                };
            NotebookFile.Save(notebook, scratch.PathOf($"in-{size}/{student.FileStem(master.Header.Name)}.ipynb"));
        }

        return [.. students.Where((_, k) => k % 10 == 0).Select(student => student.Id)];
    }

    /// <summary>The right answer, or with dice the same with one digit of a number changed.</summary>
    private static string Answer(Question question, Random? random)
    {
        var text = question.RightAnswer.ToCharArray();
        var digits = Enumerable
            .Range(1, text.Length - 1)
            .Where(i => char.IsAsciiDigit(text[i]) && !char.IsLetter(text[i - 1]))
            .ToList();
        if (random is not null && digits.Count > 0 && digits[random.Next(digits.Count)] is var at)
            text[at] = text[at] == '9' ? '8' : (char)(text[at] + 1);
        return new string(text);
    }
}
