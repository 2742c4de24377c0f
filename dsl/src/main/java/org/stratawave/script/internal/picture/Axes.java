package org.stratawave.script.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.stratawave.Band;

/** Axes whose labels read the same at any scale and in any locale. */
final class Axes {
    private Axes() {}

    static NumberAxis linear(String label, double low, double high) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low, high);
        double rough = (high - low) / 7, power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        axis.setTickUnit(new NumberTickUnit(step, new Labels(step, 1)));
        return axis;
    }

    static NumberFormat labels(double step) {
        return new Labels(step, 1);
    }

    /** Labels each y of a linear axis as −y. */
    static void labelInDepths(XYPlot plot) {
        NumberAxis axis = (NumberAxis) plot.getRangeAxis();
        double step = axis.getTickUnit().getSize();
        axis.setTickUnit(new NumberTickUnit(step, new Labels(step, -1)));
    }

    /** For values that are ten times the logarithm of a frequency, with ticks at the nominal frequencies of bands. */
    static NumberAxis ofBands(String label, double low, double high, boolean octaves) {
        NumberAxis axis = new NumberAxis(label);
        axis.setRange(low - 0.5, high + 0.5);
        // The labels of more than sixteen thirds would run together.
        axis.setTickUnit(new NumberTickUnit(octaves || high - low > 15.5 ? 3 : 1) {
            @Override
            public String valueToString(double value) {
                double midband = Math.pow(10, value / 10),
                        nominal =
                                Band.thirds(0.95 * midband, 1.05 * midband)
                                        .get(0)
                                        .getNominal();
                return BigDecimal.valueOf(nominal < 1000 ? nominal : nominal / 1000)
                                .stripTrailingZeros()
                                .toPlainString()
                        + (nominal < 1000 ? "" : "k");
            }
        });
        return axis;
    }

    /** With a margin round the data. */
    static ValueAxis around(String label, double low, double high, boolean logarithmic) {
        if (!logarithmic) {
            double margin =
                    high - low > 1e-13 * Math.abs(high) ? 0.03 * (high - low) : high == 0 ? 1 : Math.abs(high) / 10;
            return linear(label, low - margin, high + margin);
        }
        LogAxis axis = new LogAxis(label);
        axis.setSmallestValue(Double.MIN_NORMAL);
        axis.setRange(
                Math.pow(10, Math.floor(Math.log10(low) - 1e-9)), Math.pow(10, Math.ceil(Math.log10(high) + 1e-9)));
        axis.setTickUnit(new NumberTickUnit(Math.ceil((Math.log10(high) - Math.log10(low) + 1) / 8)));
        axis.setNumberFormatOverride(new Labels(0, 1));
        return axis;
    }

    private static final class Labels extends NumberFormat {
        private final double step;
        private final int sign;

        Labels(double step, int sign) {
            this.sign = sign;
            this.step = step;
        }

        @Override
        public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
            BigDecimal number = BigDecimal.valueOf(Math.abs(value) < step / 2 ? 0 : sign * value)
                    .round(new MathContext(13))
                    .stripTrailingZeros();
            boolean plain = number.signum() == 0
                    || (Math.abs(value) < 1e6 && (step > 0 ? step > 9e-5 : value > 9e-3 && value < 2e3))
                    || number.precision() > 4;
            int exponent = number.precision() - number.scale() - 1;
            String label = plain
                    ? number.toPlainString()
                    : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
            return text.append(label.replace('-', '−'));
        }

        @Override
        public StringBuffer format(long value, StringBuffer text, FieldPosition position) {
            return format((double) value, text, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("labels are only written");
        }
    }
}
