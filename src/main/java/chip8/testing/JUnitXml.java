package chip8.testing;

import chip8.testing.TestResult.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The results in the XML that CI servers read: a suite for the game, and a case for each script. */
public final class JUnitXml {
    private JUnitXml() {}

    public static String of(String game, List<TestResult> results) {
        Duration time = results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus);
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<testsuite name=\"" + escape(game) + "\" tests=\"" + results.size()
                + "\" failures=\"" + count(results, Verdict.FAIL) + "\" errors=\"" + count(results, Verdict.ERROR)
                + "\" skipped=\"0\" time=\"" + seconds(time) + "\">\n"
                + results.stream().map(result -> testCase(game, result)).collect(Collectors.joining())
                + "</testsuite>\n";
    }

    private static String testCase(String game, TestResult result) {
        String start = "  <testcase classname=\"" + escape(game) + "\" name=\""
                + escape(result.script().toString()) + "\" time=\"" + seconds(result.time()) + "\"";
        if (result.verdict() == Verdict.PASS) {
            return start + "/>\n";
        }
        String tag = result.verdict() == Verdict.FAIL ? "failure" : "error";
        String summary = result.message().lines().findFirst().orElse("");
        return start + ">\n    <" + tag + " message=\"" + escape(summary) + "\">" + escape(result.message()) + "</"
                + tag + ">\n  </testcase>\n";
    }

    private static long count(List<TestResult> results, Verdict verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }

    private static String seconds(Duration time) {
        return String.format(Locale.ROOT, "%.3f", time.toMillis() / 1000.0);
    }

    private static String escape(String text) {
        return text.codePoints()
                .mapToObj(c -> switch (c) {
                    case '&' -> "&amp;";
                    case '<' -> "&lt;";
                    case '>' -> "&gt;";
                    case '"' -> "&quot;";
                    default -> Character.toString(isAllowed(c) ? c : 0xFFFD);
                })
                .collect(Collectors.joining());
    }

    /** XML 1.0 cannot hold the others, even as references. */
    private static boolean isAllowed(int c) {
        return c == '\t' || c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
    }
}
