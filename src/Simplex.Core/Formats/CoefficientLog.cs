using Simplex.Basics;

namespace Simplex.Formats;

/// <summary>
/// The coefficients of a file in the order read, each linked to the one before it in its row.
/// They are kept in pages, so that nothing is copied as the rows grow side by side.
/// </summary>
internal sealed class CoefficientLog
{
    private const int PageSize = 1024;
    private readonly List<Item[]> pages = [];

    public int Count { get; private set; }

    public void Add(FileRow row, int column, Fraction value)
    {
        var positionInPage = Count % PageSize;
        if (positionInPage == 0)
            pages.Add(new Item[PageSize]);
        pages[^1][positionInPage] = new Item(value, column, PreviousInRow: row.LastPosition);

        row.LastPosition = Count;
        row.LastColumn = column;
        row.EntryCount++;
        Count++;
    }

    /// <summary>A row's entries in the order read. A column may be in several.</summary>
    public Entry[] EntriesOf(FileRow row)
    {
        // The links run backwards, so the array is filled from its end.
        var entries = new Entry[row.EntryCount];
        var position = row.LastPosition;
        for (var k = entries.Length - 1; k >= 0; k--)
        {
            var item = pages[position / PageSize][position % PageSize];
            entries[k] = new Entry(item.Column, item.Value);
            position = item.PreviousInRow;
        }

        return entries;
    }

    private readonly record struct Item(Fraction Value, int Column, int PreviousInRow);
}
