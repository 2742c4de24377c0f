package org.stratawave.script.internal.arithmetic

import groovy.transform.CompileStatic
import java.lang.ref.WeakReference

/** The latest lists of some origin, on each thread. They are known by identity, and are not kept alive. */
@CompileStatic
class RecentLists {
    private static final int REMEMBERED = 32

    private final ThreadLocal<List<WeakReference<Object>>> recent = ThreadLocal.withInitial { [] as List<WeakReference<Object>> }

    void add(Object list) {
        List<WeakReference<Object>> own = recent.get()
        own.add(new WeakReference<>(list))
        if (own.size() > REMEMBERED) {
            own.remove(0)
        }
    }

    boolean contains(Object list) {
        recent.get().any { it.get().is(list) }
    }
}
