package org.candlebench.app.ui.importing;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.candlebench.app.files.CandleFile;
import org.candlebench.app.files.report.Notice;
import org.candlebench.app.text.Texts;
import org.candlebench.app.ui.common.Controls;
import org.candlebench.app.ui.common.Dialogs;
import org.candlebench.app.ui.common.LatestTask;

/** The repairs that were made in reading a file, with the lines concerned. */
public final class NoticesDialog {
    private NoticesDialog() {}

    public static void show(Window owner, String title, CandleFile file) {
        TextArea text = Controls.withId("notices", new TextArea(describe(file.notices(), Map.of())));
        text.setAccessibleText(Texts.of("notices.name"));
        text.setEditable(false);
        text.setPrefSize(720, 340);
        LatestTask task = new LatestTask("excerpts");
        Set<Integer> lines = file.notices().stream()
                .flatMap(notice -> notice.lines().stream())
                .collect(Collectors.toSet());
        task.submit(progress -> {
            String described = describe(
                    file.notices(), lines.isEmpty() ? Map.of() : file.excerpts().apply(lines));
            return () -> text.setText(described);
        });
        Dialog<ButtonType> dialog = Dialogs.create(
                owner,
                Texts.of("notices.title", title),
                new VBox(8, Controls.label(Texts.of("notices.unchanged"), "muted"), Controls.growing(text)),
                Dialogs.close());
        dialog.setOnHidden(event -> task.close());
        dialog.show();
    }

    private static String describe(List<Notice> notices, Map<Integer, String> excerpts) {
        StringBuilder text = new StringBuilder();
        for (Notice notice : notices) {
            text.append(notice.withoutOptions().text()).append(notice.lines().isEmpty() ? ".\n" : ":\n");
            notice.lines()
                    .forEach(line -> text.append("    ")
                            .append(Texts.of("notices.line", line))
                            .append("    ")
                            .append(excerpts.getOrDefault(line, ""))
                            .append('\n'));
            text.append(notice.more() ? "    …\n\n" : "\n");
        }
        return text.toString();
    }
}
