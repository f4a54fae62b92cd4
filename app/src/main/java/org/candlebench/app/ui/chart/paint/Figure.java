package org.candlebench.app.ui.chart.paint;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import org.candlebench.app.session.BarSeries;
import org.candlebench.app.ui.common.Theme;
import org.candlebench.app.workspace.Drawing;

/**
 * A drawing in a pane's coordinates, for painting it and for finding it under the pointer.
 *
 * @param y gives the height of a value
 */
public record Figure(Drawing drawing, Point2D from, Point2D to, DoubleUnaryOperator y, double width, double height) {
    /** The shares of a move that a Fibonacci retracement marks. */
    static final List<Double> RETRACEMENTS = List.of(0.0, 0.236, 0.382, 0.5, 0.618, 0.786, 1.0);

    static final double NOTE_PADDING = 6;
    static final double NOTE_HEIGHT = 22;
    private static final double REACH = 7;
    private static final double FAR = 20_000;

    /** The parts that can be dragged. */
    public enum Grip {
        TO,
        STOP,
        FROM,
        WHOLE
    }

    record Line(Point2D from, Point2D to) {
        static Line level(double left, double right, double y) {
            return new Line(new Point2D(left, y), new Point2D(right, y));
        }

        boolean isNear(Point2D at) {
            Point2D line = to.subtract(from);
            double along = line.magnitude() == 0
                    ? 0
                    : Math.max(0, Math.min(1, at.subtract(from).dotProduct(line) / line.dotProduct(line)));
            return from.add(line.multiply(along)).distance(at) <= REACH;
        }
    }

    /** {@code x} gives the middle of a slot. */
    public static Figure of(
            Drawing drawing,
            BarSeries bars,
            IntToDoubleFunction x,
            DoubleUnaryOperator y,
            double width,
            double height) {
        Function<Drawing.Anchor, Point2D> place = anchor -> new Point2D(
                x.applyAsDouble(bars.slotAt(anchor.time())),
                drawing.kind() == Drawing.Kind.VERTICAL_LINE ? height / 2 : y.applyAsDouble(anchor.price()));
        return new Figure(drawing, place.apply(drawing.from()), place.apply(drawing.to()), y, width, height);
    }

    /** Whether its ends are far enough apart for it to be kept. */
    public boolean isWhole() {
        return !drawing.kind().hasTwoAnchors() || from.distance(to) > REACH;
    }

    /** A box is gripped by its lines, so that the chart can be dragged inside it. */
    public Optional<Grip> gripAt(Point2D at) {
        boolean onIt = drawing.kind() == Drawing.Kind.NOTE
                ? new BoundingBox(from.getX(), from.getY() - NOTE_HEIGHT / 2, noteWidth(), NOTE_HEIGHT).contains(at)
                : lines().stream().anyMatch(line -> line.isNear(at));
        return handles().entrySet().stream()
                .filter(handle -> handle.getValue().distance(at) <= REACH)
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> onIt ? Optional.of(Grip.WHOLE) : Optional.empty());
    }

    Map<Grip, Point2D> handles() {
        Map<Grip, Point2D> handles = new EnumMap<>(Grip.class);
        if (!drawing.kind().hasTwoAnchors()) {
            return Map.of(
                    Grip.WHOLE,
                    drawing.kind() == Drawing.Kind.HORIZONTAL_LINE ? new Point2D(width / 2, from.getY()) : from);
        }
        handles.putAll(Map.of(Grip.FROM, from, Grip.TO, to));
        if (drawing.kind() == Drawing.Kind.POSITION) {
            handles.put(Grip.STOP, new Point2D(to.getX(), y.applyAsDouble(drawing.stop())));
        }
        return handles;
    }

    List<Line> lines() {
        Point2D corner = new Point2D(from.getX(), to.getY());
        Point2D opposite = new Point2D(to.getX(), from.getY());
        return switch (drawing.kind()) {
            case HORIZONTAL_LINE -> List.of(Line.level(0, width, from.getY()));
            case VERTICAL_LINE -> List.of(new Line(new Point2D(from.getX(), 0), new Point2D(from.getX(), height)));
            case TREND_LINE -> List.of(new Line(from, to));
            case RAY ->
                List.of(new Line(from, from.add(to.subtract(from).normalize().multiply(FAR + from.magnitude()))));
            case RECTANGLE ->
                List.of(new Line(from, corner), new Line(corner, to), new Line(to, opposite), new Line(opposite, from));
            case FIBONACCI -> levels(RETRACEMENTS.stream().map(this::retraced));
            case POSITION ->
                levels(Stream.of(drawing.from().price(), drawing.to().price(), drawing.stop()));
            case NOTE -> List.of();
        };
    }

    /** The price at which a share of the move has been given back. */
    double retraced(double share) {
        return drawing.to().price()
                + share * (drawing.from().price() - drawing.to().price());
    }

    double left() {
        return Math.min(from.getX(), to.getX());
    }

    double right() {
        return Math.max(from.getX(), to.getX());
    }

    double noteWidth() {
        return Theme.widthOf(drawing.text(), Theme.SMALL) + 2 * NOTE_PADDING;
    }

    private List<Line> levels(Stream<Double> prices) {
        return prices.map(price -> Line.level(left(), right(), y.applyAsDouble(price)))
                .toList();
    }
}
