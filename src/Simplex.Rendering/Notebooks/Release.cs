using System.Reflection;

namespace Simplex.Rendering.Notebooks;

/// <summary>The version of this release, and that of the host which it pins.</summary>
internal static class Release
{
    /// <summary>The last release of the dotnet-interactive tool.</summary>
    public const string HostVersion = "1.0.712001";

    public static string Version { get; } = ReadVersion();

    private static string ReadVersion()
    {
        var attribute = typeof(Release).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
        return attribute.InformationalVersion;
    }
}
