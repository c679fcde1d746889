namespace Simplex.Homework.Assigning;

/// <summary>
/// The headings by which a roster's columns are known. Each is written as <see cref="NameText.Fold"/> leaves it, and
/// the likeliest come first.
/// </summary>
internal static class RosterHeadings
{
    /// <summary>
    /// The first of these that a roster has seeds each student's numbers, and failing that the first of
    /// <see cref="Name"/>. Homework that has been handed out depends on both lists, so they never change.
    /// </summary>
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

    /// <summary>What Moodle's grading worksheet calls its first column, where that is not "ID".</summary>
    public static readonly string[] Participant = ["identifier", "identifiant", "identificador", "identificativo"];

    /// <summary>Further columns of ids, which seed the numbers only where the others cannot.</summary>
    public static readonly string[] OtherId =
    [
        "sid",
        "orgdefinedid",
        "sisloginid",
        "loginid",
        "netid",
        "integrationid",
        "matrikelnr",
        "idnummer",
        "numerodidentification",
        "numerodeid",
        "numerodeidentificacao",
        "studentnummer",
        "anmeldename",
        "benutzername",
        "nomdutilisateur",
        "nombredeusuario",
        "studentemail",
        "mail",
        "emailadresse",
        "emailadres",
        "adressedecourriel",
        "courriel",
        "direcciondecorreo",
        "correoelectronico",
        "enderecodeemail",
        "indirizzoemail",
        .. Participant,
    ];

    /// <summary>Headings that are as likely to number the rows as the students.</summary>
    public static readonly string[] RowNumber = ["number", "numero"];

    public static readonly string[] Role = ["role", "roles", "rolename", "courserole", "rolle", "rollen", "rol"];

    public static readonly string[] OtherName =
    [
        "vollstandigername",
        "nomcomplet",
        "nombrecompleto",
        "nomecompleto",
        "volledigenaam",
        "displayname",
    ];

    public static readonly string[] FirstName =
    [
        "firstname",
        "givenname",
        "forename",
        "vorname",
        "prenom",
        "eesnimi",
        "voornaam",
    ];

    public static readonly string[] LastName =
    [
        "lastname",
        "surname",
        "familyname",
        "nachname",
        "apellidos",
        "apelido",
        "perekonnanimi",
        "nomdefamille",
        "achternaam",
        "cognome",
        "sobrenome",
    ];

    /// <summary>The column of the first of the wanted headings that a row has, or −1 if it has none.</summary>
    public static int FindColumn(string[] headings, string[] wanted) =>
        FindColumns(headings, wanted).FirstOrDefault(-1);

    /// <summary>The columns of the wanted headings that a row has, in the order in which they are wanted.</summary>
    public static List<int> FindColumns(string[] headings, string[] wanted)
    {
        var folded = Array.ConvertAll(headings, NameText.Fold);
        return [.. wanted.Select(heading => Array.IndexOf(folded, heading)).Where(column => column >= 0)];
    }

    /// <summary>The columns that make up a student's name, in order. One that the roster lacks is −1.</summary>
    public static int[] FindNameColumns(string[] headings)
    {
        var name = FindColumn(headings, [.. Name, .. OtherName]);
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
