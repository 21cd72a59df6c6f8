package chip8.rom;

import chip8.io.Json;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads names as collections write them: {@code Title [Author, 1979] (alt)}, {@code Title (by Author)(1994)}. */
public final class FileTitles {
    private static final Pattern BRACKETS = Pattern.compile("[\\[(]++([^\\[\\]()]*+)[\\])]++");
    private static final Pattern BY = Pattern.compile("^[Bb]y(\\s+|(?=\\p{Lu}))");

    /** At the end of a bracket. Its last digits may be unknown, as in 199x. */
    private static final Pattern DATE = Pattern.compile("(?i)(?:^|[\\s,-]+)"
            + "(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\.? )?"
            + "((?:19[7-9x?]|20[0-4x?])[\\dx?.])(?:[:-]\\d{4}|(?:-\\d\\d){1,2})?$");

    /** What tells copies of a game apart: a remark, a version, a dump's mark or a catalogue's number. */
    private static final Pattern VARIANT =
            Pattern.compile("(?i)\\b(alt|alternat(e|ive)|fix|fixed|hack|hybrid|demo|example"
                    + "|modified|patched|unfinished|beta|proto|version|players?|with|hires|s?-?chip-?\\d*|(v|rev |part |disk )\\d+)\\b"
                    + "|^([a-z]?\\d*|!|\\dp|pd|usa|europe|japan|world)$|\\d[._]\\w*\\d");

    private static final Pattern NOBODY = Pattern.compile("(?i)unknown( author)?|author unknown|-|\\?*");

    /** One pair of brackets. Its words are without "by" and the date. */
    private record Remark(String whole, String words, boolean saysBy, String date) {
        static Remark of(MatchResult brackets) {
            String text = brackets.group(1).strip();
            Matcher by = BY.matcher(text);
            boolean saysBy = by.find();
            String rest = saysBy ? text.substring(by.end()) : text;
            Matcher date = DATE.matcher(rest);
            return date.find()
                    ? new Remark(brackets.group(), rest.substring(0, date.start()), saysBy, date.group(1))
                    : new Remark(brackets.group(), rest, saysBy, "");
        }

        boolean mayNameAuthor() {
            return !VARIANT.matcher(words).find();
        }
    }

    private FileTitles() {}

    /** The title, authors and year in a file's name, given without its extension. Other remarks stay in the title. */
    public static About read(String name) {
        Matcher first = BRACKETS.matcher(name);
        if (!first.find() || name.substring(0, first.start()).isBlank()) {
            return About.NONE.withTitle(name);
        }
        List<Remark> remarks = BRACKETS.matcher(name).results().map(Remark::of).toList();
        Optional<Remark> credit = creditAmong(remarks);
        Iterator<Remark> each = remarks.iterator();
        String title = BRACKETS.matcher(name).replaceAll(brackets -> {
            Remark remark = each.next();
            boolean isUsedUp = remark.words().isEmpty() || credit.equals(Optional.of(remark));
            return isUsedUp ? " " : Matcher.quoteReplacement(" (" + remark.words() + ") ");
        });
        return new About(
                title.replaceAll(" +", " ").strip(),
                credit.map(FileTitles::authors).orElse(List.of()),
                "",
                remarks.stream()
                        .map(remark -> Json.number(remark.date(), 1970, 2049))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null),
                "");
    }

    /** Round brackets may hold anything, so without "by" they name an author only in a name that has a date. */
    private static Optional<Remark> creditAmong(List<Remark> remarks) {
        boolean dated = remarks.stream().anyMatch(remark -> !remark.date().isEmpty());
        List<Remark> possible = remarks.stream().filter(Remark::mayNameAuthor).toList();
        return remarks.stream()
                .filter(Remark::saysBy)
                .findFirst()
                .or(() -> possible.stream()
                        .filter(remark -> remark.whole().startsWith("["))
                        .findFirst())
                .or(() -> possible.stream().filter(remark -> dated).reduce((earlier, later) -> later));
    }

    private static List<String> authors(Remark credit) {
        return Stream.of(credit.words().split(",(?! *[JS]r\\b)| & | and "))
                .map(String::strip)
                .filter(author -> !NOBODY.matcher(author).matches())
                .toList();
    }
}
