namespace Simplex.Scripting;

/// <summary>The assemblies that C# cells may use. In a browser, reading one fetches it.</summary>
/// <param name="Names">Their names, without ".dll".</param>
/// <param name="Read">Gives the file of one of them.</param>
internal sealed record AssemblyShelf(IReadOnlySet<string> Names, Func<string, byte[]> Read);
