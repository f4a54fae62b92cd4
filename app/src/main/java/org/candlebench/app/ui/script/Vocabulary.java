package org.candlebench.app.ui.script;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.candlebench.indicators.script.Script;

/** What the editor knows of Pine's words. */
final class Vocabulary {

    private static final int MOST_OFFERED = 40;
    private static final NavigableMap<String, List<Script.BuiltIn>> BUILT_IN = Script.builtIns().stream()
            .collect(Collectors.groupingBy(Script.BuiltIn::name, TreeMap::new, Collectors.toList()));

    /** No token of Pine runs over a line's end. Each group is named for its style. */
    private static final Pattern TOKEN =
            Pattern.compile("(?<comment>//.*)|(?<string>\"(?:[^\"\\\\]++|\\\\.)*+\"?|'(?:[^'\\\\]++|\\\\.)*+'?)"
                    + "|(?<number>#\\p{XDigit}{6,8}|\\b[0-9][0-9.eE]*+)"
                    + "|(?<keyword>\\b(?:if|else|for|to|by|in|while|switch|break|continue|and|or|not|var|varip|true|false|int|float|bool|string|series|simple|const)\\b(?![.(]))"
                    + "|(?<name>[A-Za-z_][\\w.]*+)");

    /** A stretch of a line, and its style. */
    record Span(int from, int to, String style) {}

    private Vocabulary() {}

    static List<Span> spans(String line) {
        List<Span> spans = new ArrayList<>();
        Matcher token = TOKEN.matcher(line);
        while (token.find()) {
            Stream.of("comment", "string", "number", "keyword", "name")
                    .filter(style -> token.group(style) != null
                            && (!style.equals("name") || !formsOf(token.group()).isEmpty()))
                    .forEach(style -> spans.add(new Span(token.start(), token.end(), "pine-" + style)));
        }
        return spans;
    }

    /** The name that is being typed at the end of a text; empty within a comment or a string. */
    static String typed(String before) {
        Matcher token = TOKEN.matcher(before);
        String last = "";
        while (token.find()) {
            last = token.end() == before.length() && token.group("name") != null ? token.group() : "";
        }
        return last;
    }

    static List<String> completions(String typed) {
        return BUILT_IN.keySet().stream()
                .filter(name -> name.startsWith(typed) || name.startsWith("ta." + typed))
                .limit(MOST_OFFERED)
                .toList();
    }

    /** The form and meaning of the built-in name at the caret, or else of the call that the caret is in. */
    static String hint(String line, int caret) {
        Matcher token = TOKEN.matcher(line);
        while (token.find()) {
            if (token.start() <= caret
                    && caret <= token.end()
                    && !formsOf(token.group()).isEmpty()) {
                return hint(token.group());
            }
        }
        int depth = 0;
        for (int at = caret - 1; at >= 0; at--) {
            depth += line.charAt(at) == ')' ? 1 : line.charAt(at) == '(' ? -1 : 0;
            if (depth < 0) {
                return hint(typed(line.substring(0, at)));
            }
        }
        return "";
    }

    static String hint(String name) {
        return formsOf(name).stream()
                .findFirst()
                .map(form -> form.form() + "   " + form.hint())
                .orElse("");
    }

    /** Version 4 has no prefixes. */
    private static List<Script.BuiltIn> formsOf(String name) {
        return Stream.of("", "ta.", "math.")
                .map(prefix -> BUILT_IN.get(prefix + name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }
}
