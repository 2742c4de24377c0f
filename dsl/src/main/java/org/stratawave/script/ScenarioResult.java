package org.stratawave.script;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stratawave.Solution;
import org.stratawave.internal.description.Description;

/** What a {@link Scenario} came to. A study's table is a list of maps, one a row. */
public final class ScenarioResult {
    private final @Nullable Object value;
    private final Map<String, @Nullable Object> variables;
    private final @Nullable Solution solution;
    private final List<String> warnings;

    ScenarioResult(
            @Nullable Object value,
            Map<String, @Nullable Object> variables,
            @Nullable Solution solution,
            List<String> warnings) {
        this.value = value;
        this.variables = variables;
        this.solution = solution;
        this.warnings = warnings;
    }

    /** {@return the value of the last statement} */
    public @Nullable Object getValue() {
        return value;
    }

    /** {@return the variables that were given, and those that the script assigned without {@code def} or a type} */
    public Map<String, @Nullable Object> getVariables() {
        return variables;
    }

    /** {@return the last solution outside any study, or null if there was none} */
    public @Nullable Solution getSolution() {
        return solution;
    }

    /** {@return the warnings, such as a tolerance not reached or a case that failed} */
    public List<String> getWarnings() {
        return warnings;
    }

    Description describe() {
        return Description.of("ScenarioResult")
                .with("value", value)
                .with("variables", variables)
                .with("solution", solution)
                .with("warnings", warnings);
    }
}
