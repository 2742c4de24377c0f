package org.stratawave.internal.numerics.algebra;

/**
 * A small matrix that is only multiplied by vectors. Its columns are too short for vector loops to pay, so it lies in
 * one array, four columns side by side, which scalar loops read about as fast as memory delivers it.
 */
public final class PackedBlock {
    private static final int TOGETHER = 4;

    /** The doubles of one row of the columns that are together. */
    private static final int STEP = 2 * TOGETHER;

    private final int height;
    private final int width;
    private final double[] data;

    public PackedBlock(Block block) {
        height = block.height();
        width = block.width();
        data = new double[Math.multiplyExact(STEP * height, padded() / TOGETHER)];
        for (int j = 0; j < width; j++) {
            double[] re = block.columns()[j].re(), im = block.columns()[j].im();
            for (int i = 0, at = start(j); i < height; i++, at += STEP) {
                data[at] = re[i];
                data[at + 1] = im[i];
            }
        }
    }

    private int padded() {
        return (width + TOGETHER - 1) / TOGETHER * TOGETHER;
    }

    private int start(int column) {
        return column / TOGETHER * STEP * height + 2 * (column % TOGETHER);
    }

    public int height() {
        return height;
    }

    public double bytes() {
        return (double) Double.BYTES * data.length;
    }

    public Block unpacked() {
        Block block = Block.zero(height, width);
        for (int j = 0; j < width; j++) {
            double[] re = block.columns()[j].re(), im = block.columns()[j].im();
            for (int i = 0, at = start(j); i < height; i++, at += STEP) {
                re[i] = data[at];
                im[i] = data[at + 1];
            }
        }
        return block;
    }

    /** The product with a vector. */
    public Column combine(Column factors) {
        Column all = factors.part(0, padded()), sum = new Column(height);
        for (int j = 0; j < width; j += TOGETHER) {
            combine(j, all.re(), all.im(), sum.re(), sum.im());
        }
        return sum;
    }

    private void combine(int j, double[] x, double[] y, double[] re, double[] im) {
        double x0 = x[j],
                x1 = x[j + 1],
                x2 = x[j + 2],
                x3 = x[j + 3],
                y0 = y[j],
                y1 = y[j + 1],
                y2 = y[j + 2],
                y3 = y[j + 3];
        double[] a = data;
        for (int i = 0, first = start(j); i < re.length; i++) {
            int at = first + STEP * i;
            double p = a[at], q = a[at + 1], real = p * x0 - q * y0, imaginary = p * y0 + q * x0;
            p = a[at + 2];
            q = a[at + 3];
            real += p * x1 - q * y1;
            imaginary += p * y1 + q * x1;
            p = a[at + 4];
            q = a[at + 5];
            real += p * x2 - q * y2;
            imaginary += p * y2 + q * x2;
            p = a[at + 6];
            q = a[at + 7];
            real += p * x3 - q * y3;
            imaginary += p * y3 + q * x3;
            re[i] += real;
            im[i] += imaginary;
        }
    }

    /** That of the transpose. */
    public Column dots(Column vector) {
        Column sums = new Column(padded());
        for (int j = 0; j < width; j += TOGETHER) {
            dots(j, vector.re(), vector.im(), sums);
        }
        return sums.part(0, width);
    }

    private void dots(int j, double[] re, double[] im, Column sums) {
        double x0 = 0, x1 = 0, x2 = 0, x3 = 0, y0 = 0, y1 = 0, y2 = 0, y3 = 0;
        double[] a = data;
        for (int i = 0, first = start(j); i < height; i++) {
            int at = first + STEP * i;
            double p = re[i], q = im[i];
            x0 += a[at] * p - a[at + 1] * q;
            y0 += a[at] * q + a[at + 1] * p;
            x1 += a[at + 2] * p - a[at + 3] * q;
            y1 += a[at + 2] * q + a[at + 3] * p;
            x2 += a[at + 4] * p - a[at + 5] * q;
            y2 += a[at + 4] * q + a[at + 5] * p;
            x3 += a[at + 6] * p - a[at + 7] * q;
            y3 += a[at + 6] * q + a[at + 7] * p;
        }
        sums.paste(j, new Column(new double[] {x0, x1, x2, x3}, new double[] {y0, y1, y2, y3}));
    }
}
