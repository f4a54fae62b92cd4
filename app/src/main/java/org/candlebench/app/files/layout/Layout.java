package org.candlebench.app.files.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.candlebench.app.files.cells.ColumnName;
import org.candlebench.app.files.cells.Row;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.Notice;
import org.jspecify.annotations.Nullable;

/** Which column holds what. A column is -1 where the file has none. */
public final class Layout {
    public final TimeFormat time;
    public final DecimalMark decimal;
    /** The line after which the data starts, and that of its first whole row. */
    public final int headerLine;

    public final int firstDataLine;
    public final int width;
    public final int widest;
    public final List<Notice> notices = new ArrayList<>();

    /** Open, high, low and close. All four are the same column for a line. */
    public final int[] prices = {-1, -1, -1, -1};
    /** Set where the order of the prices must come from their values: the role, 0 to 3, of those whose place is known. */
    @Nullable
    public Map<Integer, Integer> knownPrices;
    /** Subtracted from the prices, which are then advances. */
    public int declines = -1;
    /** The prices are scaled by this over the close. */
    public int adjustedClose = -1;

    /** An adjusted close that was not asked for. It tells a split from a fall. */
    public int unusedAdjusted = -1;

    public int volume = -1;

    /** The rest of a volume that is split into up and down. */
    public int addedVolume = -1;
    /** Taken if the volume turns out to be all 0. */
    public int tickVolume = -1;

    public int symbol = -1;

    /** Whether the name of the time says that it ends the bar. */
    public final boolean namesClosingTime;

    private final List<String> names;
    private final boolean hashStartsComments;

    public Layout(TableHead sample, Header header, TimeFormat time, DecimalMark decimal) {
        this.time = time;
        this.decimal = decimal;
        headerLine = header.lastLine();
        firstDataLine = sample.rows().get(0).line();
        width = sample.width();
        names = header.texts();
        namesClosingTime = time.columns().stream()
                .anyMatch(column -> column < names.size() && ColumnName.isClosingTime(names.get(column)));
        widest = header.texts().size();
        hashStartsComments = !sample.rows().get(0).startsWithHash();
    }

    /** All that was decided, as a value to compare. */
    public List<?> decisions() {
        return List.of(
                names,
                time,
                decimal,
                Arrays.toString(prices),
                String.valueOf(knownPrices),
                List.of(
                        headerLine,
                        firstDataLine,
                        width,
                        declines,
                        adjustedClose,
                        volume,
                        addedVolume,
                        tickVolume,
                        symbol),
                hashStartsComments);
    }

    /** Whether a row has just one price. */
    public boolean hasOnePrice() {
        return declines < 0 && IntStream.of(prices).allMatch(column -> column == prices[3]);
    }

    public boolean isComment(Row row) {
        return hashStartsComments && row.startsWithHash();
    }

    public List<Role> roles() {
        Role[] roles = new Role[widest];
        Arrays.fill(roles, Role.SKIP);
        BiConsumer<Integer, Role> assign = (column, role) -> {
            if (column >= 0) {
                roles[column] = role;
            }
        };
        time.columns().forEach(column -> assign.accept(column, Role.TIME));
        for (int i = 0; i < prices.length; i++) {
            assign.accept(prices[i], declines < 0 ? Role.PRICES.get(i) : Role.ADVANCES);
        }
        assign.accept(declines, Role.DECLINES);
        assign.accept(volume, Role.VOLUME);
        assign.accept(addedVolume, Role.VOLUME);
        assign.accept(symbol, Role.SYMBOL);
        return List.of(roles);
    }
}
