package org.candlebench.app.text;

import java.util.Objects;

/** The release that is running. */
public final class Version {
    private Version() {}

    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(development)");
    }
}
