namespace Simplex.Homework.Setting;

/// <summary>
/// The word after <c>#!simplex-exercise</c>. <see cref="Kinds.QuestionFactory"/> makes the question of each kind.
/// </summary>
internal enum ExerciseKind
{
    Solve,
    Formulate,
    Pivot,
    StandardForm,
    Basis,
    Dual,
    Sensitivity,
}

/// <summary>What a sensitivity exercise can ask for.</summary>
internal enum SensitivityTopic
{
    Prices,
    Rhs,
    Costs,
}
