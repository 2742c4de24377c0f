package org.stratawave.internal.ocean;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.stratawave.internal.ocean.Sea.FileLayer;
import org.stratawave.internal.ocean.Sea.HalfSpace;
import org.stratawave.internal.ocean.Sea.SeaEnd;
import org.stratawave.internal.ocean.Sea.SpeedRow;

/** Reads the media and the half-spaces of an environment file, from the top down. What a row leaves out it takes from the one before. */
final class MediaReader {
    /** In metres. Depths that differ by less are one, since files are often written in single precision. */
    private static final double SLACK = 1e-5;

    private final ListDirectedInput records;
    private final Consumer<String> warnings;
    private final double frequency;
    private final List<Double> roughness = new ArrayList<>();

    /** That of the medium that is being read. */
    private FileAttenuation.LossLaw law = FileAttenuation.LossLaw.PLAIN;

    /** Depth, speed, shear speed, density and two attenuations. Each line starts from the one before. */
    private double[] row = {0, 1500, 0, 1, 0, 0};

    MediaReader(ListDirectedInput records, Consumer<String> warnings, double frequency) {
        this.records = records;
        this.warnings = warnings;
        this.frequency = frequency;
    }

    /** That of each interface so far. */
    List<Double> roughness() {
        return roughness;
    }

    void noteRoughness(double rms) {
        records.require(rms >= 0, "the roughness must not be negative");
        roughness.add(rms);
    }

    void notePowerLaw(double power, double transition) {
        law = new FileAttenuation.LossLaw(frequency, power, transition, false);
    }

    SeaEnd halfSpace(String what) {
        readRow(what);
        return new HalfSpace(row[1], loss(4), row[3], shear(), law);
    }

    /** It must start at the depth where the one above ends, if there is one. */
    FileLayer layer(FileAttenuation attenuation, OptionalDouble start) {
        double[] head =
                records.numbers("a medium's mesh, roughness and depth", new double[attenuation.hasPowerLaw() ? 5 : 3]);
        noteRoughness(head[1]);
        if (attenuation.hasPowerLaw()) {
            notePowerLaw(head[3], head[4]);
        }
        String what = "the profile, which goes down to " + head[2] + " m";
        String tooDeep = "this depth is below the medium's bottom, " + head[2] + " m";
        readRow(what);
        records.require(row[0] < head[2] + SLACK, tooDeep);
        double top = start.orElse(row[0]), density = row[3];
        records.require(
                !(Math.abs(row[0] - top) > SLACK), "this medium must start where the last one ends, at " + top + " m");
        List<SpeedRow> rows = new ArrayList<>(List.of(speedRow()));
        boolean warned = false;
        for (double last = top; row[0] < head[2] - SLACK; last = row[0]) {
            readRow(what);
            records.require(row[0] > last, "the depths must increase");
            records.require(row[0] < head[2] + SLACK, tooDeep);
            if (row[3] != density && !warned) {
                warnings.accept(records.place()
                        + "the density changes within a medium. As in KRAKEN, that of its first row holds throughout");
                warned = true;
            }
            records.require(
                    row[2] > 0 == rows.get(0).shear().speed() > 0,
                    "a medium is solid or fluid throughout, but only some of its rows have a shear speed. A short line must end with /");
            rows.add(speedRow());
        }
        records.require(rows.size() > 1, "a medium needs at least two rows");
        return new FileLayer(top, List.copyOf(rows), density, law);
    }

    /** An attenuation of the row, at the file's own frequency. */
    private double loss(int column) {
        return law.factor(frequency) * row[column];
    }

    private Sea.ShearRow shear() {
        return new Sea.ShearRow(row[2], row[2] == 0 ? 0 : loss(5));
    }

    private SpeedRow speedRow() {
        return new SpeedRow(row[0], row[1], loss(4), shear());
    }

    private void readRow(String what) {
        row = records.numbers(what, row);
        records.require(row[1] > 0, "the sound speed must be positive, but is " + row[1]);
        records.require(
                row[2] >= 0 && row[2] < Math.sqrt(0.75) * row[1],
                "no solid has a shear speed of " + row[2] + " with a sound speed of " + row[1]
                        + ": it must be below √3/2 times that");
        records.require(row[3] > 0, "the density must be positive, but is " + row[3]);
        records.require(
                row[4] >= 0 && (row[2] == 0 || row[5] >= 0), "a negative attenuation is gain: loss is positive");
    }
}
