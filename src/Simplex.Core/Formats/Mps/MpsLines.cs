using System.Runtime.CompilerServices;

namespace Simplex.Formats.Mps;

/// <summary>Walks the lines of an MPS file, splitting each into the fields that are not blank.</summary>
internal sealed class MpsLines(string text)
{
    // This is more than any valid line has.
    private const int MaxFields = 8;

    // Fixed MPS is laid out for punched cards. These are each field's first column and the one after its last, and
    // the column from which a card holds only its sequence number. All are counted from 0.
    private static readonly int[] FieldStarts = [1, 4, 14, 24, 39, 49];
    private static readonly int[] FieldEnds = [3, 12, 22, 36, 47, 61];
    private const int SequenceNumberColumn = 72;

    private readonly Place[] fields = new Place[MaxFields];
    private int nextLineStart;

    /// <summary>The whole line.</summary>
    public Place Whole { get; private set; }

    /// <summary>The number of fields, counted no higher than <see cref="MaxFields"/>.</summary>
    public int Count { get; private set; }

    public int Indent => fields[0].Start - Whole.Start;

    public Place this[int field] => fields[field];

    /// <summary>Moves to the next line that is not blank, and splits it at white space.</summary>
    public bool MoveNext()
    {
        Count = 0;
        while (Count == 0 && nextLineStart < text.Length)
            SplitNextLine();

        return Count > 0;
    }

    /// <summary>Forgets the field at this position and those after it.</summary>
    public void DropFieldsFrom(int field) => Count = field;

    /// <summary>
    /// Splits the line again by the columns of fixed MPS, so that names may hold spaces, and returns the fields that
    /// are filled. Where anything stands between fields or a number holds a space, the line is left as it was and
    /// the result is <see cref="MpsFields.Misaligned"/>.
    /// </summary>
    public MpsFields SplitAtColumns()
    {
        // On most lines each word lies within a field of its own, so the words are the fields already.
        var filled = FieldsOfWords();
        if (filled != MpsFields.Misaligned)
            return filled;

        return SplitCharacterByCharacter();
    }

    private void SplitNextLine()
    {
        var count = 0;
        var at = nextLineStart;
        while (at < text.Length && text[at] != '\n')
        {
            var wordStart = at;
            while (at < text.Length && !IsBlank(text[at]))
                at++;

            if (at == wordStart)
            {
                at++;
            }
            else if (count < fields.Length)
            {
                fields[count] = new Place(wordStart, at - wordStart);
                count++;
            }
        }

        Count = count;
        Whole = new Place(nextLineStart, at - nextLineStart);
        nextLineStart = at + 1;
    }

    /// <summary>The fields that the words fill, or Misaligned unless each word has a field to itself.</summary>
    private MpsFields FieldsOfWords()
    {
        var filled = MpsFields.None;
        var field = 0;
        for (var k = 0; k < Count; k++)
        {
            var word = fields[k];
            var start = word.Start - Whole.Start;
            field = FirstFieldEndingAfter(start, field);

            var mayStartComment = text[word.Start] == '$';
            if (!FitsField(field, start, word.Length) || mayStartComment)
                return MpsFields.Misaligned;

            filled |= FlagOf(field);
            field++;
        }

        // A tab has no fixed width, so a line that holds one has no columns.
        var hasTab = text.AsSpan(Whole.Start, Whole.Length).Contains('\t');
        return hasTab ? MpsFields.Misaligned : filled;
    }

    private MpsFields SplitCharacterByCharacter()
    {
        Span<Place> found = stackalloc Place[FieldStarts.Length];
        var count = 0;
        var filled = MpsFields.None;
        var field = 0;
        var width = Math.Min(Whole.Length, SequenceNumberColumn);
        for (var column = 0; column < width; column++)
        {
            var character = text[Whole.Start + column];
            if (character == '\t')
                return MpsFields.Misaligned;
            if (IsBlank(character))
                continue;

            field = FirstFieldEndingAfter(column, field);
            if (!FitsField(field, column, length: 1))
                return MpsFields.Misaligned;

            var flag = FlagOf(field);
            var mayHoldComment = flag is MpsFields.SecondName or MpsFields.ThirdName;
            if (character == '$' && mayHoldComment && column == FieldStarts[field])
                break;

            var place = new Place(Whole.Start + column, 1);
            var startsField = (filled & flag) == MpsFields.None;
            if (startsField)
            {
                found[count] = place;
                count++;
                filled |= flag;
                continue;
            }

            var followsSpace = found[count - 1].End != place.Start;
            var isName = flag is MpsFields.FirstName or MpsFields.SecondName or MpsFields.ThirdName;
            if (followsSpace && !isName)
                return MpsFields.Misaligned;

            found[count - 1] = found[count - 1].Through(place);
        }

        found[..count].CopyTo(fields);
        Count = count;
        return filled;
    }

    /// <summary>The result is one past the last field where no field ends after the column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstFieldEndingAfter(int column, int earliestField)
    {
        var field = earliestField;
        while (field < FieldEnds.Length && FieldEnds[field] <= column)
            field++;

        return field;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FitsField(int field, int column, int length) =>
        field < FieldEnds.Length && FieldStarts[field] <= column && column + length <= FieldEnds[field];

    private static MpsFields FlagOf(int field) => (MpsFields)(1 << field);

    // The printable ASCII characters run from just after the space to the tilde, and are settled without a call.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBlank(char c) => c <= ' ' || (c > '~' && char.IsWhiteSpace(c));
}
