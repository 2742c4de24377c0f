package org.stratawave.internal.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PointLocator;
import org.stratawave.internal.run.Parallel;
import org.stratawave.internal.topology.CutWindow;

/** The region that each target is in, and whether it is near a panel. */
final class TargetRegions {
    /** So many successive targets are first tried together, for on a grid most runs are clear of every panel. */
    private static final int RUN = 16;

    private static final int CLEAR = -1;

    private final int[] regions;

    /** By target: the first panel that is near it. */
    private final int[] panels;

    private final Map<Integer, int[]> members = new HashMap<>();

    /** By region: the targets of other regions that its field is added to. */
    private final Map<Integer, int[]> inWindows = new HashMap<>();

    TargetRegions(Mesh mesh, PointLocator locator, Targets targets, Map<CutWindow, Set<Integer>> besideWindows) {
        regions = new int[targets.size()];
        panels = new int[targets.size()];
        Parallel.forRanges("evaluating the field", targets.size(), 64 * RUN, (from, to) -> {
            for (int first = from; first < to; first += RUN) {
                locate(mesh, locator, targets, first, Math.min(to, first + RUN));
            }
        });
        gather();
        besideWindows.forEach((window, beside) -> {
            int[] within = targets.where(i -> window.holds(targets.point(i).y()));
            for (int region : beside) {
                inWindows.merge(
                        region,
                        IntStream.of(within).filter(i -> regions[i] != region).toArray(),
                        TargetRegions::union);
            }
        });
    }

    private static int[] union(int[] first, int[] second) {
        return second.length == 0
                ? first
                : IntStream.concat(IntStream.of(first), IntStream.of(second))
                        .sorted()
                        .toArray();
    }

    private void locate(Mesh mesh, PointLocator locator, Targets targets, int from, int to) {
        DoubleDoublePoint[] points = new DoubleDoublePoint[to - from];
        Envelope box = new Envelope();
        for (int k = 0; k < points.length; k++) {
            points[k] = targets.point(from + k);
            box.expandToInclude(points[k].x(), points[k].y());
        }
        boolean doubtful = mesh.mayBeNear(box);
        for (int k = 0; k < points.length; k++) {
            List<Integer> near = doubtful ? mesh.nearPanels(points[k]) : List.of();
            double x = points[k].x(), y = points[k].y();
            panels[from + k] = near.isEmpty() ? CLEAR : near.get(0);
            regions[from + k] = near.isEmpty() ? locator.regionAway(x, y) : locator.region(x, y);
        }
    }

    /** By a counting sort, for there may be a thousand regions. */
    private void gather() {
        int least = 0, greatest = 0;
        for (int region : regions) {
            least = Math.min(least, region);
            greatest = Math.max(greatest, region);
        }
        int[] counts = new int[greatest - least + 1];
        for (int region : regions) {
            counts[region - least]++;
        }
        int[][] lists = new int[counts.length][];
        for (int k = 0; k < lists.length; k++) {
            lists[k] = new int[counts[k]];
            members.put(k + least, lists[k]);
        }
        for (int target = regions.length - 1; target >= 0; target--) {
            lists[regions[target] - least][--counts[regions[target] - least]] = target;
        }
    }

    int region(int target) {
        return regions[target];
    }

    boolean isNear(int target) {
        return panels[target] != CLEAR;
    }

    /** The targets in a region, ascending. */
    int[] in(int region) {
        return members.getOrDefault(region, new int[0]);
    }

    /** The others that its field is added to, in a window of the cuts. */
    int[] alsoBy(int region) {
        return inWindows.getOrDefault(region, new int[0]);
    }

    /** Both, ascending. */
    int[] reachedBy(int region) {
        return union(in(region), alsoBy(region));
    }

    /** Those of some targets that are near a panel, panel by panel. */
    int[] near(int[] some) {
        return Arrays.stream(some)
                .filter(this::isNear)
                .mapToLong(target -> (long) panels[target] << Integer.SIZE | target)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
    }
}
