using System.Runtime.CompilerServices;

namespace Simplex.Formats.Mps;

/// <summary>Walks the lines of an MPS file, splitting each into the fields that are not blank.</summary>
internal sealed class MpsLines(string text)
{
    // Fixed MPS is laid out for punched cards: these are each field's first column and the one after its last, counted from 0.
    private static readonly int[] CardStarts = [1, 4, 14, 24, 39, 49];
    private static readonly int[] CardEnds = [3, 12, 22, 36, 47, 61];
    private const int SequenceNumberColumn = 72;

    private readonly Place[] fields = new Place[8];
    private int next;

    /// <summary>The whole line.</summary>
    public Place Line { get; private set; }

    /// <summary>The number of fields. More than any line should have are counted as 8.</summary>
    public int Count { get; set; }

    public int Indent => fields[0].Start - Line.Start;

    public Place this[int field] => fields[field];

    /// <summary>Moves to the next line that is not blank, and splits it at white space.</summary>
    public bool MoveNext()
    {
        var count = 0;
        while (count == 0 && next < text.Length)
        {
            var at = next;
            while (at < text.Length && text[at] != '\n')
            {
                var start = at;
                while (at < text.Length && !IsBlank(text[at]))
                    at++;
                if (at == start)
                    at++;
                else if (count < fields.Length)
                    fields[count++] = new Place(start, at - start);
            }

            Line = new Place(next, at - next);
            next = at + 1;
        }

        Count = count;
        return count > 0;
    }

    /// <summary>
    /// Splits the line by the card's columns, so that names may hold spaces. Returns the fields that are filled, with bit k
    /// for field k + 1, or −1, leaving the line as it was, where anything stands between fields or a number holds a space.
    /// </summary>
    public int SplitAtColumns()
    {
        if (FieldsOfWords() is var simple and >= 0)
            return simple;

        Span<Place> found = stackalloc Place[CardStarts.Length];
        int count = 0,
            filled = 0,
            field = 0;
        for (var at = 0; at < Math.Min(Line.Length, SequenceNumberColumn); at++)
        {
            var c = text[Line.Start + at];
            if (c == '\t')
                return -1;
            if (IsBlank(c))
                continue;

            while (field < CardEnds.Length && at >= CardEnds[field])
                field++;
            if (field == CardEnds.Length || at < CardStarts[field])
                return -1;
            if (c == '$' && field is 2 or 4 && at == CardStarts[field])
                break;

            var character = new Place(Line.Start + at, 1);
            if ((filled & (1 << field)) == 0)
                found[count++] = character;
            else if (field is 1 or 2 or 4 || found[count - 1].End == character.Start)
                found[count - 1] = found[count - 1].Through(character);
            else
                return -1;
            filled |= 1 << field;
        }

        found[..count].CopyTo(fields);
        Count = count;
        return filled;
    }

    // On most lines each word lies within a field of its own, so the words are the fields already. Otherwise this is −1.
    private int FieldsOfWords()
    {
        var filled = 0;
        for (int k = 0, field = 0; k < Count; k++, field++)
        {
            int start = fields[k].Start - Line.Start,
                end = start + fields[k].Length;
            while (field < CardEnds.Length && start >= CardEnds[field])
                field++;
            if (
                field == CardEnds.Length
                || start < CardStarts[field]
                || end > CardEnds[field]
                || text[fields[k].Start] == '$'
            )
                return -1;
            filled |= 1 << field;
        }

        return text.AsSpan(Line.Start, Line.Length).Contains('\t') ? -1 : filled;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(char c) => c <= ' ' || (c > '~' && char.IsWhiteSpace(c));
}
