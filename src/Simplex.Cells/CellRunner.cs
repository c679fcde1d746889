using System.Diagnostics;
using System.Globalization;
using Simplex.Basics;
using Simplex.Cells.Hosting;
using Simplex.Cells.Magics;
using Simplex.Homework.Setting;
using Simplex.Rendering.Notebooks;

namespace Simplex.Cells;

/// <summary>Runs the cells of one notebook, and keeps what they leave for later cells.</summary>
/// <remarks>
/// A host hands each cell to <see cref="Run"/>. Where .NET Interactive shares a cell with other languages, it
/// calls the stages itself: <see cref="CheckSolveParts"/>, <see cref="RunEmptyParts"/> and <see cref="RunPart"/>.
/// Each of these methods returns why the cell failed, or null if it did not.
/// </remarks>
internal sealed class CellRunner
{
    private readonly NotebookState state = new();

    /// <summary>The solutions that <c>--name</c> has kept.</summary>
    public NamedResults Results => state.Results;

    /// <summary>
    /// Runs a whole cell as <see cref="CellIntent"/> reads it, as far as its first failure. What was shown before a
    /// failure stays.
    /// </summary>
    public CellFailure? Run(string typedText, ICellHost host)
    {
        var start = Stopwatch.GetTimestamp();
        var intent = CellIntent.Of(typedText);
        host.ShowNotes(intent.Notes);
        var failure = RunParts(intent.Text, host);
        if (intent.IsTimed)
            ShowWallTime(Stopwatch.GetElapsedTime(start), host);
        return failure;
    }

    /// <summary>Ends a timed cell, in the words of .NET Interactive's own <c>#!time</c>.</summary>
    public static void ShowWallTime(TimeSpan elapsed, ICellHost host)
    {
        var text = string.Create(CultureInfo.InvariantCulture, $"Wall time: {elapsed.TotalMilliseconds}ms");
        host.Show(new CellOutput(text, [(MimeTypes.PlainText, text)]));
    }

    private CellFailure? RunParts(string cellText, ICellHost host)
    {
        var parts = CellSplitter.Split(cellText);

        // 1. Refuse a cell with a wrong magic line before any of it has run.
        if (CheckNames(parts.Select(part => part.Magic)) is { } wrongName)
            return wrongName;
        if (CheckSolveParts(cellText) is { } wrongLine)
            return wrongLine;

        // 2. Run the homework magics that have nothing under them. .NET Interactive has no command for them at their
        //    own place, so they run first there, and a notebook must mean the same in every host.
        foreach (var magic in MagicTable.Homework)
        {
            if (RunEmptyParts(magic, cellText, host) is { } failure)
                return failure;
        }

        // 3. Run the rest from top to bottom.
        foreach (var part in parts)
        {
            var hasRun = part.IsEmpty && MagicTable.IsHomework(part.Magic);
            if (hasRun)
                continue;
            if (RunPart(part, host) is { } failure)
                return failure;
        }

        return null;
    }

    /// <summary>Checks that each name is that of a magic.</summary>
    public static CellFailure? CheckNames(IEnumerable<string> names)
    {
        var unknown = names.FirstOrDefault(name => MagicTable.Find(name) is null);
        return unknown is null ? null : UnknownMagic(unknown);
    }

    /// <summary>For a cell that a host cannot read: checks that it is no problem under a name such as #!lp.</summary>
    public static CellFailure? CheckMagicOverProblem(string cellText)
    {
        if (
            MagicPart.AllIn(MagicSpelling.Mend(cellText)).Take(2).ToList() is not [var part]
            || !BareProblem.Is(part.Body)
        )
            return null;

        var isOurs = part.Magic.StartsWith(SolveMagic.Name, StringComparison.Ordinal);
        return isOurs ? null : new CellFailure($"A linear program goes under #!simplex, not {Excerpt.Of(part.Magic)}.");
    }

    /// <summary>Checks that each <c>#!simplex</c> of a cell has text under it, and options that can be read.</summary>
    public static CellFailure? CheckSolveParts(string cellText) =>
        CellFailure.Catch(() =>
        {
            foreach (var part in CellSplitter.Split(cellText).Where(part => part.Magic == SolveMagic.Name))
                SolveMagic.Check(part);
        });

    /// <summary>
    /// Runs each part of a cell in which a homework magic has nothing under it. Such a part still means something:
    /// an empty answer is a blank one, and an empty assertion checks an exercise that was set before.
    /// </summary>
    public CellFailure? RunEmptyParts(MagicSpec magic, string cellText, ICellHost host) =>
        CellFailure.Catch(() =>
        {
            foreach (var part in MagicPart.AllIn(cellText, magic.Name).Where(part => part.IsEmpty))
                magic.Run(state, part, host);
        });

    /// <summary>Runs one magic on the text under it.</summary>
    public CellFailure? RunPart(MagicPart part, ICellHost host)
    {
        if (MagicTable.Find(part.Magic) is not { } magic)
            return UnknownMagic(part.Magic);

        return CellFailure.Catch(() => magic.Run(state, part, host));
    }

    private static CellFailure UnknownMagic(string name)
    {
        var known = string.Join(", ", MagicTable.All.Select(magic => magic.Name));
        return new CellFailure($"There is no magic '{Excerpt.Of(name)}' here. The magics are {known}.");
    }
}
