package org.candlebench.indicators.internal.pine.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.candlebench.indicators.internal.pine.syntax.Token.Kind;

/** A parser's place among the tokens. */
final class Tokens {
    private static final int DEEPEST = 250;
    private static final Set<String> KEYWORDS = Set.of(
            "if",
            "else",
            "for",
            "while",
            "switch",
            "and",
            "or",
            "not",
            "var",
            "varip",
            "true",
            "false",
            "break",
            "continue");

    private static final Set<String> SINCE_VERSION_5 = Set.of("switch", "while");

    private final List<Token> all;
    private final int version;
    private int at;
    private int depth;

    Tokens(String text, int version) {
        this.version = version;
        all = Scanner.scan(text);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return all.get(Math.min(all.size() - 1, at + ahead));
    }

    boolean isName(int ahead) {
        String text = peek(ahead).text();
        return peek(ahead).kind() == Kind.NAME
                && (!KEYWORDS.contains(text) || (version == 4 && SINCE_VERSION_5.contains(text)));
    }

    /** Whether the last token taken ended a block, so that no line end is left to take. */
    boolean followsBlock() {
        return at > 0 && all.get(at - 1).kind() == Kind.DEDENT;
    }

    Token next() {
        Token token = peek();
        at++;
        return token;
    }

    boolean take(String word) {
        return skipIf(peek().is(word));
    }

    boolean take(Kind kind) {
        return skipIf(peek().kind() == kind);
    }

    void expect(String word) {
        if (!take(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    String name() {
        if (!isName(0)) {
            throw unexpected("a name");
        }
        return next().text();
    }

    /** A name with any dots. */
    String path() {
        StringBuilder path = new StringBuilder(name());
        while (peek().is(".") && peek(1).kind() == Kind.NAME) {
            next();
            path.append('.').append(next().text());
        }
        return path.toString();
    }

    /** How far ahead the token after the bracket that closes the one {@code ahead} lies. */
    int afterBrackets(int ahead) {
        int next = ahead;
        int open = 0;
        do {
            Token token = peek(next++);
            open += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
        } while (open > 0 && peek(next).kind() != Kind.END);
        return next;
    }

    /** Items parted by commas, up to and including a closing bracket. */
    <T> List<T> listUntil(String closing, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!take(closing)) {
            items.add(item.get());
            if (!peek().is(closing) && !take(",")) {
                throw unexpected("',' or '" + closing + "'");
            }
        }
        return items;
    }

    /** Parses one level further in. */
    <T> T nested(Supplier<T> parse) {
        if (++depth > DEEPEST) {
            throw peek().place().problem("This is nested more than " + DEEPEST + " deep; split it up with variables.");
        }
        T parsed = parse.get();
        depth--;
        return parsed;
    }

    Problem unexpected(String wanted) {
        return peek().place().problem("Expected " + wanted + " here, but found " + peek().described() + ".");
    }

    private boolean skipIf(boolean matches) {
        at += matches ? 1 : 0;
        return matches;
    }
}
