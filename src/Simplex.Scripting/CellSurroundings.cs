using System.Text;
using Simplex.Browser.Notebooks;

namespace Simplex.Scripting;

/// <summary>Gives a C# cell its folder, its console and <c>display</c>, for as long as it runs.</summary>
internal sealed class CellSurroundings : IDisposable
{
    private readonly string previousFolder = Directory.GetCurrentDirectory();
    private readonly TextWriter previousOutput = Console.Out;
    private readonly TextWriter previousError = Console.Error;

    public CellSurroundings(string folder, OutputChannel outputs, ValueDisplay display)
    {
        Directory.SetCurrentDirectory(folder);
        Console.SetOut(new StreamToPage("stdout", outputs));
        Console.SetError(new StreamToPage("stderr", outputs));
        Display = display;
    }

    /// <summary>Where the running cell shows values. Null between cells.</summary>
    public static ValueDisplay? Display { get; private set; }

    public void Dispose()
    {
        Display = null;
        Console.SetOut(previousOutput);
        Console.SetError(previousError);
        Directory.SetCurrentDirectory(previousFolder);
    }

    private sealed class StreamToPage(string stream, OutputChannel outputs) : TextWriter
    {
        public override Encoding Encoding => Encoding.Unicode;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void Write(string? value) => outputs.Print(stream, value ?? "");

        public override void WriteLine() => Write("\n");

        public override void WriteLine(string? value) => Write(value + "\n");
    }
}
