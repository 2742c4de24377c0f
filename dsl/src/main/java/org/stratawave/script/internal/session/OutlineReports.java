package org.stratawave.script.internal.session;

import java.util.Locale;
import java.util.function.Consumer;
import org.stratawave.Shape;

/** Says what was made of each outline, until there are so many in a row that one line must do for the rest. */
public final class OutlineReports {
    private static final int IN_FULL = 10;

    private final Consumer<String> say;
    private int count;
    private long corners;
    private double fitError;
    private double stray;

    OutlineReports(Consumer<String> say) {
        this.say = say;
    }

    public void add(String line, Shape shape) {
        if (++count <= IN_FULL) {
            say.accept(line);
        } else {
            corners += shape.getCorners().size();
            fitError = Math.max(fitError, shape.getFitError());
            stray = Math.max(stray, shape.getStray());
        }
    }

    /** Ends the row. */
    void finish() {
        int more = count - IN_FULL;
        if (more > 0) {
            String fit = String.format(
                    Locale.ROOT, ", fitting error up to %.1e, strays up to %.1e between the points", fitError, stray);
            say.accept("and " + more + (more == 1 ? " more outline: " : " more outlines: ") + corners + " corners"
                    + (fitError + stray > 0 ? fit : ""));
        }
        count = 0;
        corners = 0;
        fitError = 0;
        stray = 0;
    }
}
