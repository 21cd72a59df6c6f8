package chip8;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocLinksTest {
    private static final Path README = Path.of("README.md");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?s)```.*?```");
    private static final Pattern RELATIVE_LINK = Pattern.compile("]\\((?![a-z]+:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");

    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<String> broken = new ArrayList<>(brokenLinks(README));
        for (Path page : pages()) {
            brokenLinks(page).forEach(link -> broken.add(page + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        assertThat(find(RELATIVE_LINK, README).map(Path::of).toList()).containsAll(pages());
    }

    @Test
    void aMissingFileOrHeadingIsNoticed(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                ## `.c8b` files
                [a](#c8b-files) [b](page.md#c8b-files) [c](https://example.org/)
                [d](gone.md) [e](#gone) ![f](gone.png) [g](page.md#comment)
                ```
                # comment
                ```
                """);
        assertThat(brokenLinks(page)).containsExactly("gone.md", "#gone", "gone.png", "page.md#comment");
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : find(RELATIVE_LINK, page).toList()) {
            String[] fileAndAnchor = link.split("#", 2);
            Path target = fileAndAnchor[0].isEmpty() ? page : page.resolveSibling(fileAndAnchor[0]);
            if (!Files.exists(target) || (fileAndAnchor.length == 2 && !hasAnchor(target, fileAndAnchor[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** GitHub makes a heading's anchor in lower case, with no punctuation, and with hyphens for spaces. */
    private static boolean hasAnchor(Path page, String anchor) throws IOException {
        return find(HEADING, page)
                .map(heading -> heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N} _-]", ""))
                .anyMatch(words -> words.replace(' ', '-').equals(anchor));
    }

    /** The first group of each match outside the page's code blocks. */
    private static Stream<String> find(Pattern pattern, Path page) throws IOException {
        String prose = CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
        return pattern.matcher(prose).results().map(match -> match.group(1));
    }
}
