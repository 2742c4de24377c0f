package org.stratawave.internal.numerics.compression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;

/** Some lines that are close together, and the two halves that they fall into. */
final class Cluster {
    /** A leaf has at most this many columns, unless it is one atom. Smaller leaves would hardly compress. */
    private static final int LEAF = 256;

    /** A cut across the plane may sever a boundary many times, so it must make halves this much smaller to be chosen. */
    private static final double WORTH_SEVERING = 0.8;

    /** None, or two. */
    final List<Cluster> halves;

    final Envelope box;

    /** The steps down to its farthest leaf. */
    final int height;

    /** Its largest wavenumber. */
    final double rate;

    private final List<Atom> atoms;

    private static final class Atom {
        final RowsAndColumns<List<Integer>> lines = RowsAndColumns.of(axis -> new ArrayList<>());
        final Envelope box = new Envelope();
        final int number;
        double rate;
        double radians;
        int kinds;

        Atom(int number) {
            this.number = number;
        }

        double x() {
            return box.centre().x;
        }

        double y() {
            return box.centre().y;
        }
    }

    private Cluster(List<Atom> atoms) {
        this.atoms = atoms;
        box = boxOf(atoms);
        rate = atoms.stream().mapToDouble(atom -> atom.rate).max().orElse(0);
        halves = atoms.size() == 1 || columns(atoms) <= LEAF
                ? List.of()
                : bestCut(atoms).stream().map(Cluster::new).toList();
        height = halves.stream().mapToInt(half -> half.height + 1).max().orElse(0);
    }

    /** The tree of all the lines. */
    static Cluster of(LazyMatrix entries) {
        Map<Integer, Atom> atoms = new TreeMap<>();
        for (MatrixAxis axis : MatrixAxis.values()) {
            List<LazyMatrix.Spot> spots = entries.spots(axis);
            for (int line = 0; line < spots.size(); line++) {
                LazyMatrix.Spot spot = spots.get(line);
                Atom atom = atoms.computeIfAbsent(spot.atom(), Atom::new);
                atom.lines.get(axis).add(line);
                atom.box.expandToInclude(spot.x(), spot.y());
                atom.rate = Math.max(atom.rate, spot.rate());
                atom.radians += axis == MatrixAxis.COLUMNS ? spot.length() * spot.rate() : 0;
                atom.kinds = Math.max(atom.kinds, spot.kind() + 1);
            }
        }
        return new Cluster(List.copyOf(atoms.values()));
    }

    int[] lines(MatrixAxis axis) {
        return atoms.stream()
                .flatMap(atom -> atom.lines.get(axis).stream())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The rank that its size in wavelengths alone would give it: two for each, along its boundaries or round its box. */
    double waves() {
        int kinds = atoms.stream().mapToInt(atom -> atom.kinds).max().orElse(0);
        return Math.min(
                        atoms.stream().mapToDouble(atom -> atom.radians).sum(),
                        2 * (box.getWidth() + box.getHeight()) * rate * kinds)
                / Math.PI;
    }

    private static int columns(List<Atom> atoms) {
        return atoms.stream().mapToInt(atom -> atom.lines.columns().size()).sum();
    }

    private static Envelope boxOf(List<Atom> atoms) {
        Envelope box = new Envelope();
        atoms.forEach(atom -> box.expandToInclude(atom.box));
        return box;
    }

    private static List<List<Atom>> bestCut(List<Atom> atoms) {
        Envelope box = boxOf(atoms);
        List<List<Atom>> along = cut(atoms, atom -> atom.number),
                across = cut(atoms, box.getWidth() > box.getHeight() ? Atom::x : Atom::y);
        return extent(across) < WORTH_SEVERING * extent(along) ? across : along;
    }

    private static double extent(List<List<Atom>> halves) {
        return halves.stream().mapToDouble(half -> boxOf(half).getDiameter()).sum();
    }

    /** Near the middle, where the atoms are far apart: a cut through a crowded corner would leave both halves a high rank. */
    private static List<List<Atom>> cut(List<Atom> atoms, ToDoubleFunction<Atom> order) {
        List<Atom> sorted =
                atoms.stream().sorted(Comparator.comparingDouble(order)).toList();
        int count = sorted.size(), best = count / 2;
        double widest = 0;
        for (int k = 1; k < count; k++) {
            Atom before = sorted.get(k - 1), after = sorted.get(k);
            double gap = Math.min(before.box.getDiameter(), after.box.getDiameter())
                    * Math.pow(Math.sin(Math.PI * k / count), 16);
            if (gap > widest && Math.min(k, count - k) >= count / 4) {
                widest = gap;
                best = k;
            }
        }
        return List.of(sorted.subList(0, best), sorted.subList(best, count));
    }
}
