package org.stratawave.internal.topology;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stratawave.internal.material.Condition;
import org.stratawave.internal.numerics.algebra.DisjointSets;
import org.stratawave.internal.scene.RegionMedium;
import org.stratawave.internal.scene.Scene;

/** The regions of a scene: its faces that waves enter, joined wherever the same material lies on both sides of an edge. */
final class Regions {
    private final Scene scene;
    private final FaceCovers covers;
    private final Map<Condition, RegionMedium> insides = new HashMap<>();
    private final List<RegionMedium> media = new ArrayList<>();
    private final BitSet openRegions = new BitSet();
    private final int[] regionOfFace;

    Regions(Scene scene, PlanarGraph graph, FaceCovers covers) {
        this.scene = scene;
        this.covers = covers;
        RegionMedium open = new RegionMedium(scene.medium(), 1);
        // The wall's own Green's function means nothing beyond it.
        RegionMedium cutting = scene.landscape().terrain().isEmpty()
                ? open
                : new RegionMedium(scene.medium().unbounded(), 1);
        List<Optional<RegionMedium>> fillings = IntStream.range(0, graph.faces())
                .mapToObj(face -> filling(face, covers.of(face).beyond() ? cutting : open))
                .toList();
        DisjointSets joined = new DisjointSets(graph.faces());
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            int front = graph.face(edge, true), back = graph.face(edge, false);
            // A body that matches its surroundings is still solved for, which makes it a check.
            if (fillings.get(front).equals(fillings.get(back))
                    && covers.top(front).isPresent() == covers.top(back).isPresent()) {
                joined.join(front, back);
            }
        }
        regionOfFace = new int[graph.faces()];
        for (int face = 0; face < regionOfFace.length; face++) {
            if (fillings.get(face).isEmpty()) {
                regionOfFace[face] = Piece.SOLID;
            } else if (joined.find(face) < face) {
                regionOfFace[face] = regionOfFace[joined.find(face)];
            } else {
                regionOfFace[face] = media.size();
                openRegions.set(media.size(), covers.top(face).isEmpty());
                media.add(fillings.get(face).orElseThrow());
            }
        }
    }

    /** Empty where no waves are. */
    private Optional<RegionMedium> filling(int face, RegionMedium withoutBodies) {
        if (covers.of(face).buried()) {
            return Optional.empty();
        } else if (covers.top(face).isEmpty()) {
            return Optional.of(withoutBodies);
        }
        return scene.obstacles().get(covers.top(face).getAsInt()).sides().get(0) instanceof Condition.Penetrable body
                ? Optional.of(insides.computeIfAbsent(body, key -> RegionMedium.inside(body, scene.medium())))
                : Optional.empty();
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
