using System.Text.Json.Nodes;

namespace Simplex.Cli.Export;

/// <summary>Where the addresses in a notebook's Markdown lead from the file that is being written.</summary>
internal interface IPageLinks
{
    string Link(string address);

    string Image(string address, JsonObject? attachments);
}
