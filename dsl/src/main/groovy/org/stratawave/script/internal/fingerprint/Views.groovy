package org.stratawave.script.internal.fingerprint

import groovy.transform.CompileStatic
import java.lang.ref.ReferenceQueue
import java.lang.ref.SoftReference
import java.lang.reflect.Proxy
import org.codehaus.groovy.runtime.ConversionHandler
import org.codehaus.groovy.runtime.memoize.MemoizeCache
import org.codehaus.groovy.runtime.memoize.ProtectionStorage
import org.locationtech.jts.geom.Geometry
import org.locationtech.jts.geom.LineString
import org.locationtech.jts.io.WKBWriter
import org.stratawave.Body
import org.stratawave.CurveValue
import org.stratawave.Field
import org.stratawave.FieldGrid
import org.stratawave.Mode
import org.stratawave.Shape
import org.stratawave.Solution
import org.stratawave.script.internal.runtime.Members
import org.stratawave.script.internal.table.BandTable

/** What stands for the few kinds of value whose fields are closed, or hold caches, timings or rounding errors. */
@CompileStatic
class Views {
    /** The last bits of a sine differ between machines, and a curve is made of thousands. */
    private static final int DIGITS_OF_SHAPE = 12

    /** A solve's last digits depend on the number of threads. */
    private static final int DIGITS_OF_FIELD = 9

    /** Any change of the data shows in the normal derivative everywhere, so a few are enough. */
    private static final int SAMPLES = 31

    /** Null, here and below, for a value that stands for itself. */
    static List<Object> ofCore(Object value) {
        switch (value) {
            case Shape: return view('shape', new Rounded(value, DIGITS_OF_SHAPE))
            case Body: return view('body', new Rounded(value, DIGITS_OF_SHAPE), ((Body) value).boundary)
            case Field: return ofField((Field) value)
            case Solution: return view('solution', ((Solution) value).total, ((Solution) value).nodes)
            case FieldGrid: return view('grid', ((FieldGrid) value).field, ((FieldGrid) value).grid)
            case Mode: return view('mode', ((Mode) value).field)
            default: return null
        }
    }

    private static List<Object> ofField(Field field) {
        List<Object> plain = view('field', field.kind, field.problem, samples(field))
        return field.problem.inSpace ? plain + view(field.z, field.height) : plain
    }

    private static List<Object> view(Object... pieces) { Arrays.asList(pieces) }

    /**
     * A problem fixes its field, unless it has boundary data, whose variables may have changed since it was solved. A
     * mode's problem has such data too, and two modes may share it.
     */
    private static Rounded samples(Field field) {
        if (field.problem.boundaryData == null) {
            return null
        }
        List<CurveValue> all = field.problem.bodies.collectMany { Body body -> field.along(body.shape, SAMPLES) }
        return new Rounded(all.collect { CurveValue each -> view(each.value(), each.normalDerivative()) }, DIGITS_OF_FIELD)
    }

    static List<Object> ofLibrary(Object value) {
        if (Proxy.isProxyClass(value.getClass()) && Proxy.getInvocationHandler(value) instanceof ConversionHandler) {
            // A closure or map that Groovy has made into an object with an interface.
            return view('proxy', value.getClass().interfaces, ((ConversionHandler) Proxy.getInvocationHandler(value)).delegate)
        }
        if (ClassOrigin.of(value.getClass()) in [ClassOrigin.SCRIPT, ClassOrigin.FOREIGN, ClassOrigin.CORE] || value instanceof Class) {
            return null
        }
        switch (value) {
            case BandTable: return ((BandTable) value).state()
            case Reference: return view('variable', ((Reference) value).get())
            case Map.Entry: return view('entry', ((Map.Entry) value).key, ((Map.Entry) value).value)
            case Optional: return view('optional', ((Optional) value).orElse(null))
            case SoftReference: return view('soft', ((SoftReference) value).get())
            case GString: return view('lazy text', ((GString) value).strings, ((GString) value).values)
            case Range: return ofRange((Range) value)
            case MemoizeCache: return view('answers', new HashMap<Object, Object>(Members.answers((MemoizeCache) value)))
            case LineString: return view('line', ((LineString) value).coordinates.collectMany { [it.x, it.y] })
            case Geometry: return view('geometry', new WKBWriter().write((Geometry) value))
            case StringWriter: return view('written', value.toString())
            case ByteArrayOutputStream: return view('written', ((ByteArrayOutputStream) value).toByteArray())
            default: return isBlank(value) ? view('blank') : null
        }
    }

    private static List<Object> ofRange(Range range) {
        return view('range', range.from, range.to, range.size(), range.iterator().take(2).toList())
    }

    /** Whether nothing that is in it can come back into a result, as with a log or a lock. */
    private static boolean isBlank(Object value) {
        return value.getClass() == Object
                || [Writer, OutputStream, ReferenceQueue, ProtectionStorage].any { Class type -> type.isInstance(value) }
    }
}
