package org.candlebench.indicators.script;

import org.candlebench.indicators.Formula;
import org.candlebench.indicators.Indicator;
import org.candlebench.indicators.Outputs;
import org.candlebench.indicators.Settings;

/** A script with a value for each of its inputs. */
final class ScriptIndicator extends Indicator<Outputs> {
    private final Script script;

    ScriptIndicator(Script script, Settings settings) {
        super(settings, other -> new ScriptIndicator(script, other), outputs -> outputs);
        this.script = script;
    }

    Script script() {
        return script;
    }

    @Override
    public Formula formula() {
        return script.formula(this);
    }
}
