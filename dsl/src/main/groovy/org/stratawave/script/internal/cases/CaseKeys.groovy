package org.stratawave.script.internal.cases

import groovy.transform.CompileStatic
import org.stratawave.script.internal.file.Hash
import org.stratawave.script.internal.fingerprint.Digest
import org.stratawave.script.internal.fingerprint.Fingerprint

/** The keys by which a journal knows a study's cases. */
@CompileStatic
class CaseKeys {
    private final Fingerprint study
    private final List<Map<String, Object>> cases

    /** A value is hashed once, though it may be in many cases. */
    private final Map<Object, String> hashes = new IdentityHashMap<>()

    /** What the values' own code uses, or hides, is added to the study's fingerprint. */
    CaseKeys(Fingerprint study, List<Map<String, Object>> cases) {
        this.study = study
        this.cases = cases
    }

    /**
     * 2 and 2.0 are one case, so that a list may become a linspace, and so are shapes that differ by rounding. But when a
     * study has both, each is a case of its own.
     */
    List<String> all() {
        List<String> keys = cases.collect { Map<String, Object> values -> key(values) { Object value -> lasting(value) } }
        Map<String, List<Integer>> sharing = (0..<keys.size()).groupBy { Integer index -> keys[index] }
        for (List<Integer> group : sharing.values().findAll { List<Integer> each -> each.size() > 1 }) {
            List<Integer> unlike = group.findAll { Integer index -> !isSame(cases[index], cases[group[0]]) }
            boolean plain = group.every { Integer index -> cases[index].values().every { Object value -> Digest.plain(value) != null } }
            (unlike ? group : unlike).eachWithIndex { Integer index, int place ->
                keys[index] = Hash.of(keys[index] + key(cases[index]) { Object value -> Digest.plain(value) ?: '' } + (plain ? '' : place))
            }
        }
        return keys
    }

    private static boolean isSame(Map<String, Object> one, Map<String, Object> other) {
        return one.every { String name, Object value ->
            Digest.plain(value) == null ? value.is(other.get(name)) : Digest.plain(value) == Digest.plain(other.get(name))
        }
    }

    private static String key(Map<String, Object> values, Closure<String> text) {
        return Hash.of(Digest.joined(new TreeMap<>(values).collectMany { String name, Object value -> [name, text.call(value)] }))
    }

    private String lasting(Object value) {
        if (value instanceof Integer) {
            return Digest.plain(((Integer) value).doubleValue())
        }
        return Digest.plain(value) ?: hashes.computeIfAbsent(value) { Object given ->
            Fingerprint own = new Fingerprint(study.session, cases[0].keySet())
            String hash = own.whole('a parameter', given)
            study.names.addAll(own.names)
            study.unseen.addAll(own.unseen)
            hash
        }
    }
}
