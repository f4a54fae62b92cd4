package org.candlebench.app.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.Clipboard;
import org.candlebench.app.Fixtures;
import org.junit.jupiter.api.Test;

class ExportsTest extends WindowTests {

    @Test
    void tablesAndPicturesAreWrittenAndSimulatedBarsAreMarked() throws IOException {
        start(file("=evil.csv", Fixtures.stock(600)));
        click("#sweep");
        awaitMaps();
        click("#copy-command");
        assertThat(get(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("candlebench sweep bulls_v_bears ")
                .contains("period=2:100:2", "normalized_bars_back=120", "--fee-bps=5");
        assertThat(export("export-candles", "plain.csv").get(0))
                .startsWith("time,open,high,low,close,volume,fvg_positioning_average.bull_average,")
                .endsWith("bulls_v_bears.zero_cross_down");

        click("#simulate");
        choose("#live-speed", "200 bars/s");
        waitFor("signals", () -> bench().live().signals().get().size() > 3);
        click("#live-play");
        awaitMaps();
        List<String> candles = export("export-candles", "live.csv");
        assertThat(List.of(candles.get(0), candles.get(600), candles.get(601)))
                .map(line -> line.substring(line.lastIndexOf(',')))
                .containsExactly(",simulated", ",0", ",1");
        assertThat(export("export-sweep", "sweep.csv"))
                .hasSize(2501)
                .first()
                .asString()
                .endsWith("holdout_exposure,simulated");
        assertThat(export("export-trades", "trades.csv").get(1)).startsWith("\"'=evil.csv\",");
        assertThat(export("export-signals", "signals.csv").get(1))
                .startsWith("\"'=evil.csv\",")
                .endsWith(",1");
        for (String picture : List.of("chart", "maps")) {
            save("export-" + picture, picture + ".png");
            assertThat(javax.imageio.ImageIO.read(
                                    folder.resolve(picture + ".png").toFile())
                            .getWidth())
                    .isEqualTo(
                            picture.equals("maps")
                                    ? 1200
                                    : (int) get(() -> window.tabs
                                                    .chart()
                                                    .orElseThrow()
                                                    .getWidth())
                                            .doubleValue());
        }
        menu("copy-chart");
        assertThat(get(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
    }

    @Test
    void itAsksBeforeOverwritingAndNeverWritesToACandleFile() throws IOException {
        Path candles = file("a.csv", Fixtures.stock(300));
        String original = Files.readString(candles);
        start(candles);
        answers.add(Files.createLink(folder.resolve("link.csv"), candles));
        menu("export-candles");
        waitFor(
                "the refusal",
                () -> model.messages.banners.stream()
                        .anyMatch(banner -> banner.text().contains("never written to")));
        assertThat(candles).hasContent(original);

        Path existing = Files.writeString(folder.resolve("out.csv"), "precious");
        answers.addAll(List.of(folder.resolve("out"), folder.resolve("out")));
        menu("export-candles");
        fire("Cancel");
        assertThat(existing).hasContent("precious");
        menu("export-candles");
        fire("Replace");
        waitFor("the export", () -> existing.toFile().length() > 1000);
    }

    private List<String> export(String item, String name) throws IOException {
        save(item, name);
        return Files.readAllLines(folder.resolve(name));
    }

    private void save(String item, String name) {
        answers.add(folder.resolve(name));
        menu(item);
        waitFor(name, () -> Files.exists(folder.resolve(name)));
    }
}
