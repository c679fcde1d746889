namespace Simplex.Homework.Exercises;

/// <summary>The kinds of mistake that marking can name. The class summary counts them.</summary>
internal enum Slip
{
    Unreadable,
    LeftOut,
    Rounding,
    Sign,
    Arithmetic,

    WrongStatus,
    InfeasiblePoint,
    NotOptimal,
    WrongValue,
    WrongSense,

    MissingConstraint,
    ExtraConstraint,
    ReversedInequality,
    WrongLimit,
    WrongCoefficient,
    WrongDomain,
    Integrality,
    WrongObjective,
    WrongVariables,

    WrongColumn,
    WrongRatio,
    NegativeRatio,
    AgainstRule,
    NotDivided,
    NotCleared,
    SkippedTableau,
    NotAPivot,
    StoppedEarly,

    NotStandard,
    NotTransposed,
    WrongBasicValue,
    WrongReducedCost,
    WrongPrice,
    WrongRange,
    ChangeForRange,
}
