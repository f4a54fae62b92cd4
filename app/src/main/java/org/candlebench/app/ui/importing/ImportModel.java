package org.candlebench.app.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.CandleReader;
import org.candlebench.app.files.options.DateOrder;
import org.candlebench.app.files.options.DecimalMark;
import org.candlebench.app.files.options.ReadOptions;
import org.candlebench.app.files.options.Role;
import org.candlebench.app.files.report.CandleFileException;
import org.candlebench.app.files.report.Findings;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.LatestTask;

/** Reads a file again with each change of the options, so that the preview is exactly what opening it would give. */
final class ImportModel implements AutoCloseable {
    /** One reading: the file, or the sentence that says why not. */
    record Preview(ReadOptions options, Findings findings, Optional<CandleFile> file, String problem) {}

    private final Path path;
    private final LatestTask task = new LatestTask("preview");
    private final ObjectProperty<Optional<Preview>> preview = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty reading = new SimpleBooleanProperty();
    private final StringProperty questions = new SimpleStringProperty("");
    private final Set<CandleFileException.Question> guessed = EnumSet.noneOf(CandleFileException.Question.class);
    private ReadOptions options;

    ImportModel(Path path, ReadOptions first) {
        this.path = path;
        options = first;
        read();
    }

    ReadOnlyObjectProperty<Optional<Preview>> preview() {
        return preview;
    }

    ReadOnlyBooleanProperty reading() {
        return reading;
    }

    /** What the file left open, and has been guessed for the preview. */
    ReadOnlyStringProperty questions() {
        return questions;
    }

    ReadOptions options() {
        return options;
    }

    void change(UnaryOperator<ReadOptions> change) {
        ReadOptions before = options;
        options = change.apply(options);
        if (!options.equals(before)) {
            read();
        }
    }

    /** Gives a column a role, and takes that from any other column; only the time may have two. */
    void setRole(int column, Role role) {
        List<Role> roles = new ArrayList<>(roles());
        roles.replaceAll(each -> each == role && role != Role.TIME ? Role.SKIP : each);
        roles.set(column, role);
        change(old -> old.withColumns(roles));
    }

    /** A role for each column: the user's, or else those that were found. */
    List<Role> roles() {
        Findings findings = preview.get().orElseThrow().findings();
        List<Role> known = options.columns().isEmpty() ? findings.roles() : options.columns();
        return IntStream.range(0, findings.names().size())
                .mapToObj(column -> column < known.size() ? known.get(column) : Role.SKIP)
                .toList();
    }

    @Override
    public void close() {
        task.close();
    }

    private void read() {
        ReadOptions asked = options;
        reading.set(true);
        task.submit(progress -> {
            CandleReader reader = new CandleReader(path, asked, progress);
            try {
                CandleFile file = reader.read();
                return () -> show(new Preview(asked, reader.findings(), Optional.of(file), ""));
            } catch (CandleFileException refused) {
                return () -> guessOrShow(asked, reader.findings(), refused);
            }
        });
    }

    private void guessOrShow(ReadOptions asked, Findings findings, CandleFileException refused) {
        String sentence = refused.sentence(Texts.of("import.this_file"));
        CandleFileException.Question question = refused.question().orElse(CandleFileException.Question.COLUMNS);
        if (!asked.equals(options) || question == CandleFileException.Question.COLUMNS || !guessed.add(question)) {
            show(new Preview(asked, findings, Optional.empty(), sentence));
            return;
        }
        questions.set((questions.get() + " " + sentence).strip());
        change(old -> switch (question) {
            case SYMBOL ->
                old.withSymbol(findings.symbols().stream().findFirst().orElse(null));
            case DATE_ORDER -> old.withDateOrder(findings.dateOrder().orElse(DateOrder.DMY));
            default -> old.withDecimal(DecimalMark.POINT);
        });
    }

    private void show(Preview read) {
        if (read.options().equals(options)) {
            preview.set(Optional.of(read));
            reading.set(false);
        }
    }
}
