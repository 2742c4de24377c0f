package org.stratawave.internal.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;

/**
 * A small or singular part of the boundary that is so near a longer panel that the panel's nodes could miss its field.
 *
 * @param sites on that panel: beneath it, and to either side, where a dipole's field is greatest
 */
public record CloseFeature(DoubleDoublePoint position, List<Site> sites) {
    /** A panel this many times shorter than another carries detail that the other cannot. */
    private static final double FINER = 3;

    private record Approach(DoubleDoublePoint position, Mesh.Foot foot, double clearance) {}

    /** One for each place and scale on each panel. */
    public static List<CloseFeature> all(Mesh mesh) {
        Map<Integer, List<Approach>> byPanel = new TreeMap<>();
        mesh.joints().forEach((joint, meeting) -> {
            double detail = meeting.stream()
                    .mapToDouble(panel -> mesh.panels.get(panel).speedAt(joint))
                    .min()
                    .orElse(0);
            for (int panel : mesh.nearPanels(joint)) {
                if (!meeting.contains(panel)) {
                    Mesh.Foot foot = mesh.foot(joint, panel);
                    // Past a panel's end lie its own curve's finer panels, which the planner has allowed for.
                    double across =
                            Math.abs(foot.offset().dot(mesh.panels.get(panel).normal(foot.place())));
                    boolean beside =
                            2 * across > foot.offset().length() && mesh.clearance(foot) < PanelDivision.HIDDEN_WITHIN;
                    if (beside && FINER * detail < mesh.panels.get(panel).speed(foot.place())) {
                        byPanel.computeIfAbsent(panel, key -> new ArrayList<>())
                                .add(new Approach(joint, foot, mesh.clearance(foot)));
                    }
                }
            }
        });
        return byPanel.values().stream()
                .flatMap(approaches -> distinct(approaches).stream())
                .map(approach -> new CloseFeature(approach.position, sites(mesh, approach)))
                .toList();
    }

    private static List<Approach> distinct(List<Approach> approaches) {
        approaches.sort(Comparator.comparingDouble(Approach::clearance));
        List<Approach> kept = new ArrayList<>();
        for (Approach next : approaches) {
            if (kept.stream()
                    .noneMatch(nearer -> next.clearance < FINER * nearer.clearance
                            && Math.abs(next.foot.place() - nearer.foot.place()) < next.clearance)) {
                kept.add(next);
            }
        }
        return kept;
    }

    private static List<Site> sites(Mesh mesh, Approach approach) {
        double margin = mesh.checkMargin();
        return IntStream.of(-1, 0, 1)
                .mapToDouble(side -> approach.foot.place() + side * approach.clearance)
                .mapToObj(place -> mesh.site(approach.foot.panel(), Math.max(margin, Math.min(1 - margin, place)), 0))
                .toList();
    }
}
