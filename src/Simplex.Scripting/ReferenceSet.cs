using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Simplex.Scripting;

/// <summary>
/// The assemblies that cells are compiled against. Each must be fetched, so the set starts with what most cells use,
/// and grows when a cell names another or the compiler misses one.
/// </summary>
internal sealed partial class ReferenceSet
{
    // The compiler's errors that name an assembly which is not referenced.
    private static readonly string[] MissingAssemblyErrors = ["CS0012", "CS1069", "CS1070", "CS7069"];

    private static readonly string[] Usual =
    [
        "System.Private.CoreLib",
        "System.Runtime",
        "netstandard",
        "System.Collections",
        "System.Collections.Concurrent",
        "System.Collections.Immutable",
        "System.Console",
        "System.Linq",
        "System.Memory",
        "System.ObjectModel",
        "System.Runtime.Numerics",
        "System.Text.RegularExpressions",
        "System.Threading",
        "System.Threading.Tasks.Parallel",
        "Simplex.Core",
        "Simplex.Rendering",
        "Simplex.Interactive",
        "Simplex.Scripting",
    ];

    private static readonly string[] ForCharts = ["Plotly.NET", "Plotly.NET.CSharp", "FSharp.Core", "DynamicObj"];

    // What a word needs, where the word is not itself the name of that assembly.
    private static readonly Dictionary<string, string[]> NeededByWord = new()
    {
        ["Plotly"] = ForCharts,
        ["ToChart"] = ForCharts,
        ["dynamic"] = ["Microsoft.CSharp", "System.Linq.Expressions"],
        ["AsParallel"] = ["System.Linq.Parallel"],
        ["AsQueryable"] = ["System.Linq.Queryable"],
        ["Xml"] = ["System.Private.Xml", "System.Private.Xml.Linq"],
    };

    private readonly AssemblyShelf shelf;
    private readonly Dictionary<string, MetadataReference> references = [];

    public ReferenceSet(AssemblyShelf shelf)
    {
        this.shelf = shelf;
        Add(Usual);
    }

    public ImmutableArray<MetadataReference> All => [.. references.Values];

    /// <summary>Adds what some code names, as with <c>using System.Text.Json;</c>.</summary>
    public void AddNamedIn(string code)
    {
        foreach (var dottedName in DottedName().Matches(code).Select(match => match.Value))
        {
            var words = dottedName.Split('.');
            Add(words.SelectMany(word => NeededByWord.GetValueOrDefault(word, [])));
            Add(Enumerable.Range(2, words.Length - 1).Select(count => string.Join('.', words[..count])));
        }
    }

    /// <summary>Adds what the compiler says is missing, and returns whether there was any such assembly.</summary>
    public bool AddMissedBy(IEnumerable<Microsoft.CodeAnalysis.Diagnostic> errors)
    {
        var countBefore = references.Count;
        foreach (var error in errors.Where(error => MissingAssemblyErrors.Contains(error.Id)))
        {
            var names = AssemblyInMessage().Matches(error.GetMessage(CultureInfo.InvariantCulture));
            Add(names.Select(name => name.Groups[1].Value));
        }

        return references.Count > countBefore;
    }

    private void Add(IEnumerable<string> names)
    {
        foreach (var name in names.Where(name => shelf.Names.Contains(name) && !references.ContainsKey(name)))
        {
            var image = ImmutableCollectionsMarshal.AsImmutableArray(shelf.Read(name));
            references[name] = MetadataReference.CreateFromImage(image);
        }
    }

    [GeneratedRegex(@"\w+(\.\w+)*")]
    private static partial Regex DottedName();

    [GeneratedRegex(@"'([\w.]+), Version=")]
    private static partial Regex AssemblyInMessage();
}
