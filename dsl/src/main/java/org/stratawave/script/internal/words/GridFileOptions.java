package org.stratawave.script.internal.words;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.GridFile;
import org.stratawave.script.internal.columns.TableOptions;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;
import org.stratawave.script.internal.setup.AcousticsStatement;
import org.stratawave.script.internal.setup.GradedOptions;
import org.stratawave.script.internal.setup.MediumDescription;
import org.stratawave.script.internal.setup.RangeOptions;

/** What reads tables of values by x and y: for a graded body, and for profiles at several ranges. */
public final class GridFileOptions {
    private GridFileOptions() {}

    /** The options of penetrable, with what its table gives. */
    public static Map<?, ?> withTable(Session session, Map<?, ?> options) {
        return GradedOptions.withTable(
                options,
                session.setup.medium().units().metres(),
                (name, table) -> reported(
                        session,
                        new ScriptFiles(session)
                                .parse(name, (bytes, source) -> GridFile.ofBody(bytes, source, table))));
    }

    private static GridFile reported(Session session, GridFile file) {
        session.sayOnce(file.report());
        return file;
    }

    /** The statement acoustics, with one profile or several. */
    public static MediumDescription acoustics(Session session, MediumDescription before, Map<?, ?> given) {
        Options options = new Options("acoustics", given);
        ScriptFiles files = new ScriptFiles(session);
        Object speed = given.get("speed");
        Optional<GridFile> file = !Values.isFileName(speed)
                ? Optional.empty()
                : files.parse(
                        String.valueOf(speed),
                        (bytes, source) -> GridFile.ofRanges(
                                bytes,
                                source,
                                TableOptions.of(new Options("acoustics", given)),
                                Objects.equals(given.get("range"), true)));
        if (file.isPresent()) {
            return RangeOptions.ofFile(before, given, reported(session, file.get()), files::profile);
        }
        return options.has("range")
                ? RangeOptions.listed(before, given, files::profile)
                : AcousticsStatement.of(before, options, files::profile);
    }
}
