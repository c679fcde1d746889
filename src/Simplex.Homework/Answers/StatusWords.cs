using System.Text.RegularExpressions;
using Simplex.Basics;

namespace Simplex.Homework.Answers;

/// <summary>What a line says that a problem is, in any of the usual ways.</summary>
/// <param name="Claimed">Each status that it claims. More than one is a hedge.</param>
/// <param name="IsVague">Whether it has words such as "no optimum", which fit two statuses.</param>
/// <param name="Rest">The line without those words.</param>
internal sealed partial record StatusWords(IReadOnlyList<Status> Claimed, bool IsVague, string Rest)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture;
    private const string Not = @"(\b(not|never|neither|nor|cannot)|n′t)( be)?( an?| the| yet)?";
    private const string Optimum =
        @"(optim(al|um|a)|max(imum|imal)?|min(imum|imal)?|best)( feasible| objective)?( (solution|value|point)s?)?";

    /// <summary>A word this long may have two letters wrong, and a shorter one only one.</summary>
    private const int LongWord = 9;

    private static readonly string[] Spellings = ["feasible", "bounded", "optimal", "infeasible", "unbounded"];

    public static StatusWords In(string line)
    {
        var rest = MayBeMisspelt().Replace(line, match => Corrected(match.Value));
        rest = Disbelief().Replace(rest, match => WithoutStatuses(match.Value));
        var claimed = new List<Status>();

        // The order matters, since each step takes its words out: "not unbounded" and "no feasible point" go first.
        Take(Denied());
        var isVague = Take(UnboundedRegion());
        if (Take(Infeasible()))
            claimed.Add(Status.Infeasible);
        if (Take(Unbounded()))
            claimed.Add(Status.Unbounded);

        isVague |= Take(NoOptimum());
        if (Take(NoSolution()) && claimed.Count == 0)
        {
            // That is what most people call infeasible, but some mean unbounded by it.
            claimed.Add(Status.Infeasible);
            return new StatusWords(claimed, IsVague: true, rest);
        }

        // In "the optimal value is unbounded", only one thing is claimed.
        if (claimed.Count > 0)
            Take(OptimalSomething());
        if (IsOfPhaseOne(line))
            Take(Optimal());
        if (Take(Optimal(), "best"))
            claimed.Add(Status.Optimal);

        return new StatusWords(claimed, isVague && claimed.Count == 0, rest);

        bool Take(Regex words, string replacement = " ")
        {
            var before = rest;
            rest = words.Replace(rest, replacement);
            return rest != before;
        }
    }

    private static string WithoutStatuses(string text)
    {
        foreach (var words in new[] { Infeasible(), Unbounded(), NoSolution(), Optimal() })
            text = words.Replace(text, " ");
        return text;
    }

    /// <summary>Whether any optimum that a line speaks of is that of phase I, and not the problem's.</summary>
    private static bool IsOfPhaseOne(string line) =>
        PhaseOne().IsMatch(line) && !PhaseTwo().IsMatch(line) && !Prose.Hedges(line);

    private static string Corrected(string word)
    {
        var lower = word.ToLowerInvariant();
        var nearest = Spellings.MinBy(spelling => EditDistance.Between(lower, spelling))!;
        var allowed = nearest.Length >= LongWord ? 2 : 1;
        return EditDistance.Between(lower, nearest) <= allowed ? nearest : word;
    }

    [GeneratedRegex(@"\b(op|[iu]n[fb]|ub|fe)\p{L}{4,9}\b", AnyCase)]
    private static partial Regex MayBeMisspelt();

    // "I don't think that …", to the end of its clause.
    [GeneratedRegex(
        @"((\b(not|never|cannot)|n′t)( \w+ly)? (think|believe|say|conclude|claim|agree|seem|appear|look|mean|true"
            + @"|the case|sure|convinced)|(?<!\b(no|without) )\bdoubt|\b(false that|wrong to say))\b"
            + @"((?!\b(but|so|because|since|therefore|hence|thus)\b)[^,;.:])*",
        AnyCase
    )]
    private static partial Regex Disbelief();

    [GeneratedRegex(@"\b(phase[- ]?(1|I|one)|first phase|auxiliary)\b", AnyCase)]
    private static partial Regex PhaseOne();

    [GeneratedRegex(@"\b(phase[- ]?(2|II|two)|second phase)\b", AnyCase)]
    private static partial Regex PhaseTwo();

    [GeneratedRegex($@"{Not}( \w+ly| at all)? (unbounded|infeasible|empty|infinite)\b|\bnon-?empty\b", AnyCase)]
    private static partial Regex Denied();

    // A region may be unbounded although the problem has an optimum.
    [GeneratedRegex(@"\bunbounded( feasible)? (region|set|area)\b|\b(region|set|area) is unbounded\b", AnyCase)]
    private static partial Regex UnboundedRegion();

    [GeneratedRegex(
        $@"\b(in|un|non)[- ]?feasib(le|ility)\b|{Not} feasible\b|∅|=\s*\{{\s*\}}|\bnot possible|\b(empty"
            + $@"|inconsistent|incompatible|impossible)\b"
            + @"|(\bno|(n′t|\bnot) (have|exist) an?y?) (basic )?(feasible|common)( \w+)?( exists?)?"
            + @"|\bfeasible \w+ (does not|doesn′t) exist|\b(contradict|conflict)\w*"
            + @"|\b(no \w+( that| which| can)?|nothing) (satisf|meet)\w*|\bcan ?not( all| both)? (be (satisfied"
            + @"|met)|hold)"
            + @"|\b(do not|don′t|never) (overlap|intersect)|\bno (overlap|intersection)\b"
            + @"|\b(unzulässig|infactible|no factible|inviável|irréalisable|non réalisable|inammissibile)\b",
        AnyCase
    )]
    private static partial Regex Infeasible();

    [GeneratedRegex(
        $@"\b(un|non)[- ]?bound(ed(ness)?)?\b|{Not} (bounded|finite|limited)\b|\b(unlimited|indefinitely"
            + $@"|for ?ever|keeps? (on )?(increas|decreas|grow|improv)ing)\b"
            + $@"|\b(no|(n′t|not) have a) (finite|bounded) ({Optimum}|solution|limit)"
            + @"|\b(no|without)( an?y?)?( upper| lower)? (bound|limit)s?\b|\barbitrarily \w+|\bas \w+ as (we|you) \w+"
            + @"|((->|→|=|\b(goes|tends|go|grows|increases|decreases) to|\bapproaches)\s*)?[-+]?\s*"
            + @"(∞|\b(inf|infty|infinity|oo)\b|\binfinite\b(?! (number|many|set|\w* ?solutions|optima)))"
            + @"|\b(unbeschränkt|no acotad[oa]|ilimitad[oa]|non bornée?|illimitato)\b",
        AnyCase
    )]
    private static partial Regex Unbounded();

    [GeneratedRegex(
        $@"(\bno|(n′t|\bnot) (have|exist) an?y?|{Not}) {Optimum}\b( exists?)?|\b{Optimum} (does not|doesn′t) exist",
        AnyCase
    )]
    private static partial Regex NoOptimum();

    [GeneratedRegex(@"\bno (possible |valid )?solutions?( exists?)?\b|\b(unsolvable|cannot be solved)\b", AnyCase)]
    private static partial Regex NoSolution();

    [GeneratedRegex(
        @"\boptimal (solution|value|objective|point|z|table|tableau|dictionary)\b|\boptimum(?= is\b|\s*$)",
        AnyCase
    )]
    private static partial Regex OptimalSomething();

    [GeneratedRegex(@"\b(optim(al(ly|e)?|um|a|ised|ized)|opt|solved|[óo]p?tim[oa]|ottimo)\b", AnyCase)]
    private static partial Regex Optimal();
}
