using System.Reflection;
using Simplex.Formats.Files;
using Simplex.Interactive.Preloading;

namespace Simplex.Cli.Lab;

/// <summary>
/// The program that Jupyter starts, with the libraries that it loads. They are copies of this program's own, so they
/// are precompiled where it is, and they outlast a checkout or the installed tool.
/// </summary>
internal static class KernelFolder
{
    private const string Launcher = "Simplex.Launcher";

    /// <summary>Brings the folder up to date, and returns the path of the program.</summary>
    public static string Install(string home)
    {
        var staging = Path.Combine(home, "work");
        Folders.DeleteIfPresent(staging);

        string[] names = [Launcher, .. PackageStore.Packages, .. PreloadedPackages.Dependencies];
        foreach (var name in names)
        {
            SafeFile.Write(Path.Combine(staging, name + ".dll"), File.ReadAllBytes(Assembly.Load(name).Location));

            // C#'s completions show the documentation that lies beside an assembly.
            var documentation = Path.Combine(AppContext.BaseDirectory, name + ".xml");
            if (File.Exists(documentation))
                SafeFile.Write(Path.Combine(staging, name + ".xml"), File.ReadAllBytes(documentation));
        }

        var folder = Path.Combine(home, "kernel");
        PackageFolder.Mirror(staging, folder);
        Directory.Delete(staging, recursive: true);
        return Path.Combine(folder, Launcher + ".dll");
    }
}
