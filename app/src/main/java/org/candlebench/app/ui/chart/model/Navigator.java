package org.candlebench.app.ui.chart.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.workspace.ViewState;

/** Moves the viewport, and keeps some bars in it. */
public final class Navigator {
    /** In pixels for each bar. */
    private static final double USUAL_SPACING = 7;

    private static final double WIDEST_BY_ITSELF = 24;
    /** Until the chart has been laid out. */
    private static final double USUAL_WIDTH = 1200;

    private static final double LEAST_SPAN = 5;
    /** The share of the width left empty after the latest bar. */
    private static final double MARGIN = 0.035;

    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(new Viewport(1, 1));
    private BarSeries bars;
    private boolean held;
    private double width;
    /** Whether the span is yet to be fitted to the first real width. */
    private boolean fresh;

    Navigator(BarSeries bars, ViewState.Place view) {
        this.bars = bars;
        startOn(bars, view);
    }

    /** Goes to a stored place, at the width that the chart now has. */
    void startOn(BarSeries first, ViewState.Place view) {
        bars = first;
        double laidOut = width;
        width = view.width();
        if (view.span() > 0) {
            set(
                    (view.rightTime() == null ? bars.size() - 1 : bars.barAt(view.rightTime())) + view.margin(),
                    view.span());
        } else {
            reset();
            fresh = true;
        }
        if (laidOut > 0) {
            setWidth(laidOut);
        }
    }

    public ReadOnlyObjectProperty<Viewport> viewport() {
        return viewport;
    }

    public boolean showsLatest() {
        return viewport.get().shows(bars.size() - 1);
    }

    public void pan(double slots) {
        set(viewport.get().right() + slots, span());
    }

    /** Pans by a share of the width, and at least a bar. */
    public void nudge(double share) {
        pan(Math.signum(share) * Math.max(1, Math.abs(share) * span()));
    }

    /** Widens the view by a factor, keeping in place what is at a share of its width. */
    public void zoom(double factor, double at) {
        double span = allowed(span() * factor);
        set(viewport.get().right() + (1 - at) * (span - span()), span);
    }

    public void toLatest() {
        set(bars.size() + MARGIN * span(), span());
    }

    public void toFirst() {
        set(span() * (1 - MARGIN), span());
    }

    /** Centres the bars from one to another, and zooms out if they do not fit. */
    public void reveal(int from, int to) {
        double span = allowed(Math.max(span(), 1.3 * (to - from + 1)));
        set((from + to + 1 + span) / 2, span);
    }

    public void showLast(int count) {
        double span = allowed(Math.max(Math.min(count, bars.size()) / (1 - MARGIN), width() / WIDEST_BY_ITSELF));
        fill(span);
    }

    public void showAll() {
        showLast(bars.size());
    }

    public void reset() {
        fill(Math.min(width() / USUAL_SPACING, Math.max(width() / WIDEST_BY_ITSELF, bars.size() * 1.08)));
    }

    /** Keeps the bars as wide as they are, and the right edge where it is. */
    public void setWidth(double pixels) {
        double before = width;
        width = pixels;
        if (fresh) {
            reset();
        } else if (before > 0 && before != pixels) {
            double span = span() * pixels / before;
            // A view of all bars has nothing to the left to show more of.
            set(
                    viewport.get().left() <= 0 && showsLatest()
                            ? Math.max(bars.size() + MARGIN * span, (bars.size() + span) / 2)
                            : viewport.get().right(),
                    span);
        }
    }

    ViewState.Place place() {
        return new ViewState.Place(
                showsLatest() ? null : bars.moment(anchor()).time(),
                viewport.get().right() - anchor(),
                fresh ? 0 : span(),
                width);
    }

    /** While the user holds the chart, new bars do not move it. */
    public void hold(boolean on) {
        held = on;
    }

    /** The bar that the view is tied to when it is stored: the one nearest the right edge. */
    public int anchor() {
        return Math.max(0, viewport.get().end(bars.size()) - 1);
    }

    /** Keeps the zoom, and the latest bars or the date in view. */
    void switchTo(BarSeries next) {
        double beyond = viewport.get().right() - anchor();
        int anchor = showsLatest()
                ? next.size() - 1
                : next.barAt(bars.moment(anchor()).time());
        bars = next;
        set(Math.max(anchor + beyond, Math.min(span(), next.size())), span());
    }

    void follow(BarSeries next) {
        BarSeries old = bars;
        Viewport view = viewport.get();
        boolean atLatest = showsLatest();
        long anchorTime = old.moment(anchor()).time();
        bars = next;
        if (next.continues(old)) {
            if (atLatest && !held) {
                // New bars use up the empty room first.
                set(
                        Math.max(view.right(), next.size() + Math.min(view.right() - old.size(), MARGIN * view.span())),
                        view.span());
            }
        } else if (!next.timeframe().equals(old.timeframe())) {
            if (atLatest || next.size() < view.span()) {
                reset();
            } else {
                set(Math.max(view.span(), next.barAt(anchorTime) + 1), view.span());
            }
        } else if (view.left() >= next.size() - 1
                || (atLatest && next.size() < old.size() && view.right() - next.size() > view.span() / 2)) {
            toLatest();
        }
    }

    private double width() {
        return width > 0 ? width : USUAL_WIDTH;
    }

    /** Shows the latest bars, or all in the middle if they are few. */
    private void fill(double span) {
        set(Math.max(bars.size() + MARGIN * span, (bars.size() + span) / 2), span);
    }

    private double span() {
        return viewport.get().span();
    }

    private double allowed(double span) {
        return Math.max(LEAST_SPAN, Math.min(span, Math.max(width() / 3, 1.25 * bars.size())));
    }

    private void set(double right, double wanted) {
        fresh = false;
        double span = allowed(wanted);
        double kept = Math.min(2, bars.size());
        Viewport next = new Viewport(Math.max(kept, Math.min(right, bars.size() + span - kept)), span);
        if (!next.equals(viewport.get())) {
            viewport.set(next);
        }
    }
}
