using Simplex.Basics;
using Simplex.Formats.Notation;
using Simplex.Homework.Comparing;
using Simplex.Homework.Exercises;
using Simplex.Rendering.Documents;

namespace Simplex.Homework.Kinds;

/// <summary>A word problem to turn into a model.</summary>
internal sealed class FormulateQuestion(ExerciseInstance drawn) : Question(drawn)
{
    public override Phrase Task => $"Write this as a linear program. You need not solve it.";

    public override string Form =>
        "# Type the objective, starting with max or min, and then one constraint on each line.";

    public override string RightAnswer => Problem.ToString();

    protected override Marking Judge(string answer, Deadline deadline)
    {
        var model = NotationReader.Read(answer, null);

        // A total or a slack that an equation defines adds nothing, and is put back into the rest. Names that we do not use are tried first.
        foreach (
            var name in model
                .VariableNames.Except(Problem.VariableNames)
                .Reverse()
                .OrderBy(name => !IsDefined(model, name))
        )
        {
            deadline.Check();
            if (
                model.Variables.Count > Problem.Variables.Count
                && (IsDefined(model, name) || Problem.VariableNames.All(model.VariableNames.Contains))
            )
                model = Rewriting.Eliminate(model, name) ?? model;
        }

        return ModelMarker.Mark(ModelComparer.Compare(Problem, model, deadline), "model", deadline);
    }

    /// <summary>Whether an equation starts with the variable alone, as in total = x + y.</summary>
    private static bool IsDefined(LinearProgram model, string name) =>
        model.Constraints.Any(row =>
            row is { Relation: Relation.Equal, Terms: [var first, _, ..] }
            && first.Variable.Name == name
            && first.Coefficient == 1
            && row.Terms.Skip(1).All(term => term.Coefficient.IsNegative)
        );
}
