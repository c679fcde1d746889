namespace Simplex.Homework.Assigning;

/// <summary>
/// The headings by which a roster's columns are known. Each is written as <see cref="NameText.Fold"/> leaves it, and
/// the likeliest come first.
/// </summary>
internal static class RosterHeadings
{
    public static readonly string[] Id =
    [
        "studentid",
        "id",
        "idnumber",
        "studentnumber",
        "studentno",
        "studentcode",
        "sisuserid",
        "userid",
        "username",
        "login",
        "matriculationnumber",
        "matrikelnummer",
        "matricula",
        "numero",
        "number",
        "email",
        "emailaddress",
    ];

    public static readonly string[] Name =
    [
        "name",
        "fullname",
        "studentname",
        "student",
        "nome",
        "nombre",
        "nom",
        "nimi",
    ];

    private static readonly string[] FirstName = ["firstname", "givenname", "forename", "vorname", "prenom", "eesnimi"];

    private static readonly string[] LastName =
    [
        "lastname",
        "surname",
        "familyname",
        "nachname",
        "apellidos",
        "apelido",
        "perekonnanimi",
    ];

    /// <summary>The column of the first of the wanted headings that a row has, or −1 if it has none.</summary>
    public static int FindColumn(string[] headings, string[] wanted)
    {
        var folded = Array.ConvertAll(headings, NameText.Fold);
        foreach (var heading in wanted)
        {
            var column = Array.IndexOf(folded, heading);
            if (column >= 0)
                return column;
        }

        return -1;
    }

    /// <summary>The columns that make up a student's name, in order. One that the roster lacks is −1.</summary>
    public static int[] FindNameColumns(string[] headings)
    {
        var name = FindColumn(headings, Name);
        var firstName = FindColumn(headings, FirstName);
        var lastName = FindColumn(headings, LastName);

        // Beside a column for only one part of the name, a plain "name" column holds the other part.
        if (lastName < 0)
            return [firstName, name];
        if (firstName < 0)
            return [name, lastName];
        return [firstName, lastName];
    }
}
