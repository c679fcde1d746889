using System.Reflection;

namespace Simplex.Rendering.Notebooks;

/// <summary>The versions that this release is and pins.</summary>
internal static class Release
{
    /// <summary>The last release of the dotnet-interactive tool.</summary>
    public const string HostVersion = "1.0.712001";

    public static string Version { get; } =
        typeof(Release).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
}
