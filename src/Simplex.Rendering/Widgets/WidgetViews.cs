using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Widgets;

/// <summary>Blocks that scripts make interactive. Without the scripts each is still complete.</summary>
internal static class WidgetViews
{
    /// <summary>
    /// Wraps a solution's steps, and any plot beside them, in the step player. Each step must be a stack with the role
    /// "step" and its index.
    /// </summary>
    public static Block Player(Block stepsAndPlot, Solution solution, SolveOptions options)
    {
        var oneAtATime = options.Layout.HasFlag(TableauLayout.Player) ? " data-one=\"1\"" : "";
        return new Markup(
            Before: $"<div class=\"sx-player\" data-steps=\"{solution.Steps.Count}\"{oneAtATime}>",
            Inside: stepsAndPlot,
            After: "</div>" + StylesAndScripts(styleSheets: [], scripts: ["player.js"]),
            Otherwise: stepsAndPlot
        );
    }

    /// <summary>Some embedded scripts as one script element, in a scope of their own.</summary>
    public static string Script(params string[] files)
    {
        var code = string.Join('\n', files.Select(Resources.Text));
        return "<script>(()=>{\"use strict\";" + code + "})()</script>";
    }

    // Each output carries its own copy, since any other may be cleared, or shown alone.
    public static string StylesAndScripts(string[] styleSheets, string[] scripts)
    {
        var css = string.Concat(styleSheets.Prepend("widgets.css").Select(Resources.Text));
        return $"<style>{css}</style>" + Script(["start.js", "widgets.js", .. scripts]);
    }
}
