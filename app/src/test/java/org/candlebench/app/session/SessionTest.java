package org.candlebench.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.candlebench.app.Fixtures;
import org.candlebench.app.feed.Replay;
import org.candlebench.app.feed.SampleFile;
import org.candlebench.app.feed.SimulatedMarket;
import org.candlebench.app.feed.TickSource;
import org.candlebench.app.market.Moment;
import org.candlebench.app.market.Traits;
import org.candlebench.app.workspace.Study;
import org.candlebench.indicators.Catalogue;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.IndicatorException;
import org.candlebench.indicators.Output;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.bullsvbears.BullsVBears;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;
import org.candlebench.indicators.candles.Field;
import org.candlebench.indicators.candles.Timeframe;
import org.candlebench.indicators.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The clock is the argument of {@link Player#advance}, so nothing here waits. */
class SessionTest {
    private static final Candles FILE = Fixtures.of(SampleFile.CURRENCY).first(900);
    private static final Traits TRAITS = Traits.of(FILE);
    private static final List<Study> ALL = IntStream.range(0, 7)
            .mapToObj(i -> everyOutput(i + 1, Catalogue.all().get(i)))
            .toList();

    private final List<Optional<String>> endings = new ArrayList<>();
    private ChartData data;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void afterAnyMixOfTicksAndActionsEveryStudyEqualsASingleRunOverTheSameBars(int seed) {
        Random random = new Random(seed);
        boolean replay = seed % 2 == 0;
        int kept = replay ? 1 + random.nextInt(300) : FILE.size();
        Recorder feed = new Recorder(
                replay ? new Replay(FILE, kept) : SimulatedMarket.continuing(FILE, TRAITS, seed), FILE.first(kept));
        List<Study> studies = new ArrayList<>(ALL);
        Session session = session(studies);
        Player player = start(session, feed, kept);
        for (int step = 0; step < 120; step++) {
            ChartData before = data;
            int study = random.nextInt(studies.size());
            switch (random.nextInt(12)) {
                case 0 -> session.setTimeframe(TRAITS.timeframes().get(random.nextInt(4)));
                case 1 ->
                    studies.add(
                            everyOutput(100 + step, ALL.get(random.nextInt(7)).indicator()));
                case 2 ->
                    studies.set(
                            study,
                            studies.get(study)
                                    .withIndicator(retuned(studies.get(study).indicator(), random)));
                case 3 ->
                    studies.set(
                            study,
                            studies.get(study).withVisible(!studies.get(study).visible()));
                case 4 -> player.step();
                default -> player.setPace(random.nextInt(4));
            }
            session.setStudies(List.copyOf(studies));
            player.advance(random.nextDouble());
            assertBarsAreThoseFed(feed);
            studies.stream().filter(Study::visible).forEach(this::assertEqualsASingleRun);
            assertClosedBarsKeptTheirValues(before);
        }
        assertThat(feed.bars.size()).isGreaterThan(kept + 20);
    }

    @Test
    void stopRestoresTheFilesBarsExactlyAndALateTickIsIgnored() {
        Session session = session(ALL);
        Player player = start(session, SimulatedMarket.continuing(FILE, TRAITS, 1), FILE.size());
        player.setPace(10);
        player.advance(1.05);
        assertThat(List.of(data.bars().closed(), data.bars().size(), data.firstSimulated()))
                .containsExactly(910, 911, 900);
        session.stop();
        player.advance(1);
        assertThat(data.bars().closedCandles()).isSameAs(FILE);
        assertThat(data.bars().size()).isEqualTo(900);
        assertThat(data.firstSimulated()).isGreaterThan(900);
    }

    @Test
    void onAMergedTimeframeTheFilesOwnBarsBuildTheFormingOne() {
        Session session = session(ALL);
        session.setTimeframe(Timeframe.parse("1h"));
        Player player = start(session, new Replay(FILE, 125), 125);
        assertThat(List.of(data.bars().closed(), data.bars().size())).containsExactly(10, 11);
        assertThat(data.bars().track(Field.CLOSE).get(10)).isEqualTo(FILE.close()[124]);
        player.step();
        player.advance(0);
        assertThat(List.of(data.bars().closed(), data.bars().size())).containsExactly(11, 11);
        assertThat(data.bars().track(Field.CLOSE).get(10)).isEqualTo(FILE.close()[131]);
    }

    @Test
    void aStudyWithTooFewBarsSaysSoUntilTheyHaveCome() {
        Session session = session(ALL);
        Player player = start(session, new Replay(FILE, 205), 205);
        assertThat(data.studies().get(3L).problem().orElseThrow()).contains("212", "205");
        player.setPace(7);
        player.advance(1);
        assertThat(data.studies().get(3L).problem()).isEmpty();
    }

    @Test
    void signalsAreListedAsTheirBarsCloseAndTheListIsBounded() {
        Candles file = Fixtures.of(SampleFile.CURRENCY);
        Session session = new Session(
                file,
                TRAITS.timeframe(),
                TRAITS.timeframe(),
                Breadth.OWN,
                List.of(Study.of(1, BullsVBears.defaults())),
                snapshot -> data = snapshot);
        Player player = start(session, new Replay(file, 200), 200);
        player.setPace(700);
        player.advance(1);
        double[] flags = BullsVBears.defaults().compute(file).bullishSignal();
        assertThat(data.signals().stream()
                        .filter(signal -> signal.name().equals("Bullish signal"))
                        .map(Signal::price))
                .isNotEmpty()
                .containsExactlyElementsOf(IntStream.range(0, 700)
                        .map(i -> 899 - i)
                        .filter(bar -> flags[bar] == 1 && flags[bar - 1] != 1)
                        .mapToObj(bar -> file.close()[bar])
                        .toList());
        IntStream.range(0, 30).forEach(second -> player.advance(1));
        assertThat(data.signals()).hasSize(500);
        assertThat(endings).containsExactly(Optional.empty());
    }

    @Test
    void aFeedThatFailsStopsWithItsMessageAndKeepsItsBars() {
        Player player = start(
                session(ALL),
                new Recorder(new Replay(FILE, 100), FILE.first(100)) {
                    @Override
                    public Bar tick() {
                        if (bars.size() == 130) {
                            throw new IllegalStateException("the line went dead");
                        }
                        return super.tick();
                    }
                },
                100);
        player.setPace(100);
        player.advance(1);
        player.advance(1);
        assertThat(endings).containsExactly(Optional.of("the line went dead"));
        assertThat(data.bars().size()).isEqualTo(130);
    }

    private Session session(List<Study> studies) {
        return new Session(
                FILE,
                TRAITS.timeframe(),
                TRAITS.timeframe(),
                Breadth.OWN,
                List.copyOf(studies),
                snapshot -> data = snapshot);
    }

    private Player start(Session session, TickSource feed, int kept) {
        return new Player(session, feed, kept, endings::add);
    }

    private static Study everyOutput(long id, Indicator<?> indicator) {
        return new Study(id, indicator, true, Set.copyOf(indicator.description().outputs()), Map.of(), true);
    }

    private static Indicator<?> retuned(Indicator<?> indicator, Random random) {
        return indicator.description().parameters().stream()
                .findFirst()
                .<Indicator<?>>map(parameter -> indicator.withText(
                        parameter,
                        parameter.choices().isEmpty()
                                ? "" + parameter.usualRange().get(random.nextInt(8))
                                : "hl2"))
                .orElse(indicator);
    }

    private Candles shown() {
        BarSeries bars = data.bars();
        Function<Field, double[]> column = field -> IntStream.range(0, bars.size())
                .mapToDouble(bars.track(field)::get)
                .toArray();
        return Candles.of(
                        column.apply(Field.OPEN),
                        column.apply(Field.HIGH),
                        column.apply(Field.LOW),
                        column.apply(Field.CLOSE),
                        column.apply(Field.VOLUME))
                .withTimes(IntStream.range(0, bars.size())
                        .mapToLong(bar -> bars.moment(bar).time())
                        .toArray());
    }

    private void assertBarsAreThoseFed(Recorder feed) {
        Function<ToDoubleFunction<Bar>, double[]> column =
                field -> feed.bars.values().stream().mapToDouble(field).toArray();
        Candles fed = Candles.of(
                        column.apply(Bar::open),
                        column.apply(Bar::high),
                        column.apply(Bar::low),
                        column.apply(Bar::close),
                        column.apply(Bar::volume))
                .withTimes(feed.bars.keySet().stream().mapToLong(Moment::time).toArray());
        Candles expected = data.bars().timeframe().merge(fed);
        Candles actual = shown();
        assertThat(Stream.of(Field.values())
                        .allMatch(field -> Arrays.equals(actual.column(field), expected.column(field))))
                .isTrue();
        assertThat(actual.time(actual.size() - 1)).isEqualTo(expected.time(expected.size() - 1));
    }

    private void assertEqualsASingleRun(Study study) {
        Candles bars = shown();
        StudyData values = data.studies().get(study.id());
        Outputs expected;
        try {
            expected = study.indicator().compute(bars, Engine.SCALAR);
        } catch (IndicatorException tooFew) {
            assertThat(values.problem()).isPresent();
            return;
        }
        for (Output output : study.shown()) {
            double[] wanted = expected.get(output);
            double slack = study.indicator().direction().isPresent()
                    ? 0
                    : 1e-10
                            * DoubleStream.of(wanted)
                                    .filter(Double::isFinite)
                                    .map(Math::abs)
                                    .max()
                                    .orElse(0);
            Track track = values.track(output);
            assertThat(track.size()).isEqualTo(wanted.length);
            assertThat(IntStream.range(0, wanted.length)
                            .filter(bar -> Double.compare(track.get(bar), wanted[bar]) != 0
                                    && !(Math.abs(track.get(bar) - wanted[bar]) <= slack))
                            .toArray())
                    .as("%s %s", study.indicator(), output)
                    .isEmpty();
        }
    }

    private void assertClosedBarsKeptTheirValues(ChartData before) {
        before.studies().forEach((id, old) -> {
            StudyData now = data.studies().get(id);
            if (data.bars().continues(before.bars())
                    && now != null
                    && now.indicator().equals(old.indicator())) {
                old.tracks()
                        .forEach((output, track) -> assertThat(Arrays.equals(
                                        Arrays.copyOf(
                                                now.track(output).closedValues(),
                                                before.bars().closed()),
                                        track.closedValues()))
                                .isTrue());
            }
        });
    }

    /** Keeps the bars that a feed has given, after those of its history. */
    private static class Recorder implements TickSource {
        final Map<Moment, Bar> bars = new LinkedHashMap<>();
        private final TickSource feed;

        Recorder(TickSource feed, Candles history) {
            this.feed = feed;
            IntStream.range(0, history.size()).forEach(bar -> bars.put(Moment.of(history, bar), history.bar(bar)));
        }

        @Override
        public Optional<Moment> upcoming() {
            return feed.upcoming();
        }

        @Override
        public Bar tick() {
            Moment at = feed.upcoming().orElseThrow();
            bars.put(at, feed.tick());
            return bars.get(at);
        }

        @Override
        public int ticksPerBar() {
            return feed.ticksPerBar();
        }

        @Override
        public boolean isSimulated() {
            return feed.isSimulated();
        }
    }
}
