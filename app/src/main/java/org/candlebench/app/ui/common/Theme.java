package org.candlebench.app.ui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.candlebench.app.text.Texts;
import org.candlebench.app.workspace.ThemeName;

/** The look of the window: AtlantaFX for the controls, and a palette for the canvases. */
public final class Theme {
    public static final Font SMALL = Font.font(11);
    public static final Font SMALL_BOLD = Font.font(SMALL.getFamily(), FontWeight.BOLD, 11);
    public static final Font NORMAL = Font.font(12);

    private static final Text RULER = new Text();

    private final ObjectProperty<ThemeName> name;
    private final ObjectProperty<Palette> palette;

    public Theme(ThemeName first) {
        name = new SimpleObjectProperty<>(first);
        palette = new SimpleObjectProperty<>(Palette.of(first));
        // Before any control is made, or JavaFX would first load its own theme.
        styleControls();
        name.addListener((property, old, now) -> {
            palette.set(Palette.of(now));
            styleControls();
        });
    }

    public static double widthOf(String text, Font font) {
        RULER.setFont(font);
        RULER.setText(text);
        return RULER.getLayoutBounds().getWidth();
    }

    public ObjectProperty<ThemeName> name() {
        return name;
    }

    /** It outlives the tabs, so their views must listen to it weakly. */
    public ReadOnlyObjectProperty<Palette> palette() {
        return palette;
    }

    public Scene scene(Parent root, double width, double height) {
        return dress(new Scene(root, width, height, palette.get().background()));
    }

    public Scene dress(Scene scene) {
        scene.getStylesheets().add(Texts.resource("workbench.css").toExternalForm());
        return scene;
    }

    private void styleControls() {
        Application.setUserAgentStylesheet(
                (name.get() == ThemeName.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }
}
