package org.stratawave.script.internal.output;

import java.util.List;
import java.util.stream.IntStream;
import org.stratawave.script.internal.picture.SceneOverlay;
import org.stratawave.script.internal.picture.Viewport;
import org.stratawave.value.Complex;

/** The far field all round, as plot and export show it. */
public final class FarFieldPattern {
    private static final int FEWEST = 720;

    /** So many angles for each wavelength across the bodies give each lobe about eight. */
    private static final double PER_WAVELENGTH = 50;

    private final OutputRequest request;

    /** In radians, from −π to π. */
    public final double[] angles;

    public FarFieldPattern(OutputRequest request) {
        this.request = request;
        SceneOverlay overlay = request.overlay();
        Viewport box = overlay.window(false);
        double waves = box.size() / overlay.wavelength(box.bottom(), box.top());
        int count = request.options.whole(
                "count", 2, 1_000_000, 1 + FEWEST * (int) Math.ceil(PER_WAVELENGTH * waves / FEWEST));
        angles = IntStream.range(0, count)
                .mapToDouble(j -> Math.PI * (2.0 * j / (count - 1) - 1))
                .toArray();
    }

    public List<Complex> values() {
        return request.session.solution().farField(angles);
    }
}
