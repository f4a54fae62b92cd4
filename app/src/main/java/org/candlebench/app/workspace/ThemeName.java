package org.candlebench.app.workspace;

/** The look of the window. */
public enum ThemeName {
    DARK,
    LIGHT
}
