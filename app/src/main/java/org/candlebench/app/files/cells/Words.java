package org.candlebench.app.files.cells;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The word lists of {@code words.properties}, and the form in which text is compared with them. */
public final class Words {
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Map<String, Set<String>> LISTS = new HashMap<>();
    private static final Map<String, Integer> NUMBERED = new HashMap<>();

    static {
        Properties file = new Properties();
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(Words.class.getResourceAsStream("words.properties")), StandardCharsets.UTF_8)) {
            file.load(reader);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        for (String list : file.stringPropertyNames()) {
            int dot = list.indexOf('.');
            for (String word : file.getProperty(list).split(", ", -1)) {
                if (dot < 0) {
                    LISTS.computeIfAbsent(list, name -> new HashSet<>()).add(key(word));
                } else {
                    NUMBERED.put(list.substring(0, dot) + " " + key(word), Integer.valueOf(list.substring(dot + 1)));
                }
            }
        }
    }

    private Words() {}

    public static boolean has(String list, String key) {
        return Objects.requireNonNull(LISTS.get(list), list).contains(key);
    }

    /** The number of the list that holds a word, among lists such as {@code month.1} to {@code month.12}. */
    static @Nullable Integer number(String lists, String key) {
        return NUMBERED.get(lists + " " + key);
    }

    /** Only the letters and digits, in lower case and without accents. */
    public static String key(String text) {
        StringBuilder key = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                key.append(c == 'ı' ? 'i' : c == 'ł' ? 'l' : c);
            }
        }
        return key.toString();
    }

    /** The keys of a name's words, which camel case parts too. */
    public static List<String> split(String name) {
        String bare =
                MARKS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return BREAKS.splitAsStream(bare.replace("%", " pct "))
                .map(Words::key)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
