using Simplex.Geometry;

namespace Simplex.Rendering;

/// <summary>The points that integer variables allow: dots where both are whole, and stripes where one is.</summary>
internal static class Lattice
{
    private const int MostAcross = 45;

    /// <summary>Says whether they were few enough to draw.</summary>
    public static bool Draw(Drawing drawing, Story story, Box window, Func<ExactPoint, Pixel> at)
    {
        var whole = Enumerable.Range(0, 2).Where(axis => story.Problem.Variables[axis].IsInteger).ToList();
        if (whole.Count == 0 || whole.Exists(axis => window.Size[axis] > MostAcross))
            return false;

        List<Pixel> inside = [], outside = [];
        foreach (var value in Wholes(whole[0]))
        {
            var stripe = story.Region.Section(window, new HalfSpace(ExactPoint.Unit(whole[0]), value));
            if (whole.Count == 2)
            {
                foreach (var y in Wholes(1))
                    (stripe.Count > 0 && stripe[0].Y <= y && y <= stripe[^1].Y ? inside : outside).Add(at(new(value, y)));
            }
            else if (stripe.Count == 2)
            {
                drawing.Line(at(stripe[0]), at(stripe[1]), new Pen(Ink.Text, 1.8, Opacity: 0.75));
            }
            else
            {
                inside.AddRange(stripe.Select(at));
            }
        }

        var isDense = inside.Count + outside.Count > 400;
        drawing.Stipple(isDense ? [] : outside, new Pen(Ink.Text, 2.4, Opacity: 0.3));
        drawing.Stipple(inside, new Pen(Ink.Text, isDense ? 2.6 : 5, Opacity: 0.85));
        return true;

        IEnumerable<Fraction> Wholes(int axis) => Enumerable.Range(0, MostAcross + 1).Select(k => window.Low[axis].Ceiling() + k).TakeWhile(value => value <= window.High[axis]);
    }

    public static Phrase Caption(Story story, bool isDrawn) =>
        !isDrawn ? $"The whole-number points are too close together to draw."
        : story.Outcome?.Status == Status.Infeasible ? $"It holds no point with the whole numbers required."
        : story.Problem.Variables.All(variable => variable.IsInteger) ? $"Only the heavy dots in it are whole-number points."
        : (Phrase)$"Only on the stripes is {Algebra.Var(story.Problem.Variables.First(variable => variable.IsInteger).Name)} whole.";
}
