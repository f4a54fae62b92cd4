package org.candlebench.app.ui.shell;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.candlebench.app.bench.Figures;
import org.candlebench.app.bench.Frames;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.ui.chart.model.ChartModel;
import org.candlebench.app.ui.live.LiveModel;
import org.candlebench.app.ui.sweep.Maps;
import org.candlebench.app.workspace.Content;
import org.candlebench.app.workspace.DataSource;
import org.candlebench.app.workspace.Home;
import org.candlebench.app.workspace.Indicators;
import org.candlebench.app.workspace.LastWorkspace;
import org.candlebench.app.workspace.Study;
import org.candlebench.app.workspace.SweepSettings.Axis;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.fvg.FvgPositioningAverage;
import org.candlebench.indicators.script.Script;
import org.candlebench.indicators.sweep.Scores;
import org.fxmisc.richtext.CodeArea;

/** Measures the real window at 1600 x 900. Each case runs in a process of its own. */
public final class WindowBenchmark {
    private static final double BARS_A_SECOND = 2500;

    private final Stage stage = Frames.get(Stage::new);
    private final Bench bench;
    private final ChartModel chart;

    private WindowBenchmark(int bars) throws IOException, InterruptedException {
        Launch launch =
                new Launch(List.of(DataSource.of(Figures.file(bars), ReadOptions.AUTOMATIC)), null, LiveModel.Mode.OFF);
        Workbench window = Frames.get(() -> new Workbench(
                new Opening(stage, new LastWorkspace(Home.ofUser())),
                launch,
                Home.ofUser(),
                last -> new PlatformChoosers(stage, last),
                () -> {}));
        Frames.run(() -> {
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1600);
            stage.setHeight(900);
        });
        while (Frames.get(window.model.bench::getValue).isEmpty()) {
            Thread.sleep(100);
        }
        bench = Frames.get(window.model.bench::getValue).orElseThrow();
        chart = bench.chart();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Platform.startup(() -> {});
        WindowBenchmark window = new WindowBenchmark(Integer.parseInt(arguments[1]));
        switch (arguments[0]) {
            case "pan" -> window.pan();
            case "parameter" -> window.parameter();
            case "sweep" -> window.sweep();
            case "strategy" -> window.strategy();
            case "scripts" -> window.scripts();
            case "live" -> window.live();
            case "heap" -> window.heap();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
        System.exit(0);
    }

    private void pan() {
        panning(300);
        panning(chart.file().size());
        double few = Figures.median(panning(300));
        double all = Figures.median(panning(chart.file().size()));
        Figures.print(
                "Panning: %.1f ms a frame with 300 bars in view, %.1f ms with all %,d (%.2f times)",
                few, all, chart.file().size(), all / few);
    }

    private void parameter() {
        int changes = chart.file().size() > 1_000_000 ? 6 : 60;
        for (Study study : Frames.get(() -> chart.editor().content().get().studies())) {
            IntFunction<Indicator<?>> nth = step -> study.indicator() instanceof BullsVBears bulls
                    ? bulls.withPeriod(15 + step)
                    : FvgPositioningAverage.defaults().withLookback(31 + step);
            double[] times = IntStream.range(0, changes)
                    .mapToDouble(step -> change(study.id(), nth.apply(step), () -> true))
                    .toArray();
            double[] frames = Frames.during(
                    3, frame -> chart.editor().editStudy(study.id(), old -> old.withIndicator(nth.apply(frame % 100))));
            Figures.print(
                    "%s on %,d bars: a change is painted after %.0f ms; the longest frame under a slider is %.0f ms",
                    study.indicator().description().shortTitle(),
                    chart.file().size(),
                    Figures.median(times),
                    Figures.percentile(frames, 100));
            change(study.id(), study.indicator(), () -> true);
        }
    }

    private void sweep() {
        long id =
                Frames.get(() -> chart.editor().content().get().studies().get(1).id());
        Frames.run(() -> bench.sweep()
                .change(old -> old.withOpen(true)
                        .withStudy(id)
                        .withAxes(List.of(new Axis("period", "5:54:1"), new Axis("threshold_level", "50:99:1")))));
        Figures.print(
                "Slider to a painted 50 x 50 map of period and threshold: %.0f ms",
                slide(id, step -> BullsVBears.defaults().withNormalizedBarsBack(60 + step)));
        Frames.run(() -> bench.sweep()
                .change(old -> old.withAxes(
                        List.of(new Axis("period", "5:54:1"), new Axis("normalized_bars_back", "20:265:5")))));
        Figures.print(
                "Slider to a painted 50 x 50 map of period and window: %.0f ms",
                slide(id, step -> BullsVBears.defaults().withThresholdLevel(15 + step)));
    }

    private void strategy() throws InterruptedException {
        Frames.run(() -> {
            bench.sweep().change(old -> old.withOpen(true));
            bench.scripts().create();
        });
        Thread.sleep(5000);
        // These limits make the proposed ranges 50 values each.
        String text = Script.find("average_cross")
                .orElseThrow()
                .source()
                .replace("10, \"Fast length\", minval = 1", "20, \"Fast length\", minval = 2, maxval = 51")
                .replace("30, \"Slow length\", minval = 1", "40, \"Slow length\", minval = 2, maxval = 100");
        double pasted = Frames.untilPainted(
                stage.getScene(),
                () -> editor().replaceText(text),
                () -> finishedScores()
                        .filter(scores -> Indicators.isStrategy(scores.grid().base()))
                        .isPresent());
        int cells = Frames.get(this::finishedScores).orElseThrow().grid().size();
        Study study = Frames.get(() -> chart.editor().content().get().studies().get(2));
        Figures.print(
                "Paste to a painted map of %d cells: %.0f ms; slider to that map: %.0f ms",
                cells,
                pasted,
                slide(
                        study.id(),
                        step -> study.indicator()
                                .withText(
                                        study.indicator().description().parameter("stop_percent"),
                                        "" + (1 + step / 10.0))));
    }

    private void scripts() {
        pan();
        Frames.run(() -> chart.editor()
                .edit(old -> Content.EMPTY
                        .adding(Script.find("supertrend").orElseThrow().indicator())
                        .adding(Script.find("macd").orElseThrow().indicator())));
        pan();
        Frames.run(() -> bench.scripts().create());
        double[] times = IntStream.range(0, 20)
                .mapToDouble(step -> {
                    String text = Script.find("bollinger").orElseThrow().source() + "plot(close + " + step + ")";
                    return Frames.untilPainted(
                            stage.getScene(),
                            () -> editor().replaceText(text),
                            () -> chart.data().get().studies().values().stream()
                                    .anyMatch(data -> Script.of(data.indicator())
                                            .filter(script -> script.source().equals(text))
                                            .isPresent()));
                })
                .toArray();
        Figures.print("From the last key to a painted script: %.0f ms", Figures.median(times));
    }

    private CodeArea editor() {
        return (CodeArea) stage.getScene().lookup("#script-text");
    }

    private double slide(long id, IntFunction<Indicator<?>> nth) {
        double[] times = IntStream.range(0, 60)
                .mapToDouble(step -> {
                    Indicator<?> indicator = nth.apply(step);
                    Optional<Scores> before = Frames.get(this::finishedScores);
                    return change(
                            id,
                            indicator,
                            () -> finishedScores().isPresent()
                                    && !finishedScores().equals(before));
                })
                .toArray();
        return Figures.median(times);
    }

    private Optional<Scores> finishedScores() {
        return bench.sweep()
                .maps()
                .get()
                .map(Maps::scores)
                .filter(scores -> bench.sweep().current().getValue());
    }

    private void live() {
        addAllStudies();
        panning(300);
        double idle = DoubleStream.of(panning(300)).average().orElseThrow();
        play();
        panning(300);
        int bars = barCount();
        long start = System.nanoTime();
        double busy = DoubleStream.of(panning(300)).average().orElseThrow();
        Figures.print(
                "Live with seven studies: %,.0f bars of 40 ticks a second; panning at %.0f frames a second, %.0f when idle",
                (barCount() - bars) * 1000 / Figures.millisSince(start), 1000 / busy, 1000 / idle);
    }

    private void heap() throws InterruptedException {
        addAllStudies();
        play();
        Thread.sleep(10_000);
        int bars = barCount();
        long heap = usedHeap();
        int outputs = Frames.get(() -> chart.data().get().studies().values().stream()
                .mapToInt(study -> study.tracks().size())
                .sum());
        for (int minute = 1; minute <= 10; minute++) {
            Thread.sleep(60_000);
            long grown = usedHeap() - heap;
            Figures.print(
                    "Minute %d: %,d bars added, %d MB, %d bytes a bar; its time, fields and outputs are %d",
                    minute, barCount() - bars, grown >> 20, grown / (barCount() - bars), (6 + outputs) * Double.BYTES);
        }
    }

    private void addAllStudies() {
        Frames.run(() -> {
            chart.editor().edit(old -> Content.EMPTY);
            Catalogue.all().forEach(indicator -> chart.editor().edit(old -> old.adding(indicator)));
        });
    }

    private void play() {
        Frames.run(() -> {
            bench.live().simulate();
            bench.live().speed().set(BARS_A_SECOND);
        });
    }

    private double[] panning(int bars) {
        Frames.run(() -> chart.navigator().showLast(bars));
        return Frames.during(4, frame -> chart.navigator().pan((frame / 10 % 2 == 0 ? -0.003 : 0.003) * bars));
    }

    /** Rests first for an uneven time, so that changes fall anywhere between two frames. */
    private double change(long id, Indicator<?> indicator, BooleanSupplier alsoDone) {
        LockSupport.parkNanos(100_000_000 + Math.floorMod(indicator.hashCode() * 7_654_321L, 17_000_000));
        return Frames.untilPainted(
                stage.getScene(),
                () -> chart.editor().editStudy(id, study -> study.withIndicator(indicator)),
                () -> chart.data().get().studies().get(id).indicator().equals(indicator) && alsoDone.getAsBoolean());
    }

    private int barCount() {
        return Frames.get(() -> chart.bars().size());
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
