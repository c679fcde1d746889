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
        if (Count % PageSize == 0)
            pages.Add(new Item[PageSize]);
        pages[^1][Count % PageSize] = new Item(value, column, row.Latest);
        (row.Latest, row.LatestColumn) = (Count++, column);
        row.Length++;
    }

    /// <summary>A row's entries in the order read. A column may be in several.</summary>
    public Entry[] EntriesOf(FileRow row)
    {
        var entries = new Entry[row.Length];
        for (int k = entries.Length - 1, at = row.Latest; k >= 0; k--)
        {
            var item = pages[at / PageSize][at % PageSize];
            (entries[k], at) = (new Entry(item.Column, item.Value), item.Previous);
        }

        return entries;
    }

    private readonly record struct Item(Fraction Value, int Column, int Previous);
}
