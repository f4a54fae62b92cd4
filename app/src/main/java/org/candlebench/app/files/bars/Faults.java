package org.candlebench.app.files.bars;

import java.util.List;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Notice;
import org.candlebench.app.files.report.Tally;

/** The rows that did not become bars as they stood. */
public final class Faults {
    final Tally notData = new Tally();
    final Tally missing = new Tally();
    final Tally zeros = new Tally();
    final Tally unreadable = new Tally();
    final Tally badVolume = new Tally();
    private String firstUnreadable = "";

    public void unreadable(int line, String what) {
        firstUnreadable = unreadable.count() == 0 ? "line " + line + " has " + what : firstUnreadable;
        unreadable.add(line);
    }

    /** Adds those of later rows. */
    void addAll(Faults later) {
        firstUnreadable = unreadable.count() == 0 ? later.firstUnreadable : firstUnreadable;
        notData.addAll(later.notData);
        missing.addAll(later.missing);
        unreadable.addAll(later.unreadable);
        badVolume.addAll(later.badVolume);
    }

    /** The odd bad row is damage; many mean that the file is being misread. */
    public void refuseIfMany(long bars) {
        if (unreadable.count() > Math.max(Math.min(2, bars / 2), (bars + unreadable.count()) / 10)) {
            throw new CandleFileException(
                    "has too many rows that cannot be read (" + unreadable.count() + "); " + firstUnreadable);
        }
    }

    public void report(List<Notice> notices, boolean gapsKept) {
        notData.report(notices, "line", "Passed over # with no data");
        missing.report(notices, "row", gapsKept ? "Kept # with missing prices" : "Skipped # with missing prices");
        zeros.report(notices, "row", (gapsKept ? "Kept" : "Skipped") + " # with 0 for a missing price");
        unreadable.report(notices, "row", "Skipped # that could not be read");
        badVolume.report(notices, "row", "Left the volume empty in # where it could not be read");
    }
}
