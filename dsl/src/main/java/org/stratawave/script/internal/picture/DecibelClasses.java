package org.stratawave.script.internal.picture;

import java.awt.Color;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Classes of 5 dB, each with a colour. The first and the last also take what lies beyond them. */
public final class DecibelClasses {
    static final double WIDTH = 5;

    /** The usual colours of noise maps, from 30 dB up: three greens, yellow, ochre, orange, two reds, purple and two blues. */
    private static final int[] NOISE = {
        0xB7CE8E, 0x4FA35A, 0x1D6B45, 0xECD721, 0xB88A36, 0xEF7926, 0xD52B1E, 0x8D1A27, 0x88497B, 0x2A6CB0, 0x15335C
    };

    private static final double QUIETEST = 30;

    /** A few points by a source or in a null do not get classes of their own. */
    private static final double OUTLYING = 0.01;

    final ColourMap.Scale scale;

    private DecibelClasses(int[] colours, double low) {
        scale = new ColourMap.Scale(
                IntStream.of(colours).map(rgb -> new Color(rgb).getRGB()).toArray(), low, low + WIDTH * colours.length);
    }

    /** For levels, or else losses. Levels that are mostly those of noise in air have all its classes, so that maps can be compared. */
    public static DecibelClasses of(double[] values, boolean levels) {
        double[] sorted =
                DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            throw new IllegalArgumentException("there is nothing to plot: no value is a finite number");
        }
        double middle = sorted[sorted.length / 2];
        int outlying = (int) (OUTLYING * sorted.length);
        return levels && middle > QUIETEST && middle < QUIETEST + WIDTH * NOISE.length
                ? new DecibelClasses(NOISE, QUIETEST)
                : between(sorted[outlying], sorted[sorted.length - 1 - outlying], levels);
    }

    /** For levels that have no floor, as where a pulse has not arrived. */
    public static DecibelClasses ofLoudest(double[] values) {
        double[] sorted =
                DoubleStream.of(values).filter(Double::isFinite).sorted().toArray();
        int outlying = (int) (OUTLYING * sorted.length);
        double high = sorted[sorted.length - 1 - outlying];
        return between(Math.max(sorted[outlying], high - WIDTH * NOISE.length), high, true);
    }

    /** Loud is bright, unless the colours of noise serve. */
    public static DecibelClasses between(double low, double high, boolean levels) {
        double start = WIDTH * Math.floor(low / WIDTH);
        int count = Math.max(2, (int) Math.ceil((high - start) / WIDTH)), first = (int) ((start - QUIETEST) / WIDTH);
        if (levels && first >= 0 && first + count <= NOISE.length) {
            return new DecibelClasses(Arrays.copyOfRange(NOISE, first, first + count), start);
        }
        int[] all = ColourMap.SEQUENTIAL.colours();
        return new DecibelClasses(
                IntStream.range(0, count)
                        .map(k -> all[(levels ? k : count - 1 - k) * (all.length - 1) / (count - 1)])
                        .toArray(),
                start);
    }
}
