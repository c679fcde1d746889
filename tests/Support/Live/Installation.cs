using System.Diagnostics;
using Simplex.Cli.Lab;
using Simplex.Rendering.Notebooks;

namespace Simplex.Tests.Support;

/// <summary>
/// The product as a student gets it, made once for a test run: cloned from a git URL, packed, installed as a tool,
/// the clone deleted, and <c>simplex lab --no-launch</c> run in an empty folder. It all happens under a new home
/// folder, with an empty NuGet cache. With SIMPLEX_TEST_KEEP naming a folder, that folder is kept from run to run
/// and the checkout's own build is used, which is much quicker.
/// </summary>
internal sealed class Installation
{
    private static readonly string KeptFolder = Environment.GetEnvironmentVariable("SIMPLEX_TEST_KEEP");
    private static readonly Lazy<Task<Installation>> Instance = new(Make);
    private readonly string root;

    private Installation(string root) => this.root = root;

    /// <summary>Whether the checkout's own build stands in for the installed tool.</summary>
    public static bool IsKept => KeptFolder is not null;

    public string Home => Path.Combine(root, "home");

    /// <summary>The folder that got the notebooks.</summary>
    public string Course => Path.Combine(root, "my course");

    /// <summary>What <c>dotnet pack</c> gave.</summary>
    public string Packages =>
        KeptFolder is null ? Path.Combine(root, "packed") : Path.Combine(Places.Root, "artifacts", "packages");

    public string NuGetCache => Path.Combine(Home, ".nuget", "packages");

    public string Kernelspec => Path.Combine(Home, "jupyter", "kernels", Notebook.KernelspecName, "kernel.json");

    /// <summary>A test that calls this must be skippable.</summary>
    public static Task<Installation> Get()
    {
        Places.Require(Programs.Find("jupyter-nbconvert") is not null, "Jupyter's nbconvert is not on the PATH.");
        Places.Require(Programs.Find("git") is not null, "Git is not on the PATH.");
        return Instance.Value;
    }

    /// <summary>The installed tool, in the course folder.</summary>
    public ProcessStartInfo Simplex(params string[] arguments)
    {
        if (KeptFolder is not null)
            return AsStudent(Child.Simplex(arguments));

        return AsStudent(Child.Of(Path.Combine(root, "tool", "simplex"), arguments));
    }

    /// <summary>A Jupyter command, such as nbconvert, in the course folder.</summary>
    public ProcessStartInfo Jupyter(string command, params string[] arguments) =>
        AsStudent(Child.Of(Programs.Find("jupyter-" + command), arguments));

    /// <summary>
    /// Executes notebooks of the course folder through real Jupyter, each on a new kernel, and reads them back. Every
    /// cell must succeed.
    /// </summary>
    public async Task<IReadOnlyList<Notebook>> Execute(params string[] paths)
    {
        string[] options = ["--to", "notebook", "--execute", "--inplace", "--ExecutePreprocessor.startup_timeout=300"];
        var result = await Jupyter("nbconvert", [.. options, .. paths]).Run();
        result.Succeeded();
        return [.. paths.Select(path => NotebookFile.Load(Path.Combine(Course, path)))];
    }

    /// <summary>
    /// Saves a new notebook in the course folder: the cell that loads the extension, then these. Returns its name.
    /// </summary>
    public string NewNotebook(params string[] cells)
    {
        var name = $"test-{Guid.NewGuid():N}.ipynb";
        var codeCells = cells.Prepend(Notebook.LoadLine).Select(code => new NotebookCell(CellKind.Code, code));
        NotebookFile.Save(new Notebook { Cells = [.. codeCells] }, Path.Combine(Course, name));
        return name;
    }

    /// <summary>Makes a process see only the new home folder.</summary>
    public ProcessStartInfo AsStudent(ProcessStartInfo start)
    {
        foreach (var name in start.Environment.Keys.Where(IsOutsideSetting).ToList())
            start.Environment.Remove(name);
        foreach (var name in new[] { "HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "DOTNET_CLI_HOME" })
            start.Environment[name] = Home;

        start.Environment["NUGET_PACKAGES"] = NuGetCache;
        start.Environment["SIMPLEX_HOME"] = Path.Combine(Home, "simplex");
        start.Environment["JUPYTER_DATA_DIR"] = Path.Combine(Home, "jupyter");
        start.Environment["DOTNET_ROOT"] = Path.GetDirectoryName(Dotnet.Executable);
        start.Environment["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false";
        start.Environment["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false";
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.WorkingDirectory = Course;
        return start;
    }

    /// <summary>Whether an environment variable could lead a process to the real user's folders or tools.</summary>
    private static bool IsOutsideSetting(string name)
    {
        string[] prefixes = ["XDG_", "JUPYTER", "MSBUILD", "NUGET_FALLBACK"];
        return prefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
    }

    private static async Task<Installation> Make()
    {
        var scratch = KeptFolder is null ? new Scratch() : null;
        TestRun.AtEnd(() => Task.Run(() => scratch?.Dispose()));

        var installation = new Installation(KeptFolder ?? scratch.Folder);
        if (Directory.Exists(installation.Course))
            Directory.Delete(installation.Course, recursive: true);
        Directory.CreateDirectory(installation.Course);
        Directory.CreateDirectory(installation.Home);

        // What `pip install --user` installs is found through the home folder, which is a new one here.
        var nbconvert = await installation.Jupyter("nbconvert", "--version").Run();
        Places.Require(nbconvert.Status == 0, "Jupyter's nbconvert does not start under a new home folder.");
        if (KeptFolder is null)
            await installation.InstallTool();

        var setUp = await installation.Simplex("lab", "--no-launch").Run();
        setUp.Succeeded();
        return installation;
    }

    private async Task InstallTool()
    {
        var clone = Path.Combine(root, "clone");
        await CloneWorkingTree(clone);

        await RunAsStudent(
            Dotnet.Executable,
            "pack",
            Path.Combine(clone, "src", "Simplex.Cli"),
            "--output",
            Packages,
            "-p:RunAnalyzers=false",
            "--disable-build-servers"
        );
        await RunAsStudent(
            Dotnet.Executable,
            "tool",
            "install",
            "Simplex.Cli",
            "--version",
            Release.Version,
            "--source",
            Packages,
            "--tool-path",
            Path.Combine(root, "tool")
        );

        // Building filled the cache, and a student's is empty.
        foreach (var file in Directory.GetFiles(Path.Combine(clone, ".git"), "*", SearchOption.AllDirectories))
            File.SetAttributes(file, FileAttributes.Normal);
        Directory.Delete(clone, recursive: true);
        Directory.Delete(NuGetCache, recursive: true);
    }

    // The working tree is committed to a repository of its own, so that the tests see what is not committed yet.
    private async Task CloneWorkingTree(string clone)
    {
        var origin = Path.Combine(root, "origin.git");
        string[] git =
        [
            "--git-dir",
            origin,
            "--work-tree",
            Places.Root,
            "-C",
            Places.Root,
            "-c",
            "user.name=test",
            "-c",
            "user.email=test@example.invalid",
        ];
        await RunAsStudent("git", "init", "--quiet", "--bare", origin);
        await RunAsStudent("git", [.. git, "add", "--all"]);
        await RunAsStudent("git", [.. git, "commit", "--quiet", "--message", "The working tree"]);
        await RunAsStudent("git", "clone", "--quiet", new Uri(origin).AbsoluteUri, clone);
    }

    private async Task RunAsStudent(string program, params string[] arguments)
    {
        var result = await AsStudent(Child.Of(program, arguments)).Run();
        result.Succeeded();
    }
}
