using System.Text;

namespace Simplex.Cli;

/// <summary>Standard input, as the bytes that a file of the same text would have.</summary>
internal static class ConsoleInput
{
    /// <summary>Ctrl+Z, which ends what is typed on Windows.</summary>
    private const char EndOfText = '\x1a';

    public static Stream Open()
    {
        if (!OperatingSystem.IsWindows() || Console.IsInputRedirected)
            return Console.OpenStandardInput();

        // As bytes, what is typed would come in the console's code page, which may have no ≤ and give = in its place.
        // Choosing UTF-16 reads the characters themselves, and leaves the code page as it is.
        Console.InputEncoding = Encoding.Unicode;
        return new MemoryStream(Encoding.UTF8.GetBytes(ReadTyped(Console.In)));
    }

    /// <summary>The text up to Ctrl+Z. Nothing after it is asked for, since the console would wait for more.</summary>
    public static string ReadTyped(TextReader console)
    {
        var text = new StringBuilder();
        while (console.ReadLine() is { } line)
        {
            var parts = line.Split(EndOfText);
            text.Append(parts[0]).Append('\n');
            if (parts.Length > 1)
                break;
        }

        return text.ToString();
    }
}
