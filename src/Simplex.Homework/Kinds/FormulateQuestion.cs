using Simplex.Basics;
using Simplex.Homework.Answers;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;

namespace Simplex.Homework.Kinds;

/// <summary>A word problem to turn into a model.</summary>
internal sealed class FormulateQuestion(ExerciseInstance instance) : Question(instance)
{
    public override Phrase Instructions => $"Write this as a linear program. You need not solve it.";

    public override string Form =>
        "# Type the objective, starting with max or min, and then one constraint on each line.";

    public override string RightAnswer => Problem.ToString();

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var submitted = WithoutExtraVariables(AnswerText.ReadModel(answer), deadline);
        var comparison = ModelComparer.Compare(Problem, submitted, deadline);
        return ModelMarker.Mark(comparison, "model", deadline);
    }

    /// <summary>Whether an equation starts with the variable alone, as in total = x + y.</summary>
    private static bool HasDefinition(LinearProgram model, string name) =>
        model.Constraints.Any(constraint => Defines(constraint, name));

    // The equation total = x + y is held as total − x − y = 0.
    private static bool Defines(Constraint constraint, string name)
    {
        var terms = constraint.Terms;
        return constraint.Relation == Relation.Equal
            && terms.Count >= 2
            && terms[0].Variable.Name == name
            && terms[0].Coefficient == 1
            && terms.Skip(1).All(term => term.Coefficient.IsNegative);
    }

    // A total or a slack that an equation defines adds nothing, and is put back into the rest. Only names that the
    // expected model lacks are tried: first those with a definition, and among equals the last one first.
    private LinearProgram WithoutExtraVariables(LinearProgram submitted, Deadline deadline)
    {
        var unexpected = submitted.VariableNames.Except(Problem.VariableNames).Reverse();
        var model = submitted;
        foreach (var name in unexpected.OrderByDescending(name => HasDefinition(submitted, name)))
        {
            deadline.Check();
            if (model.Variables.Count <= Problem.Variables.Count)
                continue;

            // If an expected name is missing, this variable may be that one under another name.
            var hasEveryExpectedName = Problem.VariableNames.All(model.VariableNames.Contains);
            if (hasEveryExpectedName || HasDefinition(model, name))
                model = Rewriting.Eliminate(model, name) ?? model;
        }

        return model;
    }
}
