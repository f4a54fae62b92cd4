package org.candlebench.app.bench;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.chartfx.renderer.spi.financial.CandleStickRenderer;
import io.fair_acc.dataset.spi.financial.OhlcvDataSet;
import io.fair_acc.dataset.spi.financial.api.attrs.AttributeModel;
import io.fair_acc.dataset.spi.financial.api.ohlcv.IOhlcv;
import io.fair_acc.dataset.spi.financial.api.ohlcv.IOhlcvItem;
import java.io.IOException;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.indicators.candles.Bar;
import org.candlebench.indicators.candles.Candles;

/** Pans ChartFX's own candle renderer: one pane, and no studies. */
public final class StockRendererBenchmark {
    private StockRendererBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Candles candles =
                CandleReader.read(Figures.file(100_000), ReadOptions.AUTOMATIC).candles();
        Platform.startup(() -> {});
        DefaultNumericAxis time = Frames.get(() -> show(candles));
        for (int bars : new int[] {300, 10_000, 100_000}) {
            double[] frames = Frames.during(
                    6, frame -> time.set(candles.time(frame % 2) / 1e3, candles.time(bars - 2 + frame % 2) / 1e3));
            Figures.print("ChartFX's stock renderer, %,d bars in view: %.1f ms a frame", bars, Figures.median(frames));
        }
        System.exit(0);
    }

    private static DefaultNumericAxis show(Candles candles) {
        OhlcvDataSet data = new OhlcvDataSet("simulated");
        data.setData(new Series(IntStream.range(0, candles.size())
                .<IOhlcvItem>mapToObj(bar -> new Item(new Date(candles.time(bar)), candles.bar(bar)))
                .toList()));
        DefaultNumericAxis time = new DefaultNumericAxis();
        time.setAutoRanging(false);
        XYChart chart = new XYChart(time, new DefaultNumericAxis());
        CandleStickRenderer renderer = new CandleStickRenderer();
        chart.getRenderers().setAll(renderer);
        renderer.getDatasets().add(data);
        Stage stage = new Stage();
        stage.setScene(new Scene(chart, 1600, 900));
        stage.show();
        return time;
    }

    private record Series(List<IOhlcvItem> items) implements IOhlcv {
        @Override
        public IOhlcvItem getOhlcvItem(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }

        @Override
        public Iterator<IOhlcvItem> iterator() {
            return items.iterator();
        }

        @Override
        public AttributeModel getAddon() {
            return null;
        }

        @Override
        public AttributeModel getAddonOrCreate() {
            return new AttributeModel();
        }
    }

    private record Item(Date getTimeStamp, Bar bar) implements IOhlcvItem {
        @Override
        public double getOpen() {
            return bar.open();
        }

        @Override
        public double getHigh() {
            return bar.high();
        }

        @Override
        public double getLow() {
            return bar.low();
        }

        @Override
        public double getClose() {
            return bar.close();
        }

        @Override
        public double getVolume() {
            return bar.volume();
        }

        @Override
        public double getOpenInterest() {
            return 0;
        }

        @Override
        public AttributeModel getAddon() {
            return null;
        }

        @Override
        public AttributeModel getAddonOrCreate() {
            return new AttributeModel();
        }
    }
}
