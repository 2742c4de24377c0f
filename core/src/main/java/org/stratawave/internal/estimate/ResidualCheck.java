package org.stratawave.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stratawave.internal.field.Unknowns;
import org.stratawave.internal.formulation.Domain;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.mesh.CloseFeature;
import org.stratawave.internal.mesh.Discretisation;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.PanelDivision;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.LinearOperator;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.operator.NystromMatrix;
import org.stratawave.internal.topology.End;
import org.stratawave.internal.topology.Piece;
import org.stratawave.value.Complex;

/** The equations at sites between the nodes: where interpolation is worst, and beneath each fine neighbour. */
public final class ResidualCheck {
    /**
     * How far a solution misses the equations.
     *
     * @param byPanel the largest miss on each panel
     * @param byNeighbour the largest beneath each neighbour
     */
    public record Residual(double[] byPanel, Map<DoubleDoublePoint, Double> byNeighbour) {
        /** A miss that is NaN is the worst of all. */
        public int worstPanel() {
            int worst = 0;
            for (int p = 0; p < byPanel.length; p++) {
                worst = Double.compare(byPanel[p], byPanel[worst]) > 0 ? p : worst;
            }
            return worst;
        }

        public double largest() {
            return byPanel[worstPanel()];
        }

        /** The mesh to try next for some error, which is the same one if more nodes would not help. */
        public Mesh finer(Mesh mesh, ErrorBudget budget, double wanted) {
            // Once some panel must be divided, those not far behind go with it, to spare another round.
            double perResidual = budget.discretisation() > wanted ? 2 * budget.perResidual() / wanted : 0;
            List<DoubleDoublePoint> unresolved = byNeighbour.entrySet().stream()
                    .filter(miss -> perResidual * miss.getValue() > 1)
                    .map(Map.Entry::getKey)
                    .toList();
            return PanelDivision.of(mesh, Vectors.times(perResidual, byPanel), unresolved);
        }

        /** Where it is worst, for a warning; given how to name a place, and the faces that make a cusp. */
        public String cause(Mesh mesh, Function<DoubleDoublePoint, String> place, String faces) {
            Piece piece = mesh.pieceOf(worstPanel());
            boolean cusp = piece.hasEnd(End.Grading.CUSP);
            return "the boundary or its data is not resolved near "
                    + place.apply(mesh.panels.get(worstPanel()).position(0.5))
                    + (cusp ? ", where " + faces + " are tangent: let them overlap a little" : "");
        }
    }

    /** A cusp's error is about this share of its bound, as measured by refining further. */
    private static final double PLUG = 0.15;

    /** A miss beneath a neighbour is put down to it if it is so many times that at the panel's ends. */
    private static final double STANDS_OUT = 3;

    private final Equations equations;
    private final CuspWeight cusps;
    private final int panels;
    private final Mesh mesh;
    private final List<Site> sites = new ArrayList<>();
    private final Map<Site, DoubleDoublePoint> neighbours = new HashMap<>();

    public ResidualCheck(Domain domain, Equations equations, Discretisation rule) {
        cusps = new CuspWeight(domain, rule.nodes());
        this.equations = equations;
        mesh = rule.panels();
        panels = mesh.panels.size();
        sites.addAll(rule.checkSites());
        for (CloseFeature neighbour : CloseFeature.all(mesh)) {
            sites.addAll(neighbour.sites());
            neighbour.sites().forEach(site -> neighbours.put(site, neighbour.position()));
        }
        sites.sort(Comparator.comparingInt(Site::panel));
    }

    /** Panel by panel. */
    public List<Site> sites() {
        return sites;
    }

    /** The equations at the sites. */
    public NystromMatrix matrix() {
        return NystromMatrix.rowsAt(sites, equations, mesh);
    }

    /**
     * Where the polynomials of two panels differ by δ, the field is wrong by δ/2, but a hypersingular row misses by δ/2π
     * over the distance from the joint, in node spacings.
     */
    private double share(Site site, int equation) {
        double fromJoint = Math.min(site.place(), 1 - site.place()) * mesh.rule.order;
        // Beside a mixed corner even a soft piece feels the hypersingular kernel, of its neighbour.
        Piece piece = mesh.pieces.get(site.piece());
        boolean mixed = piece.hasEnd(End.Grading.MIXED);
        boolean ofSlope = equations.sheet(site).equationUnits(equation) == Formulation.Dimension.SLOPE;
        DoubleDoublePoint neighbour = neighbours.get(site);
        if (neighbour != null) {
            // A miss in the slope acts only over its own width.
            return ofSlope
                    ? Math.min(1, Math.PI * neighbour.minus(site.position()).length() / site.spacing())
                    : 1;
        }
        return equations.sheet(site).isHypersingular(equation) || (mixed && ofSlope)
                ? Math.min(1, Math.PI * fromJoint)
                : 1;
    }

    /** Given that matrix as an operator, and its right side. The misses are divided by the scale, and are yet to be amplified by the gain. */
    public Residual of(LinearOperator rows, Unknowns solution, double[] rightSide, double scale, Amplification gain) {
        Residual residual = of(Vectors.minus(rows.apply(solution.values()), rightSide), scale);
        Arrays.setAll(
                residual.byPanel,
                panel -> Math.max(residual.byPanel[panel], missInCusp(panel, solution, scale) / gain.random()));
        return residual;
    }

    /** The same, given what the equations miss at the sites. */
    public Residual of(double[] miss, double scale) {
        Residual residual = new Residual(new double[panels], new LinkedHashMap<>());
        UnknownLayout layout = equations.layout(sites);
        Map<Site, Double> beneath = new LinkedHashMap<>();
        double[] atEnds = new double[panels];
        for (int j = 0; j < sites.size(); j++) {
            Site site = sites.get(j);
            for (int r = 0; r < equations.sheet(site).size(); r++) {
                double size = Vectors.get(miss, layout.index(j, r)).abs() / scale * share(site, r) * cusps.at(site);
                residual.byPanel[site.panel()] = Math.max(residual.byPanel[site.panel()], size);
                if (neighbours.containsKey(site)) {
                    beneath.merge(site, size, Math::max);
                } else {
                    atEnds[site.panel()] = Math.max(atEnds[site.panel()], size);
                }
            }
        }
        // Where a panel misses as much at its ends, the neighbour is not the cause, and halving takes far fewer nodes
        // than grading.
        beneath.forEach((site, size) -> {
            if (size > STANDS_OUT * atEnds[site.panel()]) {
                residual.byNeighbour.merge(Objects.requireNonNull(neighbours.get(site)), size, Math::max);
            }
        });
        return residual;
    }

    /**
     * The panel at the tip of a cusp acts as a plug, whose residual may be tiny. It changes the rest by the flux that it
     * stops times, by reciprocity, the field there. See "Cusps" in docs/method/equations.md.
     */
    private double missInCusp(int panel, Unknowns solution, double scale) {
        int inwards = cusps.awayFromTip(mesh.spans.get(panel)), order = mesh.rule.order;
        if (inwards == 0) {
            return 0;
        }
        UnknownLayout layout = equations.layout(mesh.nodes());
        int first = Math.max(0, Math.min(panels - 2, inwards > 0 ? panel : panel - 1)) * order;
        List<Complex> values = IntStream.range(
                        first, Math.min(first + 2 * order, mesh.nodes().size()))
                .mapToObj(node ->
                        Vectors.get(solution.values(), layout.index(node, 0)).div(scale))
                .toList();
        return PLUG
                * cusps.at(mesh.site(panel, inwards > 0 ? 1 : 0, 0))
                * values.stream().mapToDouble(Complex::abs).max().orElseThrow()
                * values.stream()
                        .mapToDouble(each -> each.minus(values.get(0)).abs())
                        .max()
                        .orElseThrow();
    }
}
