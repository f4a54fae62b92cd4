package org.candlebench.app.workspace;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.candlebench.indicators.Indicator;

/** Named sets of parameters. Each change reads the file again under a lock, so that two copies of the app lose nothing. */
public final class Presets {
    private static final String FORMAT = "candlebench-presets";
    private static final int VERSION = 2;

    /** A name that the user gave to an indicator's settings. */
    public record Preset(String name, Indicator<?> indicator) {
        /** A script's presets outlast changes to its text. */
        public boolean isFor(Indicator<?> other) {
            return indicator.description().name().equals(other.description().name());
        }

        private boolean clashesWith(Preset other) {
            return name.equals(other.name) && isFor(other.indicator);
        }
    }

    private final Path file;

    public Presets(Home home) {
        file = home.folder().resolve("presets.json");
    }

    public List<Preset> all() throws IOException {
        return !Files.exists(file)
                ? List.of()
                : Json.read(
                        file,
                        FORMAT,
                        VERSION,
                        json -> json.objects("presets").stream()
                                .map(preset -> new Preset(preset.text("name"), ContentJson.readIndicator(preset)))
                                .toList());
    }

    /** Adds a preset, in place of any of the same name for that indicator. A damaged file is first set aside. */
    public void save(Preset preset) throws IOException {
        replace(preset, List.of(preset));
    }

    public void delete(Preset preset) throws IOException {
        replace(preset, List.of());
    }

    private synchronized void replace(Preset old, List<Preset> added) throws IOException {
        Files.createDirectories(file.getParent());
        try (FileChannel lock = FileChannel.open(
                file.resolveSibling("presets.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            List<Preset> presets = new ArrayList<>(added);
            try {
                all().stream().filter(preset -> !preset.clashesWith(old)).forEach(presets::add);
            } catch (StoredFileException refused) {
                if (refused.isSound()) {
                    throw refused;
                }
                Home.setAside(file);
            }
            presets.sort(Comparator.comparing(Preset::name, String.CASE_INSENSITIVE_ORDER));
            Json.document(FORMAT, VERSION)
                    .put(
                            "presets",
                            presets.stream()
                                    .map(preset -> ContentJson.write(
                                            preset.indicator(), new Json().put("name", preset.name())))
                                    .toList())
                    .write(file);
        }
    }
}
