using Simplex.Basics;

namespace Simplex.Formats.Lp;

/// <summary>Looks for names that an LP file allows but that a person may have meant otherwise.</summary>
internal static class NameChecks
{
    public static void Run(FileText file, FileModelBuilder model, List<Place> bareExponents, FormatEvidence clues)
    {
        var spellings = new Dictionary<string, string>();
        foreach (var column in model.Columns)
        {
            var name = column.Name;
            if (LooksLikeAlgebra(model, column))
            {
                clues.LooksLikeAlgebra = true;
                file.Note(
                    "algebra",
                    Severity.Warning,
                    column.Place,
                    $"In an LP file {file.Quote(column.Place)} is one variable's name, not algebra.",
                    "If a calculation was meant, write each term as a decimal times a variable."
                );
            }
            else if (name.Any(c => !char.IsLetterOrDigit(c) && c is not ('_' or '{' or '}' or '\'' or '′')))
            {
                clues.IsFileOnly = true;
            }

            if (!spellings.TryAdd(Naming.Canonical(name), name))
            {
                clues.IsFileOnly = true;
                file.Note(
                    "spelling",
                    Severity.Warning,
                    column.Place,
                    $"In an LP file {file.Quote(column.Place)} and '{Excerpt.Of(spellings[Naming.Canonical(name)])}' are two variables."
                );
            }
        }

        foreach (var number in bareExponents)
        {
            var at = file[number].IndexOfAny('e', 'E');
            var tail = new Place(number.Start + at, number.Length - at);
            if (model.FindColumn(tail) is not null)
                file.Note(
                    "exponent",
                    Severity.Warning,
                    number,
                    $"{file.Quote(number)} is read as a number, not as a multiple of the variable {file.Quote(tail)}.",
                    "For the variable, put a space before it."
                );
        }
    }

    private static bool LooksLikeAlgebra(FileModelBuilder model, FileColumn column)
    {
        var name = column.Name;
        if (
            name[0] is '(' or '/' or ',' or ';' or '#' or '$' or '%' or '&' or '"'
            || name is [.., ',' or ';' or '$'] or [.., not '.', '.']
            || name.AsSpan().Count('(') != name.AsSpan().Count(')')
        )
            return true;

        // x/2 is a quotient, and x,y a list, where there is an x. Tomato,Red and km/h are names.
        var cut = name.AsSpan().IndexOfAny("/,#^");
        return cut > 0
            && !name.AsSpan(0, cut).ContainsAny('(', '[', '{')
            && (
                model.FindColumn(new Place(column.Place.Start, cut)) is not null
                || (name[cut] is '/' or '^' && Fraction.TryParse(name[(cut + 1)..], out _))
            );
    }
}
