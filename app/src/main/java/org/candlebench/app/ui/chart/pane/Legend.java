package org.candlebench.app.ui.chart.pane;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.Background;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.candlebench.app.ui.chart.plan.PanePlan;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;

/** The lines of text at a pane's top left. Its nodes are used again, as they change with every move of the pointer. */
final class Legend extends VBox {
    static final double LINE_HEIGHT = 18;

    Legend() {
        super(2);
        setMouseTransparent(true);
        setManaged(false);

        getStyleClass().add("legend");
    }

    void show(List<List<PanePlan.Word>> lines, Palette palette) {
        resize(getChildren(), lines.size(), Legend::line);
        Background backing = Background.fill(Palette.translucent(palette.background(), 0.7));
        for (int line = 0; line < lines.size(); line++) {
            TextFlow flow = (TextFlow) getChildren().get(line);
            List<PanePlan.Word> words = lines.get(line);
            if (!backing.equals(flow.getBackground())) {
                flow.setBackground(backing);
            }
            resize(flow.getChildren(), words.size(), Text::new);
            for (int i = 0; i < words.size(); i++) {
                Text text = (Text) flow.getChildren().get(i);
                text.setText(words.get(i).text());
                text.setFill(words.get(i).colour());
                text.setFont(Theme.NORMAL);
            }
        }
    }

    /** As wide as its words, and wrapped where the pane is narrower. */
    private static TextFlow line() {
        TextFlow line = new TextFlow();
        line.setMaxWidth(USE_PREF_SIZE);
        return line;
    }

    private static void resize(List<Node> nodes, int size, Supplier<Node> create) {
        while (nodes.size() < size) {
            nodes.add(create.get());
        }
        nodes.subList(size, nodes.size()).clear();
    }
}
