using Jint;
using Jint.Native;
using Jint.Runtime;

namespace Simplex.Cli.Export.Formulas;

/// <summary>KaTeX, run by a JavaScript interpreter in this process. Nothing is loaded until it is needed.</summary>
internal static class Katex
{
    // Macros can expand without end. A page of matrices in one formula needs under a tenth of either limit.
    private const int MaxStatements = 10_000_000;
    private const long MaxAllocatedBytes = 1024L * 1024 * 1024;

    private const string ErrorPrefix = "KaTeX parse error: ";

    // An engine serves one thread at a time, and grading writes its pages on several.
    private static readonly Lock Turn = new();
    private static readonly Lazy<Engine> Interpreter = new(Load);

    /// <summary>A new set of macros, in which the formulas of one page keep what they define.</summary>
    public static JsValue StartingMacros()
    {
        lock (Turn)
            return Interpreter.Value.Invoke("startingTexMacros");
    }

    /// <exception cref="FormatException">KaTeX cannot read the formula.</exception>
    public static string ToMathml(string tex, bool display, JsValue macros)
    {
        lock (Turn)
        {
            var engine = Interpreter.Value;
            try
            {
                return engine.Invoke("texToMathml", engine.GetValue("katex"), tex, display, macros).AsString();
            }
            catch (JavaScriptException fault) when (fault.Message.StartsWith(ErrorPrefix, StringComparison.Ordinal))
            {
                var cause = fault.Message[ErrorPrefix.Length..].Split([" at position ", " at end of input"], 2, 0)[0];
                throw new FormatException(cause + ".", fault);
            }
            catch (JintException fault)
            {
                throw new FormatException("It is nested too deeply, or its macros expand too far.", fault);
            }
        }
    }

    private static Engine Load()
    {
        var engine = new Engine(options =>
        {
            options.MaxStatements(MaxStatements).LimitMemory(MaxAllocatedBytes);
            options.Constraints.StackOverflowGuard = true;
        });
        return engine.Execute(PageResources.Text("katex.js")).Execute(PageResources.Text("tex.js"));
    }
}
