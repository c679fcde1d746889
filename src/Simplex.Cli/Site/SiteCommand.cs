using System.CommandLine;
using System.Net;

namespace Simplex.Cli.Site;

/// <summary><c>simplex site</c>: writes a course's notebooks as a site on which they run in the browser.</summary>
internal sealed class SiteCommand : Command
{
    private const string DefaultTitle = "Linear programming";

    private readonly Argument<string[]> pathsArgument = PathArguments.Several(
        "PATH",
        "The notebooks to publish, or folders of them."
    );

    private readonly Option<string> outOption = PathArguments.Option(
        "--out",
        "DIR",
        "The site's folder: a new one, or one that this command wrote before.",
        isRequired: true
    );

    private readonly Option<string> titleOption = new("--title")
    {
        HelpName = "TEXT",
        Description = $"The course's name; {DefaultTitle} by default.",
    };

    private readonly Option<bool> serveOption = new("--serve")
    {
        Description = "Then show the site to this computer alone, until Ctrl+C.",
    };

    private readonly Option<int?> portOption = new("--port")
    {
        HelpName = "N",
        Description = $"The port for --serve; by default the first free one from {SiteServer.UsualPort}.",
    };

    public SiteCommand()
        : base("site", "Write a static site on which students run the notebooks in their browser.")
    {
        Add(pathsArgument);
        Add(outOption);
        Add(titleOption);
        Add(serveOption);
        Add(portOption);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var output = parsed.InvocationConfiguration.Output;
        var log = parsed.InvocationConfiguration.Error;
        var paths = parsed.GetRequiredValue(pathsArgument);
        var title = parsed.GetValue(titleOption);

        // All that can be refused comes before the build, which may take minutes.
        var folder = SiteFolder.Claim(parsed.GetRequiredValue(outOption), paths);
        var course = CourseContents.Gather(paths, folder.Location);
        foreach (var remark in course.Remarks)
            log.WriteLine(remark);
        if (course.Notebooks.Count == 0)
            throw new SimplexException("There is no notebook for students here, so nothing was written.");

        using var server = Listen(parsed, folder);
        var application = SiteApplication.Find(log);
        folder.Replace(draft =>
        {
            application.CopyTo(draft);
            SiteContents.Write(course, string.IsNullOrWhiteSpace(title) ? DefaultTitle : title, draft);
        });

        foreach (var file in course.DataFiles)
            output.WriteLine($"Published {file.Path}, which a notebook uses.");
        var notebooks = course.Notebooks.Count == 1 ? "1 notebook" : $"{course.Notebooks.Count} notebooks";
        output.WriteLine($"Wrote {folder.Location}, with {notebooks}.");
        if (server is null)
        {
            output.WriteLine("Put that folder on any web server, or add --serve to try it here.");
            return ExitStatus.Answer;
        }

        output.WriteLine($"Open {server.Address} in a browser. Ctrl+C stops the server.");
        server.Serve().GetAwaiter().GetResult();
        return ExitStatus.Answer;
    }

    private SiteServer? Listen(ParseResult parsed, SiteFolder folder)
    {
        var port = parsed.GetValue(portOption);
        var isServed = parsed.GetValue(serveOption);
        if (port is not null && !isServed)
            throw new SimplexException("--port says where to serve the site, so it needs --serve.");
        if (port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
            throw new SimplexException($"--port takes a number up to {IPEndPoint.MaxPort}, and not {port}.");

        return isServed ? SiteServer.Listen(folder.Location, port) : null;
    }
}
