using System.Globalization;

namespace Simplex.Browser.Notebooks;

/// <summary>Passes one cell's outputs to the page as they are made, each as its kind and then its texts.</summary>
/// <remarks>There are limits, since a flood of output would freeze the page and its Stop button.</remarks>
internal sealed class OutputChannel(Action<string[]> publish)
{
    public const int MaxDisplays = 500;
    public const int MaxPrintedCharacters = 200_000;

    private int displayCount;
    private int printedCharacters;

    /// <summary>Whether a further <see cref="Display"/> would be left out.</summary>
    public bool IsFull => displayCount > MaxDisplays;

    public void Display(IEnumerable<(string MimeType, string Content)> forms)
    {
        if (IsFull)
            return;

        displayCount++;
        if (IsFull)
            publish(["stderr", $"Only the first {MaxDisplays} outputs of a cell are shown.\n"]);
        else
            Publish("display", forms);
    }

    /// <summary>Shows the value of the last expression of some C#.</summary>
    public void Return(IEnumerable<(string MimeType, string Content)> forms) => Publish("result", forms);

    /// <param name="stream">"stdout" or "stderr".</param>
    /// <param name="text">What was written to it.</param>
    public void Print(string stream, string text)
    {
        var room = MaxPrintedCharacters - printedCharacters;
        if (room < 0 || text.Length == 0)
            return;

        printedCharacters += text.Length;
        publish([stream, text.Length <= room ? text : text[..room]]);
        if (text.Length > room)
            publish(["stderr", "\nOnly the first 200,000 characters that a cell prints are shown.\n"]);
    }

    public void ReportProgress(string line) => publish(["progress", line]);

    /// <summary>Gives the page HTML with a library that outputs need. It is not saved with the notebook.</summary>
    public void SupplyLibrary(string html) => publish(["library", html]);

    /// <summary>Says that a part of the cell has left a named result or, with no name, the state of homework.</summary>
    public void Keep(int partIndex, string name) =>
        publish(["keep", partIndex.ToString(CultureInfo.InvariantCulture), name]);

    private void Publish(string kind, IEnumerable<(string MimeType, string Content)> forms)
    {
        var message = new List<string> { kind };
        foreach (var (mimeType, content) in forms)
        {
            message.Add(mimeType);
            message.Add(content.Replace("\r\n", "\n", StringComparison.Ordinal));
        }

        publish([.. message]);
    }
}
