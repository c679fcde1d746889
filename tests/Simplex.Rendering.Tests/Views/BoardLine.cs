using System.Text.RegularExpressions;
using Simplex.Rendering.Documents;
using Simplex.Rendering.Writers;

namespace Simplex.Rendering.Tests.Views;

/// <summary>Works out a line of algebra as it is printed, as a student with a calculator would.</summary>
internal sealed partial class BoardLine
{
    private readonly Queue<string> tokens;
    private readonly Func<string, Fraction> valueOf;

    private BoardLine(string text, Func<string, Fraction> valueOf)
    {
        tokens = new Queue<string>(Token().Matches(text).Select(match => match.Value));
        this.valueOf = valueOf;
    }

    public static string Text(Cell cell) => PlainWriter.Line(cell.Content, NumberFormat.Fraction).Replace('−', '-');

    public static Fraction Value(string text, Func<string, Fraction> valueOf)
    {
        var line = new BoardLine(text, valueOf);
        var value = line.Sum();
        Assert.Empty(line.tokens);
        return value;
    }

    /// <summary>Every block of a page, in reading order.</summary>
    public static IEnumerable<Block> Blocks(Block block)
    {
        IEnumerable<Block> children = block switch
        {
            Stack stack => stack.Blocks,
            Beside beside => beside.Blocks,
            Fold fold => [fold.Content],
            WithNumbers inner => [inner.Content],
            Markup { Otherwise: { } otherwise } => [otherwise],
            _ => [],
        };
        return children.SelectMany(Blocks).Prepend(block);
    }

    [GeneratedRegex(@"\d+(/\d+)?|\p{L}\d*[′'⁺⁻]*|\S")]
    private static partial Regex Token();

    private Fraction Sum()
    {
        Fraction total = 0;
        while (tokens.TryPeek(out var next) && next != ")")
        {
            Fraction product = next == "-" ? -1 : 1;
            if (next is "+" or "-")
                tokens.Dequeue();

            do product *= Factor();
            while (tokens.TryPeek(out next) && next is not ("+" or "-" or ")"));
            total += product;
        }

        return total;
    }

    private Fraction Factor()
    {
        var token = tokens.Dequeue();
        if (token != "(")
            return char.IsDigit(token[0]) ? Fraction.Parse(token) : valueOf(token.Replace('\'', '′'));

        var inside = Sum();
        Assert.Equal(")", tokens.Dequeue());
        return inside;
    }
}
