package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.kernel.Background;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.scene.Scene;
import org.stratawave.internal.scene.Section;

/** The regions of a scene: its faces that waves enter, joined wherever the same material lies on both sides of an edge. */
final class Regions {
    private final Scene scene;
    private final FaceCovers covers;
    private final Map<Condition, RegionMedium> insides = new HashMap<>();
    private final Map<Integer, Background> cuttings = new HashMap<>();
    private final List<RegionMedium> media = new ArrayList<>();
    private final BitSet openRegions = new BitSet();
    private final int[] regionOfFace;

    /** The region of the far face comes first. */
    Regions(Scene scene, PlanarGraph graph, FaceCovers covers, int farFace) {
        this.scene = scene;
        this.covers = covers;
        List<Optional<RegionMedium>> fillings =
                IntStream.range(0, graph.faces()).mapToObj(this::filling).toList();
        DisjointSets joined = new DisjointSets(graph.faces());
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            int front = graph.face(edge, true), back = graph.face(edge, false);
            if (fillings.get(front).equals(fillings.get(back)) && areOfOnePart(front, back)) {
                joined.join(front, back);
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        regionOfFace = new int[graph.faces()];
        IntStream.concat(IntStream.of(farFace), IntStream.range(0, graph.faces()))
                .forEach(face -> regionOfFace[face] = fillings.get(face)
                        .map(medium -> numbers.computeIfAbsent(joined.find(face), root -> add(medium, face)))
                        .orElse(Piece.SOLID));
    }

    private int add(RegionMedium medium, int face) {
        openRegions.set(media.size(), covers.top(face).isEmpty());
        media.add(medium);
        return media.size() - 1;
    }

    /** A body or a seabed that matches its surroundings is still solved for, which makes it a check. */
    private boolean areOfOnePart(int face, int other) {
        FaceCovers.Cover one = covers.of(face), two = covers.of(other);
        return covers.top(face).isPresent()
                ? covers.top(other).isPresent()
                : covers.top(other).isEmpty() && one.section() == two.section() && one.layer() == two.layer();
    }

    private RegionMedium withoutBodies(FaceCovers.Cover cover) {
        Section section = scene.sections().all().get(cover.section());
        if (cover.layer() > 0) {
            return section.layers().get(cover.layer() - 1).medium();
        }
        // The wall's own Green's function means nothing beyond it.
        return new RegionMedium(
                cover.beyond()
                        ? cuttings.computeIfAbsent(
                                cover.section(), key -> section.medium().unbounded())
                        : section.medium(),
                1);
    }

    /** Empty where no waves are. */
    private Optional<RegionMedium> filling(int face) {
        if (covers.of(face).buried() || covers.of(face).pastAxis()) {
            return Optional.empty();
        } else if (covers.top(face).isEmpty()) {
            return Optional.of(withoutBodies(covers.of(face)));
        }
        return scene.obstacles()
                .get(covers.top(face).getAsInt())
                .filling()
                .map(body -> insides.computeIfAbsent(body, key -> RegionMedium.inside(body, scene.medium())));
    }

    /** By region. */
    List<RegionMedium> media() {
        return media;
    }

    /** {@link Piece#SOLID} for a face that no waves enter. */
    int of(int face) {
        return regionOfFace[face];
    }

    /** Whether no body fills a region. */
    boolean isOpen(int region) {
        return openRegions.get(region);
    }
}
