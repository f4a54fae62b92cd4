package org.candlebench.app.ui.shell;

import java.util.Map;
import javafx.scene.input.KeyCombination;

/** Shortcuts as a platform's keyboard has them. */
final class Keys {
    static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    /** A Mac's own delete key is Backspace, and macOS keeps Cmd+Period for itself. */
    private static final Map<String, String> ON_A_MAC = Map.of("Delete", "Backspace", "Shortcut+Period", "Ctrl+Period");

    private Keys() {}

    /** In {@link KeyCombination}'s words, where Shortcut is Ctrl, or Command on macOS. */
    static KeyCombination of(String combination, boolean mac) {
        return KeyCombination.keyCombination(mac ? ON_A_MAC.getOrDefault(combination, combination) : combination);
    }
}
