package org.stratawave.script.internal.words;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.constitutive.IndexTable;
import org.stratawave.script.internal.argument.Options;
import org.stratawave.script.internal.argument.Values;
import org.stratawave.script.internal.columns.IndexFile;
import org.stratawave.script.internal.session.ScriptFiles;
import org.stratawave.script.internal.session.Session;

/** Reads tables of n and k: for the word material, and for a file that index: names. */
public final class IndexOptions {
    private IndexOptions() {}

    public static IndexTable material(Session session, Options options, @Nullable Object name) {
        if (!Values.isFileName(name)) {
            throw Values.mistake("a material", "the name of a file with a table of n and k", name);
        }
        String unit = options.choice("unit", "", List.of("nm", "um", "µm", "μm", "mm", "m", "eV"));
        IndexFile file = new ScriptFiles(session)
                .parse(String.valueOf(name), (bytes, source) -> new IndexFile(bytes, source, unit));
        session.sayOnce(file.report());
        return file.table();
    }

    /** The same options, with a table in place of each file that the index names. In optics a bare name is that of a profile. */
    public static Map<?, ?> withMaterials(Session session, Map<?, ?> options, boolean ofBody) {
        Function<@Nullable Object, @Nullable Object> read =
                item -> Values.isFileName(item) ? material(session, new Options("material", Map.of()), item) : item;
        Map<Object, @Nullable Object> changed = new LinkedHashMap<>(options);
        changed.computeIfPresent(
                "index",
                (key, index) -> index instanceof List<?> list && list.stream().anyMatch(Values::isFileName)
                        ? list.stream().map(read).toList()
                        : ofBody ? read.apply(index) : index);
        return changed;
    }
}
