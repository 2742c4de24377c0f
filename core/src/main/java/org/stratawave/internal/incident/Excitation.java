package org.stratawave.internal.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stratawave.internal.formulation.Equations;
import org.stratawave.internal.formulation.Formulation;
import org.stratawave.internal.formulation.SourceSheet;
import org.stratawave.internal.formulation.UnknownLayout;
import org.stratawave.internal.geometry.curve.DoubleDoublePoint;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.kernel.FieldValues;
import org.stratawave.internal.kernel.GreenAccuracy;
import org.stratawave.internal.kernel.Targets;
import org.stratawave.internal.mesh.Mesh;
import org.stratawave.internal.mesh.Site;
import org.stratawave.internal.numerics.algebra.Vectors;
import org.stratawave.internal.run.Require;
import org.stratawave.value.Complex;
import org.stratawave.value.Point;

/** The waves that arrive in each region, or else the scattered field's values on the boundary, and the right sides that they give. */
public final class Excitation {
    /** Places this far apart on a panel have fourth differences below rounding, yet round differently. */
    private static final double TINY_STEP = Math.PI * 1e-6;

    private static final int[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};

    /** A fourth difference of noise is √70 times its root mean square, and its peaks about three times. */
    private static final double DIFFERENCE_OVER_PEAK = 2.8;

    /** Odd, for a median, which a jump or a zero at one place cannot move. */
    private static final int NOISE_SAMPLES = 7;

    private static final int NODES_IN_PANEL = 16;

    /** Data that are weaker than this, for sources of amplitude 1, are found again to full accuracy. */
    private static final double WEAK = 1e-3;

    private static final double LOOSE = 1e-12;

    private Incident incident;
    private List<Incident> byRegion;
    private final Optional<Function<Point, Complex>> dirichlet;

    /** The panels are fitted to the data before they are solved for, so the last nodes come twice. */
    private List<Site> lastNodes = List.of();

    private RightSide atLastNodes = new RightSide(new double[0], 0);

    private List<Site> noisyNodes = List.of();
    private double noise;
    private boolean checked;
    private List<DoubleDoublePoint> sources;

    /** The right side of the equations, and the largest boundary datum, to which errors are relative. */
    public record RightSide(double[] values, double largest) {
        /**
         * One complex number for each of its sites, which panels must resolve: the sum of its equations' right sides. Last comes the
         * largest datum, since on a small hard body the right sides are far below the wave that errors are relative to.
         */
        public double[] bySite(List<Site> sites, Equations equations) {
            UnknownLayout layout = equations.layout(sites);
            double[] sums = new double[2 * sites.size() + 1];
            for (int j = 0; j < sites.size(); j++) {
                for (int r = 0; r < equations.sheet(sites.get(j)).size(); r++) {
                    Vectors.add(sums, j, Vectors.get(values, layout.index(j, r)));
                }
            }
            sums[2 * sites.size()] = largest;
            return sums;
        }
    }

    /**
     * Only the solving thread uses it.
     *
     * @param incident the field that there would be without the bodies
     * @param byRegion what the sources in each region radiate there, through its own Green's function
     */
    Excitation(Incident incident, List<Incident> byRegion, Optional<Function<Point, Complex>> dirichlet) {
        this.incident = incident;
        this.byRegion = byRegion;
        this.dirichlet = dirichlet;
        sources = byRegion.stream().flatMap(waves -> waves.positions().stream()).toList();
    }

    public Incident incident() {
        return incident;
    }

    /** For a domain of one region. */
    public static Excitation of(Incident incident) {
        return new Excitation(incident, List.of(incident), Optional.empty());
    }

    /** By region. */
    public List<Incident> arriving() {
        return byRegion;
    }

    /** Those that the panels must be graded towards. */
    public List<DoubleDoublePoint> sources() {
        return sources;
    }

    /** Gives each the sources of them all, so that one mesh serves. */
    public static void shareSources(List<Excitation> all) {
        List<DoubleDoublePoint> shared =
                all.stream().flatMap(each -> each.sources.stream()).toList();
        all.forEach(each -> each.sources = shared);
    }

    /** Whether there is no other wave, and no boundary data. */
    public boolean isOfSourcesAlone() {
        return dirichlet.isEmpty()
                && byRegion.stream().allMatch(waves -> waves.others().isEmpty());
    }

    public RightSide atNodes(List<Site> nodes, Equations equations) {
        if (!nodes.equals(lastNodes)) {
            atLastNodes = at(nodes, equations);
            lastNodes = nodes;
            double level = incident.accuracy().level;
            if (level > GreenAccuracy.FULL && level * atLastNodes.largest < WEAK * absoluteError()) {
                GreenAccuracy full = GreenAccuracy.full();
                incident = incident.with(full);
                byRegion = byRegion.stream().map(waves -> waves.with(full)).toList();
                checked = false;
                noisyNodes = List.of();
                atLastNodes = at(nodes, equations);
            }
            checked = true;
        }
        return atLastNodes;
    }

    public RightSide at(List<Site> sites, Equations equations) {
        UnknownLayout layout = equations.layout(sites);
        double[] values = new double[2 * layout.size()];
        double largest = 0;
        for (int region = 0; region < byRegion.size(); region++) {
            if (!equations.isGraded(region)
                    && (dirichlet.isPresent() || !byRegion.get(region).isNone())) {
                largest = Math.max(largest, add(region, layout, equations, values));
            }
        }
        return new RightSide(values, Math.max(largest, Vectors.largest(values)));
    }

    /** Adds what arrives in one region, and gives its largest value. */
    private double add(int region, UnknownLayout layout, Equations equations, double[] values) {
        int[] facing = equations.facing(layout.sites, region);
        // The first nodes have had the same rules checked along a second path.
        Incident waves = byRegion.get(region);
        FieldValues arriving = (checked ? waves.with(waves.accuracy().withoutChecks()) : waves)
                .at(Targets.at(
                        IntStream.of(facing)
                                .mapToObj(j -> layout.sites.get(j).position())
                                .toList(),
                        Targets.Quantity.GRADIENT));
        double largest = 0;
        for (int k = 0; k < facing.length; k++) {
            Site site = layout.sites.get(facing[k]);
            Point z = site.position().rounded();
            Complex value = dirichlet.isPresent()
                    ? dirichlet.get().apply(z)
                    : arriving.at(k).unaryMinus();
            Complex slope = arriving.along(site.normal(), k).unaryMinus();
            if (!value.isFinite()) {
                throw new IllegalArgumentException((dirichlet.isPresent() ? "the boundary data" : "the incident wave")
                        + " is NaN or infinite at " + Require.place(z.x(), z.y()));
            }
            SourceSheet sheet = equations.sheet(site);
            largest = Math.max(largest, value.abs());
            if (!incident.medium().slab().walls().isEmpty()) {
                largest = Math.max(largest, slope.abs() * slopeLength(incident.medium(), site));
            }
            for (int r = 0; r < sheet.size(); r++) {
                Formulation.Trace trace = sheet.trace(r, region);
                if (dirichlet.isPresent() && trace.normal().abs() > 0) {
                    throw new IllegalArgumentException(
                            "boundary data cannot be combined with a screen along a soft wall, near "
                                    + Require.place(z.x(), z.y()));
                }
                Complex sum = trace.value().times(value).plus(trace.normal().times(slope));
                Vectors.add(values, layout.index(facing[k], r), sum.times(sheet.rowScale(r, site)));
            }
        }
        return largest;
    }

    /** On a soft wall only the slope is left of a datum. It counts over this length: a radian, or a panel if that is shorter. */
    public static double slopeLength(Background medium, Site site) {
        double y = site.position().y();
        return Math.min(1 / medium.rate(y, y), NODES_IN_PANEL * site.spacing());
    }

    /** The data's relative noise, measured: that of a distant source's phase, say, or of a user's rounded table. */
    public double noise(Mesh mesh, Equations equations) {
        // The error of an integral is the same on any mesh, and it is dear to measure.
        if (noisyNodes.isEmpty() || (absoluteError() == 0 && !mesh.nodes().equals(noisyNodes))) {
            // The data at the nodes decide the accuracy of all the others.
            if (absoluteError() > 0 && !checked) {
                atNodes(mesh.nodes(), equations);
            }
            // An integral that stops short of full accuracy has an error far above any noise, and its checks know that.
            boolean loose = absoluteError() > 0 && incident.accuracy().level > LOOSE && dirichlet.isEmpty();
            noise = loose
                    ? absoluteError() / Math.max(Double.MIN_NORMAL, atLastNodes.largest)
                    : measureNoise(mesh, equations);
            noisyNodes = mesh.nodes();
        }
        return noise;
    }

    private double measureNoise(Mesh mesh, Equations equations) {
        List<Site> sites = new ArrayList<>();
        for (int k = 0; k < NOISE_SAMPLES; k++) {
            double along = (k + 0.5) * mesh.panels.size() / NOISE_SAMPLES;
            for (int j = 0; j < FOURTH_DIFFERENCE.length; j++) {
                sites.add(mesh.site((int) along, 0.3 + 0.4 * (along % 1) + j * TINY_STEP, 0));
            }
        }
        RightSide data = at(sites, equations);
        double[] values = data.bySite(sites, equations), samples = new double[NOISE_SAMPLES];
        for (int k = 0; k < NOISE_SAMPLES; k++) {
            Complex difference = Complex.ZERO;
            for (int j = 0; j < FOURTH_DIFFERENCE.length; j++) {
                difference = difference.plus(
                        Vectors.get(values, k * FOURTH_DIFFERENCE.length + j).times(FOURTH_DIFFERENCE[j]));
            }
            samples[k] = difference.abs() / DIFFERENCE_OVER_PEAK;
        }
        Arrays.sort(samples);
        return Math.max(samples[NOISE_SAMPLES / 2], absoluteError()) / Math.max(Double.MIN_NORMAL, data.largest);
    }

    private double absoluteError() {
        return byRegion.stream().mapToDouble(Incident::absoluteError).sum();
    }
}
