package org.candlebench.app.ui.chart.pane;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Background;
import javafx.scene.layout.Pane;
import javafx.scene.text.Text;
import org.candlebench.app.ui.chart.plan.PanePlan;
import org.candlebench.app.ui.common.Palette;
import org.candlebench.app.ui.common.Theme;

/** The lines of text at a pane's top left. They shorten and never wrap. Its nodes are used again, as they change with every move of the pointer. */
final class Legend extends Pane {
    static final double LINE_HEIGHT = 18;
    private static final double MOST_OF_THE_HEIGHT = 0.3;

    Legend() {
        setMouseTransparent(true);
        setManaged(false);
        getStyleClass().add("legend");
    }

    /** How many of so many lines a pane has room for. */
    static int linesIn(double height, int wanted) {
        return (int) Math.min(wanted, Math.max(1, Math.floor(MOST_OF_THE_HEIGHT * height / LINE_HEIGHT)));
    }

    void show(List<List<PanePlan.Word>> lines, double width, double height, Palette palette) {
        int count = linesIn(height, lines.size());
        resize(getChildren(), count, Legend::line);
        Background backing = Background.fill(Palette.translucent(palette.background(), 0.7));
        for (int i = 0; i < count; i++) {
            Pane line = (Pane) getChildren().get(i);
            if (!backing.equals(line.getBackground())) {
                line.setBackground(backing);
            }
            List<PanePlan.Word> words = new ArrayList<>(lines.get(i));
            if (i == count - 1 && count < lines.size()) {
                words.add(new PanePlan.Word("  +" + (lines.size() - count), palette.muted()));
            }
            line.resizeRelocate(0, i * LINE_HEIGHT, fill(line, words, width), LINE_HEIGHT - 2);
        }
    }

    /** Returns the width that is taken. */
    private static double fill(Pane line, List<PanePlan.Word> words, double width) {
        resize(line.getChildren(), words.size(), Legend::word);
        double[] widths = new double[words.size()];
        for (int i = 0; i < widths.length; i++) {
            Text text = (Text) line.getChildren().get(i);
            text.setText(words.get(i).text());
            text.setFill(words.get(i).colour());
            widths[i] = text.getLayoutBounds().getWidth();
        }
        int most = words.stream().mapToInt(PanePlan.Word::spare).max().orElse(0);
        while (most > 0 && widthUpTo(most, words, widths) > width) {
            most--;
        }
        double x = 0;
        boolean fits = true;
        for (int i = 0; i < widths.length; i++) {
            boolean wanted = words.get(i).spare() <= most;
            fits &= !wanted || x + widths[i] <= width;
            line.getChildren().get(i).setVisible(wanted && fits);
            line.getChildren().get(i).setLayoutX(x);
            x += wanted && fits ? widths[i] : 0;
        }
        return x;
    }

    private static double widthUpTo(int spare, List<PanePlan.Word> words, double[] widths) {
        return IntStream.range(0, widths.length)
                .filter(i -> words.get(i).spare() <= spare)
                .mapToDouble(i -> widths[i])
                .sum();
    }

    private static Pane line() {
        Pane line = new Pane();
        line.setManaged(false);
        return line;
    }

    private static Text word() {
        Text word = new Text();
        word.setFont(Theme.NORMAL);
        word.setTextOrigin(VPos.TOP);
        word.setManaged(false);
        return word;
    }

    private static void resize(List<Node> nodes, int size, Supplier<Node> create) {
        while (nodes.size() < size) {
            nodes.add(create.get());
        }
        nodes.subList(size, nodes.size()).clear();
    }
}
