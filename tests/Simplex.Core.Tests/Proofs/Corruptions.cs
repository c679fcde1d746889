using Simplex.Basics;
using Simplex.Proofs;

namespace Simplex.Core.Tests.Proofs;

/// <summary>A copy of something with one part changed, and the name of that part.</summary>
internal sealed record Corrupted<T>(string Part, T Value);

/// <summary>Every way of changing one part of a certificate. Some of the copies are still true.</summary>
internal static class Corruptions
{
    private static readonly Fraction Tiny = Fraction.Parse("1e-40");

    public static IEnumerable<Corrupted<Outcome>> Of(Outcome outcome, Random random)
    {
        switch (outcome)
        {
            case Optimal optimal:
                foreach (var value in Of(optimal.Value, random))
                    yield return new("value", new Optimal(value, optimal.Point, optimal.Duals));
                foreach (var point in Of(optimal.Point, random))
                    yield return new("optimal point", new Optimal(optimal.Value, point, optimal.Duals));
                foreach (var duals in Of(optimal.Duals, random))
                    yield return new("prices", new Optimal(optimal.Value, optimal.Point, duals));
                break;

            case Infeasible infeasible:
                foreach (var multipliers in Of(infeasible.Multipliers, random))
                    yield return new("multipliers", new Infeasible(multipliers));
                break;

            case Unbounded unbounded:
                foreach (var point in Of(unbounded.Point, random))
                    yield return new("start of the ray", new Unbounded(point, unbounded.Ray));
                foreach (var ray in Of(unbounded.Ray, random))
                    yield return new("ray", new Unbounded(unbounded.Point, ray));
                break;

            case IntegerOptimal best:
                foreach (var value in Of(best.Value, random))
                    yield return new("integer value", new IntegerOptimal(value, best.Point, best.Proof));
                foreach (var point in Of(best.Point, random))
                    yield return new("integer point", new IntegerOptimal(best.Value, point, best.Proof));
                foreach (var (part, proof) in Of(best.Proof, random))
                    yield return new(part, new IntegerOptimal(best.Value, best.Point, proof));
                break;

            case IntegerInfeasible none:
                foreach (var (part, proof) in Of(none.Proof, random))
                    yield return new($"{part}, with no point", new IntegerInfeasible(proof));
                break;
        }
    }

    public static IEnumerable<Corrupted<IntegerProof>> Of(IntegerProof proof, Random random)
    {
        foreach (var (part, tree) in Of(proof.Tree, random))
            yield return new(part, proof with { Tree = tree });

        ProvedCut[] cuts = [.. proof.Cuts];
        for (var k = 0; k < cuts.Length; k++)
        {
            yield return new("list of cuts", proof with { Cuts = Without(cuts, k) });
            foreach (var (part, cut) in Of(cuts[k], random))
                yield return new(part, proof with { Cuts = With(cuts, k, cut) });
        }
    }

    private static IEnumerable<Corrupted<ProvedCut>> Of(ProvedCut proved, Random random)
    {
        var cut = proved.Cut;
        yield return new("cut's relation", proved with { Cut = cut.Left >= cut.RightHandSide });
        yield return new("cut's relation", proved with { Cut = cut.Left == cut.RightHandSide });
        foreach (var limit in Of(cut.RightHandSide, random))
            yield return new("cut's right side", proved with { Cut = cut.Left <= limit });
        foreach (var left in Of(cut.Left, random))
            yield return new("cut's left side", proved with { Cut = left <= cut.RightHandSide });
        foreach (var whole in Of(proved.Whole, random))
            yield return new("cut's whole sum", proved with { Whole = whole });
        foreach (var (part, reason) in Of(proved.Reason, random))
            yield return new($"cut's {part}", proved with { Reason = reason });
    }

    private static IEnumerable<Corrupted<ProofNode>> Of(ProofNode node, Random random)
    {
        yield return new("missing case", null);
        yield return new("unknown kind of case", new UnknownNode());
        var changed = node is ProofBranch branch ? Of(branch, random) : Of((ProofLeaf)node, random);
        foreach (var copy in changed)
            yield return copy;
    }

    private static IEnumerable<Corrupted<ProofNode>> Of(ProofBranch branch, Random random)
    {
        yield return new("dropped case", branch.Below);
        yield return new("dropped case", branch.Above);
        yield return new("order of cases", branch with { Below = branch.Above, Above = branch.Below });
        foreach (var quantity in OtherPositions(branch.Quantity))
            yield return new("branch's quantity", branch with { Quantity = quantity });
        foreach (var floor in Of(branch.Floor, random))
            yield return new("branch's floor", branch with { Floor = floor });
        foreach (var (part, below) in Of(branch.Below, random))
            yield return new(part, branch with { Below = below });
        foreach (var (part, above) in Of(branch.Above, random))
            yield return new(part, branch with { Above = above });
    }

    private static IEnumerable<Corrupted<ProofNode>> Of(ProofLeaf leaf, Random random)
    {
        yield return new("leaf's kind", leaf with { IsContradiction = !leaf.IsContradiction });

        var entries = leaf.Multipliers;
        for (var k = 0; k < entries.Length; k++)
        {
            var (row, multiplier) = entries[k];
            yield return new("leaf's rows", leaf with { Multipliers = Without(entries, k) });
            foreach (var other in OtherPositions(row))
                yield return new("leaf's rows", WithEntry(k, new Entry(other, multiplier)));
            foreach (var other in Of(multiplier, random))
                yield return new("leaf's multipliers", WithEntry(k, new Entry(row, other)));
        }

        ProofLeaf WithEntry(int k, Entry entry) => leaf with { Multipliers = With(entries, k, entry) };
    }

    private static IEnumerable<LinearExpression> Of(LinearExpression sum, Random random)
    {
        Term[] terms = [.. sum.Terms];
        for (var k = 0; k < terms.Length; k++)
        {
            // A term that stands twice counts twice.
            yield return new LinearExpression([terms[k], .. terms]);
            foreach (var coefficient in Of(terms[k].Coefficient, random))
                yield return new LinearExpression(With(terms, k, terms[k] with { Coefficient = coefficient }));
        }
    }

    private static IEnumerable<ExactVector> Of(ExactVector vector, Random random)
    {
        Fraction[] values = [.. vector];
        yield return new ExactVector(vector.Names.Reverse(), values);
        yield return new ExactVector([.. vector.Names, "extra"], [.. values, 0]);
        yield return new ExactVector(vector.Names.SkipLast(1), values.SkipLast(1));
        yield return new ExactVector(vector.Names, values.Select(value => -value));
        yield return new ExactVector(vector.Names, values.Select(value => 2 * value));
        for (var k = 0; k < values.Length; k++)
        {
            foreach (var value in Of(values[k], random))
                yield return new ExactVector(vector.Names, With(values, k, value));
        }
    }

    private static IEnumerable<Fraction> Of(Fraction value, Random random)
    {
        var anyNumber = new Fraction(random.Next(-20, 21), random.Next(1, 5));
        Fraction[] others = [0, -value, value + 1, value - 1, value + Tiny, value - Tiny, anyNumber];
        return others.Where(other => other != value);
    }

    private static int[] OtherPositions(int position) => [position - 1, position + 1, -1, int.MaxValue];

    private static T[] With<T>(T[] items, int position, T item) =>
        [.. items[..position], item, .. items[(position + 1)..]];

    private static T[] Without<T>(T[] items, int position) => [.. items[..position], .. items[(position + 1)..]];

    private sealed record UnknownNode : ProofNode;
}
