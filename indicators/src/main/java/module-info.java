/**
 * Indicators, streams and parameter sweeps. Start with {@link org.candlebench.indicators.Catalogue}. Only the exported
 * packages are kept stable between releases.
 */
module org.candlebench.indicators {
    requires static org.jspecify;
    requires static jdk.incubator.vector;
    requires static org.objectweb.asm;

    exports org.candlebench.indicators;
    exports org.candlebench.indicators.ad;
    exports org.candlebench.indicators.advancedecline;
    exports org.candlebench.indicators.bullsvbears;
    exports org.candlebench.indicators.candles;
    exports org.candlebench.indicators.dailyfactor;
    exports org.candlebench.indicators.engine;
    exports org.candlebench.indicators.fvg;
    exports org.candlebench.indicators.gapo;
    exports org.candlebench.indicators.script;
    exports org.candlebench.indicators.stochasticdistance;
    exports org.candlebench.indicators.sweep;
}
