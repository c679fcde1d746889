namespace Simplex.Cli.Export;

/// <summary>The style sheets and scripts embedded in the command.</summary>
internal static class PageResources
{
    public static string Text(string file)
    {
        using var reader = new StreamReader(typeof(PageResources).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
