using System.Globalization;
using Simplex.Basics;

namespace Simplex.Formats;

/// <summary>The text of an LP or MPS file, which turns places in it into errors and notes.</summary>
internal sealed class FileText(string text, string? source)
{
    private const int MaxNotesOfAKind = 3;
    private const int ShortDigits = 120;
    private const int MaxLongNumbers = 20_000;
    private readonly List<Diagnostic> notes = [];
    private readonly Dictionary<string, int> notesOfKind = [];
    private int longNumbers;

    public string Text => text;

    /// <summary>The file's name, or null for a cell or a string.</summary>
    public string? Source => source;

    public IReadOnlyList<Diagnostic> Notes => notes;

    public ReadOnlySpan<char> this[Place place] => text.AsSpan(place.Start, place.Length);

    /// <summary>The text at a place, in quotes and fit for a message.</summary>
    public string Quote(Place place) => $"'{Excerpt.Of(this[place])}'";

    /// <summary>The place just after the last thing written.</summary>
    public Place End => new(text.AsSpan().TrimEnd().Length, 0);

    public SimplexException Error(Place place, string message, string? suggestion = null) =>
        new(Remark(Severity.Error, place, message, suggestion));

    /// <summary>Refuses, by name, something that the format can say but a linear program cannot hold.</summary>
    public SimplexException Unsupported(Place place, string things) =>
        Error(place, $"{things} are not supported: only linear models, with or without integer variables, are read.");

    /// <summary>Remarks on a place. A file may do one thing a million times, so only the first few of each <paramref name="kind"/> are kept.</summary>
    public void Note(string kind, Severity severity, Place place, string message, string? suggestion = null)
    {
        var count = notesOfKind[kind] = notesOfKind.GetValueOrDefault(kind) + 1;
        if (count <= MaxNotesOfAKind)
            notes.Add(Remark(severity, place, message, suggestion));
        else if (count == MaxNotesOfAKind + 1)
            notes.Add(Remark(severity, place, message, "Any more like this are not listed."));
    }

    /// <summary>The decimal number at a place.</summary>
    public Fraction Number(Place place)
    {
        var written = this[place];

        // Fortran writes 1.5D3 for 1.5E3.
        if (
            NumberText.ReadDecimal(written, out var value) is { } fault
            && NumberText.ReadDecimal(written.ToString().Replace('D', 'E').Replace('d', 'e'), out value) is not null
        )
            throw Error(place, fault, written.Contains(',') ? "Write a decimal point, and no commas." : null);

        // Six characters can stand for a thousand digits, so the file's size alone does not bound the model's.
        var mayBeLong =
            written.Length > ShortDigits || (written.Length > 4 && written[..^3].ContainsAnyInRange('D', 'e'));
        if (
            mayBeLong
            && 0.3 * Math.Max(value.Numerator.GetBitLength(), value.Denominator.GetBitLength()) > ShortDigits
            && ++longNumbers > MaxLongNumbers
        )
            throw Error(
                place,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The file has more than the limit of {MaxLongNumbers:N0} numbers that run to over {ShortDigits} digits."
                )
            );
        return value;
    }

    public int LineOf(int offset) => text.AsSpan(0, offset).Count('\n') + 1;

    public Diagnostic Remark(Severity severity, Place place, string message, string? suggestion = null) =>
        new(
            severity,
            LineOf(place.Start),
            place.Start - text.AsSpan(0, place.Start).LastIndexOf('\n'),
            place.Length,
            message,
            suggestion,
            source
        );
}

/// <summary>A stretch of a <see cref="FileText"/>.</summary>
internal readonly struct Place(int start, int length)
{
    public readonly int Start = start;
    public readonly int Length = length;

    public int End => Start + Length;

    public Place Through(Place last) => new(Start, last.End - Start);
}
