package org.stratawave.internal.solve;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stratawave.internal.description.Description;
import org.stratawave.internal.run.Memory;
import org.stratawave.internal.scene.Scene;

/** The most recently used assemblies, within a bounded share of the heap. The very last is always kept. */
final class AssemblyCache {
    /** More than a study has threads, each with a scene of its own. */
    private static final int MOST = 64;

    /** The docs promise this bound. */
    private static final double MOST_BYTES = 2e8;

    /** An assembly depends on no more than this. */
    record Key(
            Scene scene,
            double tolerance,
            int nodes,
            @Nullable Boolean compressed) {
        Key(Scene scene, Settings settings) {
            this(scene, settings.tolerance(), settings.nodes(), settings.compressed());
        }
    }

    private final Map<Key, Assembly> assemblies = new LinkedHashMap<>(16, 0.75f, true);

    synchronized @Nullable Assembly get(Key key) {
        return assemblies.get(key);
    }

    synchronized void put(Key key, Assembly assembly) {
        assemblies.put(key, assembly);
    }

    /** Forgets the key's own assembly, and the oldest others until one of this size can join them. */
    synchronized void makeRoom(Key key, double bytes) {
        assemblies.remove(key);
        double excess = bytes
                + assemblies.values().stream()
                        .mapToDouble(assembly -> assembly.bytes)
                        .sum()
                - Math.min(MOST_BYTES, Memory.budget() / 4);
        for (Iterator<Assembly> oldest = assemblies.values().iterator();
                oldest.hasNext() && (excess > 0 || assemblies.size() >= MOST); ) {
            excess -= oldest.next().bytes;
            oldest.remove();
        }
    }

    Description describe() {
        return Description.of("AssemblyCache").with("assemblies", assemblies);
    }
}
