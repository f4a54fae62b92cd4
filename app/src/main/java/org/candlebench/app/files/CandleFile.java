package org.candlebench.app.files;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.candlebench.app.files.report.Notice;
import org.candlebench.indicators.candles.Candles;

/**
 * A file as read.
 *
 * @param breadth whether the values are advances less declines
 * @param excerpts gives the text of lines that notices name; it reads the file again, so it is not for the window's thread
 */
public record CandleFile(
        Candles candles,
        List<Notice> notices,
        boolean breadth,
        Function<Set<Integer>, Map<Integer, String>> excerpts) {}
