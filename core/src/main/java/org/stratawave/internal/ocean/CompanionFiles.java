package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The files that have an environment file's name and another extension, and what was taken from each. */
final class CompanionFiles {
    /** That of the environment file. */
    final String name;

    private final Function<String, Optional<String>> beside;
    private final List<String> reports = new ArrayList<>();

    /** The function gives the text of a file, by its name, if there is one. */
    CompanionFiles(String name, Function<String, Optional<String>> beside) {
        this.name = name;
        this.beside = beside;
    }

    /** The same files, with nothing reported yet. */
    CompanionFiles afresh() {
        return new CompanionFiles(name, beside);
    }

    String named(String extension) {
        return name.replaceFirst("(\\.[^./]*)?$", extension);
    }

    Optional<String> text(String extension) {
        return beside.apply(named(extension));
    }

    void report(String line) {
        reports.add(line);
    }

    List<String> reports() {
        return reports;
    }
}
