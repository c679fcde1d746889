using System.Text;
using System.Text.RegularExpressions;

namespace Simplex.Cli.Site;

/// <summary>
/// The words that mark a lecture or homework in a path or a title, in the languages in which rosters and problems are
/// read. They are written here in lower case and without accents.
/// </summary>
internal static partial class CourseWords
{
    // Words such as "cours" and "les" name a whole course or mean something else, unless a number follows.
    private const string Lecture = """
        (?<!\p{L})(
            ( lectures? | lec | lessons? | weeks? | seances? | lecons? | semaines?
            | vorlesung(en)? | lektion(en)? | wochen? | leccion(es)? | semanas? | licao | licoes | aulas | clases
            | lezion[ei] | settiman[ae] | hoorcolleges? | lessen | loeng(ud)? | nadal
            | лекци[яи] | урок | уроки | неделя | занятие | kuliah | pertemuan | minggu | bai[\W_]?giang
            )(?!\p{L})
            | (cours | cm | sitzung | clase | sesion | aula | les | college | tund | tuan | buoi)[\W_]*[0-9]
        )
        | 第.{1,5}[讲講课課周週] | 讲义 | 講義
        """;

    private const string Homework = """
        (?<!\p{L})
        ( homeworks? | hw | assignments? | devoirs? | hausaufgaben? | tareas? | deberes | tarefas? | compit[oi]
        | huiswerk | kodutood? | домашн(ее|ие|яя) | tugas | bai[\W_]?tap
        )(?!\p{L})
        | 作业 | 作業
        """;

    public static bool NamesLecture(string path) => LectureWord().IsMatch(Plain(path));

    public static bool StartsAsLecture(string title) =>
        LectureWord().Match(Plain(title).TrimStart('(', '[', '*', '_')) is { Success: true, Index: 0 };

    public static bool NamesHomework(string path) => HomeworkWord().IsMatch(Plain(path));

    private static string Plain(string text)
    {
        // Normalize refuses a lone surrogate and a noncharacter.
        var characters = NoCharacter().Replace(text, " ");
        return Accent().Replace(characters.Normalize(NormalizationForm.FormD), "").ToLowerInvariant();
    }

    [GeneratedRegex(Lecture, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex LectureWord();

    [GeneratedRegex(Homework, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex HomeworkWord();

    [GeneratedRegex(@"[\p{Cs}\p{Cn}]")]
    private static partial Regex NoCharacter();

    [GeneratedRegex(@"\p{Mn}")]
    private static partial Regex Accent();
}
